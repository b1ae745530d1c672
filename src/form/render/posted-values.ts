import { wildcardKeys } from '../../kinds/children.js';
import { kindOf } from '../../kinds/kind-of.js';
import type { Segment, Segments } from '../../path/segment.js';
import { readPath } from '../../resolver/read.js';
import { textOf } from '../../text/text-of.js';
import { isFile } from '../../values/built-ins.js';
import type { Store } from '../state/store.js';
import { controlName, type NameStyle } from './control-name.js';

/** Adds a value that no control posts: that of a disabled one, or of a user's own. */
export function postValue(data: FormData, store: Store, start: Segments, names: NameStyle): void {
  const add = (path: Segments, value: unknown): void => {
    if (value == null) return;
    const name = controlName(path, names);
    if (isFile(value)) data.append(name, value as Blob);
    else if (kindOf(value) === 'leaf') data.append(name, textOf(value, store.conventions));
    else if (value instanceof Set) add(path, [...value]);
    else for (const key of wildcardKeys(value) as Segment[]) add([...path, key], readPath(value, [key]));
  };
  add(start, readPath(store.draft.live, start));
}
