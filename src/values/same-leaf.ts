import isEqual from 'lodash/isEqual.js';
import { tagOf } from './built-ins.js';
import { isCopyableLeaf } from './shape.js';

/** Whether two leaves that are not identical hold the same value. */
export function isSameLeaf(a: unknown, b: unknown): boolean {
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return false;
  if (a instanceof Date && b instanceof Date) return Object.is(a.getTime(), b.getTime());
  const tag = tagOf(a);
  if (tag !== tagOf(b)) return false;
  if (/^(URL|Temporal\.)/.test(tag)) return (a as URL).toString() === (b as URL).toString();
  if (tag === 'Headers' || tag === 'FormData') return isEqual([...(a as Headers)], [...(b as Headers)]);
  // lodash finds no members in a Promise or a Blob, and would call any two the same.
  return (isCopyableLeaf(a) || tag === '' || tag === 'Map') && isEqual(a, b);
}
