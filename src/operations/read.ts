import { compileGetter } from '../accessor/getter.js';
import { cachedPaths, countUse, segmentsOf } from '../accessor/path-cache.js';
import { compileTester } from '../accessor/tester.js';
import type { CheckedPath, PathValue, PresentValue } from '../path/path-value.js';
import type { PathInput } from '../path/segment.js';
import { toSegments } from '../path/to-segments.js';
import { hasPath } from '../resolver/exists.js';
import { readPath } from '../resolver/read.js';
import { requirePath } from '../resolver/require.js';

// Without a fallback it is `V` itself, which generic code can name.
/** `V`, with `Fallback` in place of `undefined`. */
type OrElse<V, Fallback> = IsUndefined<NoInfer<Fallback>> extends true ? V : WithFallback<V, Fallback>;

type IsUndefined<T> = unknown extends T ? false : [T, undefined] extends [undefined, T] ? true : false;

type WithFallback<V, Fallback> = V extends undefined ? Fallback : V;

/**
 * Reads the value at a path. The fallback replaces `undefined` only.
 *
 * @example
 * get(order, 'lines[0].sku', 'none');
 *
 * @throws {PathError} `syntax`, `wildcard` or `limit`. A path that leads nowhere gives `undefined`.
 * @see `docs/paths.md`
 */
export function get<T, const P extends PathInput, Fallback = undefined>(
  target: T,
  path: CheckedPath<T, P>,
  fallback?: Fallback,
): OrElse<PathValue<T, P>, Fallback>;
export function get(target: unknown, path: PathInput, fallback?: unknown): unknown {
  const value = typeof path === 'string' ? getByText(target, path) : readPath(target, toSegments(path));
  return value === undefined ? fallback : value;
}

function getByText(target: unknown, path: string): unknown {
  const known = cachedPaths.get(path);
  if (known?.get) return known.get(target);
  const cached = countUse(path, known ?? null);
  if (!cached.isHot) return readPath(target, cached.segments);
  cached.get = compileGetter(cached.segments);
  return cached.get(target);
}

/**
 * Reads the value at a path whose every step must exist.
 *
 * @example
 * getOrThrow(order, typedByUser); // … "customer" has no member "adress". Did you mean "address"?
 *
 * @throws {PathError} `missing`, with the step and the nearest member.
 * @see `docs/paths.md`
 */
export function getOrThrow<T, const P extends PathInput>(
  target: T,
  path: CheckedPath<T, P>,
): PresentValue<T, P>;
export function getOrThrow(target: unknown, path: PathInput): unknown {
  return requirePath(target, segmentsOf(path));
}

/**
 * Whether a path leads to a member, even one that holds `undefined`.
 *
 * @example
 * has({ note: undefined }, 'note'); // true
 *
 * @throws {PathError} `syntax`, `wildcard` or `limit`.
 * @see `docs/paths.md`
 */
export function has<T, const P extends PathInput>(target: T, path: CheckedPath<T, P>): boolean;
export function has(target: unknown, path: PathInput): boolean {
  const known = cachedPaths.get(path);
  if (known?.has) return known.has(target) as boolean;
  const cached = countUse(path, known);
  if (!cached.isHot) return hasPath(target, cached.segments);
  cached.has = compileTester(cached.segments);
  return cached.has(target) as boolean;
}
