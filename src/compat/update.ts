import type { LoDashStatic, PropertyPath } from 'lodash';
import { get } from './get.js';
import { set } from './set.js';

/**
 * lodash's `update`: writes what a function makes of the value at a path, and gives the object.
 *
 * @example
 * update({ a: { n: 1 } }, 'a.n', (n) => n + 1); // { a: { n: 2 } }
 *
 * @see `docs/from-lodash.md`
 */
export const update = function update(object: object, path: PropertyPath, updater: unknown): unknown {
  if (object == null) return object;
  const current: unknown = get(object, path);
  return set(object, path, typeof updater === 'function' ? updater(current) : current);
} as LoDashStatic['update'];
