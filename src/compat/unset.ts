import type { LoDashStatic, PropertyPath } from 'lodash';
import lodashUnset from 'lodash/unset.js';
import { hotPath } from './hot-paths.js';
import { readParent } from './reader.js';
import { isWholeKey } from './route.js';

/**
 * lodash's `unset`: deletes the member at a path, and gives false if that was refused. An array keeps a hole.
 *
 * @example
 * unset({ a: { b: 1 } }, 'a.b'); // true
 *
 * @see `docs/from-lodash.md`
 */
export const unset = function unset(object: unknown, path: PropertyPath): boolean {
  const hot = hotPath(path);
  if (!hot || hot.route.isGuarded || object == null) return lodashUnset(object, path);
  if (isWholeKey(hot.route, object)) return lodashUnset(object, [hot.route.text]);
  return lodashUnset(readParent(hot, object), hot.route.keys.slice(-1));
} as LoDashStatic['unset'];
