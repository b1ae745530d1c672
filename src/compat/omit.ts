import type { LoDashStatic } from 'lodash';
import lodashOmit from 'lodash/omit.js';

/**
 * lodash's `omit`: a plain object without what is at the given paths.
 *
 * @example
 * omit({ a: { b: 1, c: 2 }, d: 3 }, 'a.b', 'd'); // { a: { c: 2 } }
 *
 * @see `docs/from-lodash.md`
 */
export const omit: LoDashStatic['omit'] = lodashOmit;
