import type { LoDashStatic, PropertyPath } from 'lodash';
import flatten from 'lodash/flatten.js';
import { get } from './get.js';

/**
 * lodash's `at`: the values at several paths.
 *
 * @example
 * at({ a: [1, 2], b: 3 }, 'a[1]', 'b'); // [2, 3]
 *
 * @see `docs/from-lodash.md`
 */
export const at = function at(object: unknown, ...paths: PropertyPath[]): unknown[] {
  return flatten(paths).map((path): unknown => get(object, path));
} as LoDashStatic['at'];
