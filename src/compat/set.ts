import type { LoDashStatic, PropertyPath } from 'lodash';
import lodashSet from 'lodash/set.js';
import { hotPath } from './hot-paths.js';
import { compileWriter } from './writer.js';

/**
 * lodash's `set`: writes at a path, makes the parents that are missing, and gives the object.
 *
 * @example
 * set({}, 'a[0].b', 1); // { a: [{ b: 1 }] }
 *
 * @see `docs/from-lodash.md`
 */
export const set = function set(object: object, path: PropertyPath, value: unknown): unknown {
  const hot = hotPath(path);
  if (!hot) return lodashSet(object, path, value);
  hot.set ??= compileWriter(hot.route);
  return hot.set(object, value);
} as LoDashStatic['set'];
