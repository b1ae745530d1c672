import { bytesOf, isBoxed, isDate, isNode, isRegExp, tagOf } from './built-ins.js';
import { className } from './classes.js';
import { primitiveOf } from './json-form.js';

/** Whether two leaves that are not identical, and have no parts to compare, hold the same value. */
export function isSameLeaf(a: unknown, b: unknown): boolean {
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return false;
  if (isDate(a)) return isDate(b) && Object.is(a.getTime(), b.getTime());
  if (tagOf(a) !== tagOf(b)) return false;
  if (isRegExp(a)) return String(a) === String(b as RegExp);
  if (isBoxed(a)) return Object.is(a.valueOf(), b.valueOf());
  if (isNode(a)) return (a as Node).isEqualNode(b as Node);
  const bytes = bytesOf(a);
  if (bytes) return isSameSequence(bytes, bytesOf(b)!);
  // By name, since a program may hold two copies of one library.
  const primitive = className(a) === className(b) ? primitiveOf(a) : undefined;
  return primitive !== undefined && Object.is(primitive, primitiveOf(b));
}

export function isSameSequence(a: ArrayLike<unknown>, b: ArrayLike<unknown>): boolean {
  if (a.length !== b.length) return false;
  for (let at = 0; at < a.length; at++) if (a[at] !== b[at] && !Object.is(a[at], b[at])) return false;
  return true;
}
