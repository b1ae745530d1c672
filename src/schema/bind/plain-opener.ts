import { isMap, isPlainObject, isSet } from '../../values/built-ins.js';
import type { Holder } from '../../values/holder.js';
import type { Contents } from './input-node.js';

/** Opens what a file can give: the JSON of a cell, or the collection that a preprocessor makes of one. Its bundle needs no table of kinds. */
export function openPlain(value: unknown): Contents | undefined {
  if (typeof value !== 'object' || value === null) return undefined;
  if (isSet(value)) return openPlain([...value]);
  if (isMap(value)) return openPlain(Object.fromEntries(value));
  const isList = Array.isArray(value);
  if (!isList && !isPlainObject(value)) return undefined;
  return { isList, keys: Object.keys(value), childAt: (key) => (value as Holder)[key] };
}
