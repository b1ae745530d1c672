import type { LoDashStatic, PropertyPath } from 'lodash';
import lodashGet from 'lodash/get.js';
import { hotPath } from './hot-paths.js';
import { compileReader } from './reader.js';

/**
 * lodash's `get`: the value at a path, or the default if that is `undefined`.
 *
 * @example
 * get({ a: [{ b: 1 }] }, 'a[0].b'); // 1
 *
 * @see `docs/from-lodash.md`
 */
export const get = function get(object: unknown, path: PropertyPath, defaultValue?: unknown): unknown {
  const hot = hotPath(path);
  if (!hot) return lodashGet(object, path, defaultValue);
  hot.get ??= compileReader(hot.route);
  const value = hot.get(object);
  return value === undefined ? defaultValue : value;
} as LoDashStatic['get'];
