import type { LoDashStatic, PropertyPath } from 'lodash';
import lodashProperty from 'lodash/property.js';
import { get } from './get.js';

/**
 * lodash's `property`: a function that reads a path.
 *
 * @example
 * [{ a: { b: 1 } }].map(property('a.b')); // [1]
 *
 * @see `docs/from-lodash.md`
 */
export const property = function property(path: PropertyPath): (object: unknown) => unknown {
  return typeof path === 'string' ? (object): unknown => get(object, path) : lodashProperty(path);
} as LoDashStatic['property'];
