import type { LoDashStatic } from 'lodash';
import lodashResult from 'lodash/result.js';

/**
 * lodash's `result`: as `get`, but each function on the way is called.
 *
 * @example
 * result({ a: () => ({ b: 1 }) }, 'a.b'); // 1
 *
 * @see `docs/from-lodash.md`
 */
export const result: LoDashStatic['result'] = lodashResult;
