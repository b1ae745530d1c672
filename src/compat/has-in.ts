import type { LoDashStatic, PropertyPath } from 'lodash';
import lodashHasIn from 'lodash/hasIn.js';
import { hotPath } from './hot-paths.js';
import { compileTester, type Membership } from './tester.js';

const OWN_OR_INHERITED: Membership = {
  holds: (holder, key) => key in Object(holder),
  source: (key) => `${key} in(typeof o=="object"?o:Object(o))`,
  general: lodashHasIn,
};

/**
 * lodash's `hasIn`: whether each step of a path is a member, own or inherited.
 *
 * @example
 * hasIn({ a: new Map() }, 'a.size'); // true
 *
 * @see `docs/from-lodash.md`
 */
export const hasIn = function hasIn(object: unknown, path: PropertyPath): boolean {
  const hot = hotPath(path);
  if (!hot) return lodashHasIn(object, path);
  hot.hasIn ??= compileTester(hot.route, OWN_OR_INHERITED);
  return hot.hasIn(object);
} as LoDashStatic['hasIn'];
