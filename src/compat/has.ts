import type { LoDashStatic, PropertyPath } from 'lodash';
import lodashHas from 'lodash/has.js';
import { hotPath } from './hot-paths.js';
import { compileTester, type Membership } from './tester.js';

const OWN: Membership = {
  holds: (holder, key) => Object.hasOwn(holder, key),
  source: (key) => `Object.hasOwn(o,${key})`,
  general: lodashHas,
};

/**
 * lodash's `has`: whether each step of a path is an own member.
 *
 * @example
 * has({ a: { b: undefined } }, 'a.b'); // true
 *
 * @see `docs/from-lodash.md`
 */
export const has = function has(object: unknown, path: PropertyPath): boolean {
  const hot = hotPath(path);
  if (!hot) return lodashHas(object, path);
  hot.has ??= compileTester(hot.route, OWN);
  return hot.has(object);
} as LoDashStatic['has'];
