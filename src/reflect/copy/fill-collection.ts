import { CopyError } from '../../copying/copy-error.js';
import type { Entry } from '../../copying/refill.js';
import { isRefillable, withEntries, withItems } from '../../copying/with-content.js';
import { isListable, isSpellable } from '../../kinds/keyed.js';
import { entrySteps } from '../../patterns/entry-names.js';
import { hasPrivateState } from '../../values/class-source.js';
import { definitionOf } from '../../values/defined-kinds.js';
import type { Holder } from '../../values/holder.js';
import { hasBuiltInStorage } from '../../values/runtime-objects.js';
import { type IgnoreFilter } from '../ignore.js';
import type { ChildCopier, Task } from './child-copier.js';
import { fillInstance } from './fill-instance.js';

/** Whether what a clone() has made still holds an object of its source's. */
function sharesContent(copy: object, source: object): boolean {
  const contentOf = (collection: object): unknown[] =>
    isListable(collection) ? [...collection].flat() : [...(collection as Iterable<unknown>)];
  const held = new Set(contentOf(source));
  return contentOf(copy).some((value) => typeof value === 'object' && value !== null && held.has(value));
}

/** Whether the copy that a class has made of itself is taken as it is. A defined one is, if it has no way to take other content. */
function isFinished(copy: object, source: object): boolean {
  const isFixed = !Array.isArray(copy) && !isRefillable(copy) && !isListable(copy);
  return (isFixed && definitionOf(source)?.copy !== undefined) || !sharesContent(copy, source);
}

/** Gives the deep copy of a keyed collection or a list. `shell` is its shallow copy, if it can have one. */
export function* fillCollection(
  copier: ChildCopier,
  source: object,
  shell: Holder | undefined,
  filter: IgnoreFilter | undefined,
): Task<object> {
  // A subclass of Map or Set may have fields beside its content.
  if (shell && hasBuiltInStorage(shell))
    yield* fillInstance(copier, source as Holder, shell, { filter, isByMethod: false });
  if (shell && !filter && !copier.maps && hasPrivateState(source) && isFinished(shell, source)) return shell;
  const isKeyedSource = isListable(source);
  const old: Entry[] = isKeyedSource ? [...source] : [...[...(source as Iterable<unknown>)].entries()];
  const entries: Entry[] = [];
  const stepTo = filter && entrySteps(isKeyedSource ? source : old, filter);
  for (const [position, [key, value]] of old.entries()) {
    const step = isSpellable(key) ? key : position;
    const inner = stepTo?.(step, value);
    if (inner?.isMatch) {
      copier.changes++;
      continue;
    }
    const ownKey = isSpellable(key) ? key : yield { key: step, value: key, filter: undefined };
    entries.push([ownKey, yield { key: step, value, filter: inner }]);
  }
  const copy = isKeyedSource
    ? withEntries(source, entries, shell)
    : withItems(
        source as Iterable<unknown> & object,
        entries.map(([, item]) => item),
        shell,
      );
  if (filter && !copier.fields.clearCollection(copy, filter))
    throw new CopyError('an ignored field that its content needs', 'Make an array or a Map of it first.');
  return copy;
}
