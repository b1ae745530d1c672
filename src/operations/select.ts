import type { PathInput } from '../path/segment.js';
import type { CheckedPatterns, Omitted, Picked } from '../path/selection-types.js';
import { omitted, picked } from '../patterns/select/selection.js';
import { omitPlain } from '../plans/plain-omit.js';
import { pickPlain } from '../plans/plain-pick.js';
import { Plan } from '../plans/plan.js';
import { planFor } from '../plans/plan-cache.js';

/**
 * A copy of the same shape, with only what the patterns match. An instance gives a plain object.
 *
 * @example
 * pick(order, ['id', 'lines[*].sku']); // { id: 7, lines: [{ sku: 'A-1' }] }
 *
 * @throws {PathError} `syntax` or `limit`.
 * @throws {TypeError} If the patterns are not one list.
 * @see `docs/patterns.md`
 */
export function pick<T, const P extends readonly PathInput[]>(
  target: T,
  patterns: CheckedPatterns<T, P>,
): Picked<T, P>;
export function pick(target: unknown, patterns: readonly PathInput[], next?: unknown): unknown {
  const plan = planOf(patterns, next);
  if (typeof target !== 'object' || target === null) return target;
  return pickPlain(target, plan) ?? picked(target, plan.state);
}

/**
 * A copy of the same shape, without what the patterns match. It shares the branches in which they match nothing.
 *
 * @example
 * response.json(omit(user, ['..password']));
 *
 * @throws {PathError} `syntax` or `limit`.
 * @throws {TypeError} If the patterns are not one list.
 * @see `docs/patterns.md`
 */
export function omit<T, const P extends readonly PathInput[]>(
  target: T,
  patterns: CheckedPatterns<T, P>,
): Omitted<T, P>;
export function omit(target: unknown, patterns: readonly PathInput[], next?: unknown): unknown {
  const plan = planOf(patterns, next);
  if (typeof target !== 'object' || target === null) return target;
  return omitPlain(target, plan) ?? omitted(target, plan.state);
}

/** An empty list of patterns stands as one that matches nothing. */
function planOf(patterns: readonly PathInput[], nextArgument: unknown): Plan {
  // Passing over it would leave the token in `omit(user, 'password', 'token')`. A number is the index from `reduce`.
  if (nextArgument !== undefined && typeof nextArgument !== 'number')
    throw new TypeError('Pass the patterns as one list, such as ["a", "b"], and not as separate arguments.');
  return planFor(patterns) ?? planFor([Symbol()])!;
}
