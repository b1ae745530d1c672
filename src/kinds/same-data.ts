import { isDate, isMap, isPlainObject, isSet } from '../values/built-ins.js';

/** Data that goes deeper may hold a cycle. */
const MAX_DEPTH = 300;

type Comparer = (a: unknown, b: unknown) => boolean;

/** Compares plain objects and arrays, and stops at the first difference. `isSameOther` compares all else. */
export function isSameData(
  a: unknown,
  b: unknown,
  isSameOther: Comparer = isSameBuiltIn,
  depth = 0,
): boolean {
  if (a === b) return true;
  if (depth > MAX_DEPTH) return isSameOther(a, b);
  const isSameAt = (key: string | number): boolean =>
    isSameData((a as never)[key], (b as never)[key], isSameOther, depth + 1);
  if (Array.isArray(a) && Array.isArray(b))
    return a.length === b.length && a.findIndex((_, at) => !isSameAt(at)) < 0;
  if (!isPlainObject(a) || !isPlainObject(b)) return isSameOther(a, b);
  const keys = Object.keys(a);
  return keys.length === Object.keys(b).length && keys.every((key) => Object.hasOwn(b, key) && isSameAt(key));
}

/** Compares dates, Sets and Maps by what they hold. Any other object is the same only as itself. */
export function isSameBuiltIn(a: unknown, b: unknown): boolean {
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return Object.is(a, b);
  if ((isSet(a) && isSet(b)) || (isMap(a) && isMap(b))) return isSameData([...a], [...b]);
  return isDate(a) && isDate(b) && Object.is(a.getTime(), b.getTime());
}
