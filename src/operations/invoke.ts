import { compileInvoker } from '../accessor/invoker.js';
import { cachedPaths, countUse } from '../accessor/path-cache.js';
import type { ArgumentsOf, CheckedMethodPath, MethodAt, ResultOf } from '../path/call-types.js';
import type { PathInput } from '../path/segment.js';
import { callPath } from '../resolver/call.js';

/**
 * Calls the method at a path, with its parent as `this`.
 *
 * @example
 * invoke(order, 'total.toFixed', 2); // '12.50'
 *
 * @throws {PathError} `missing` or `not-callable`. What the method throws passes through.
 * @see `docs/paths.md`
 */
export function invoke<T, const P extends PathInput, A extends ArgumentsOf<MethodAt<T, P>>>(
  target: T,
  path: CheckedMethodPath<T, P>,
  ...args: A
): ResultOf<MethodAt<T, P>, A>;
export function invoke(target: unknown, path: PathInput, ...args: unknown[]): unknown {
  const known = cachedPaths.get(path);
  if (known?.invoke) return known.invoke(target, args);
  const cached = countUse(path, known);
  if (!cached.isHot) return callPath(target, cached.segments, args);
  cached.invoke = compileInvoker(cached.segments);
  return cached.invoke(target, args);
}
