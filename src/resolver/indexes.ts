import { isList } from '../kinds/kind-of.js';
import { indexedNameAt } from '../path/parentheses.js';
import type { Segment, Segments } from '../path/segment.js';
import { checkedSegments } from '../path/to-segments.js';
import { isTypedArray } from '../values/built-ins.js';
import { isKeyed } from '../values/collections.js';
import type { Holder } from '../values/holder.js';
import { hasStep } from './exists.js';
import { type Location, locateIgnoringCase, matchName, type Purpose, type Respeller } from './ignore-case.js';
import { isMember } from './keys.js';
import { namesIn } from './names.js';

// Visual Basic's indexes: `Lines(0)`, `Grid(1, 2)`, `Prices("eur")` and `Lines.Item(0)`.

export interface IndexedLocation extends Location {
  /** Whether the last step is an index, which unlike a name need not exist for a write. */
  readonly endsOnIndex?: boolean;
}

/** As `locateIgnoringCase`. A name such as `Lines(0)` is a name and an index, where no member has that very name. */
export function locateWithIndexes(target: unknown, written: Segments, purpose: Purpose): IndexedLocation {
  // An index keeps its case, as it does in an argument.
  let afterIndexes = 0;
  const respell: Respeller = (holder, path, at) => {
    if (at < afterIndexes) return path[at]!;
    const whole = matchName(holder, path, at, purpose);
    const indexed = hasStep(holder, whole) ? undefined : indexedNameAt(path, at);
    if (!indexed) return whole;
    const { name, indexes, span } = indexed;
    const isDefault = indexes.length > 0 && (name === '' || isIndexer(holder, name));
    path.splice(at, span, ...(isDefault ? indexes : [name, ...indexes]));
    checkedSegments(path);
    if (indexes.length > 0) afterIndexes = at + indexes.length + (isDefault ? 0 : 1);
    return isDefault ? path[at]! : matchName(holder, path, at, purpose);
  };
  const location = locateIgnoringCase(target, written, purpose, 0, respell);
  return { ...location, endsOnIndex: afterIndexes === location.path.length };
}

/** Whether a name is `Item` on a collection that has no such member, and so indexes the collection. */
export function isIndexer(holder: unknown, name: Segment): boolean {
  if (holder == null || !isItem(name)) return false;
  return (
    (isList(holder) || isTypedArray(holder) || isKeyed(holder as Holder)) &&
    !namesIn(holder).some((other) => isItem(other) && isMember(holder as Holder, other))
  );
}

function isItem(name: Segment): boolean {
  return String(name).toLowerCase() === 'item';
}
