import { wildcardKeys } from '../../kinds/children.js';
import { kindOf } from '../../kinds/kind-of.js';
import type { Segment, Segments } from '../../path/segment.js';
import { readChild, readData } from '../../schema/model/read-data.js';
import { textOf } from '../../text/text-of.js';
import { isFile } from '../../values/built-ins.js';
import type { Store } from '../state/store.js';
import { controlName, type NameStyle } from './control-name.js';

type Entry = [name: string, value: string | Blob];

/** What is posted for a value that no control posts: that of a disabled one, or of a user's own. */
export function postedEntries(store: Store, start: Segments, names: NameStyle): Entry[] {
  const entries: Entry[] = [];
  const add = (path: Segments, value: unknown): void => {
    if (value == null) return;
    const name = controlName(path, names);
    if (isFile(value)) entries.push([name, value as Blob]);
    else if (kindOf(value) === 'leaf') entries.push([name, textOf(value, store.conventions)]);
    else if (value instanceof Set) add(path, [...value]);
    else for (const key of wildcardKeys(value) as Segment[]) add([...path, key], readChild(value, key));
  };
  add(start, readData(store.draft.live, start));
  return entries;
}
