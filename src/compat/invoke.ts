import type { LoDashStatic, PropertyPath } from 'lodash';
import lodashInvoke from 'lodash/invoke.js';
import type { Holder } from '../values/holder.js';
import { hotPath } from './hot-paths.js';
import { readParent } from './reader.js';
import { isWholeKey } from './route.js';

type Method = (...args: unknown[]) => unknown;

/** Up to this many arguments, lodash uses a method's `call`, and for more its `apply`. A proxy of the method can tell. */
const MOST_FOR_CALL = 3;

/**
 * lodash's `invoke`: calls the method at a path, or gives `undefined` if there is none.
 *
 * @example
 * invoke({ a: [1, 2, 3] }, 'a.slice', 1); // [2, 3]
 *
 * @throws {TypeError} If the member is there and is no function.
 * @see `docs/from-lodash.md`
 */
export const invoke = function invoke(object: unknown, path: PropertyPath, ...args: unknown[]): unknown {
  const hot = hotPath(path);
  if (!hot || object == null) return lodashInvoke(object, path, ...args);
  if (isWholeKey(hot.route, object)) return lodashInvoke(object, [hot.route.text], ...args);
  const holder = readParent(hot, object) as Holder | undefined;
  const method = holder?.[hot.route.keys.at(-1)!] as Method | undefined;
  return args.length > MOST_FOR_CALL ? method?.apply(holder, args) : method?.call(holder, ...args);
} as LoDashStatic['invoke'];
