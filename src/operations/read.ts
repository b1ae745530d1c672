import { compileGetter } from '../accessor/getter.js';
import { cachedPlan, newPlan, type Plan, segmentsOf, warm } from '../accessor/plans.js';
import type { CheckedPath, PathValue, PresentValue } from '../path/path-value.js';
import type { PathInput } from '../path/segment.js';
import { hasPath } from '../resolver/exists.js';
import { readPath } from '../resolver/read.js';
import { requirePath } from '../resolver/require.js';

type OrElse<V, Fallback> = unknown extends V
  ? unknown
  : undefined extends V
    ? Exclude<V, undefined> | Fallback
    : V;

/**
 * Reads the value at a path. The fallback replaces `undefined` only.
 *
 * @example
 * get(order, 'lines[0].sku', 'none');
 *
 * @throws {PathError} `syntax`, `wildcard` or `limit`. A path that leads nowhere gives `undefined`.
 */
export function get<T, const P extends PathInput, Fallback = undefined>(
  target: T,
  path: CheckedPath<T, P>,
  fallback?: Fallback,
): OrElse<PathValue<T, P>, Fallback>;
export function get(target: unknown, path: PathInput, fallback?: unknown): unknown {
  const plan = cachedPlan(path);
  const value = plan?.get ? plan.get(target) : getUncompiled(target, path, plan);
  return value === undefined ? fallback : value;
}

function getUncompiled(target: unknown, path: PathInput, plan: Plan = newPlan(path)): unknown {
  if (warm(plan, path)) return (plan.get = compileGetter(plan.segments))(target);
  return readPath(target, plan.segments);
}

/**
 * Reads the value at a path whose every step must exist.
 *
 * @example
 * getOrThrow(order, typedByUser); // … "customer" has no member "adress". Did you mean "address"?
 *
 * @throws {PathError} `missing`, with the step and the nearest member.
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
 */
export function has<T, const P extends PathInput>(target: T, path: CheckedPath<T, P>): boolean;
export function has(target: unknown, path: PathInput): boolean {
  return hasPath(target, segmentsOf(path));
}
