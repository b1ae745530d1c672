import type { LoDashStatic } from 'lodash';
import lodashToPath from 'lodash/toPath.js';

/**
 * lodash's `toPath`: the keys of a path, as text.
 *
 * @example
 * toPath('a[0].b'); // ['a', '0', 'b']
 *
 * @see `docs/from-lodash.md`
 */
export const toPath: LoDashStatic['toPath'] = lodashToPath;
