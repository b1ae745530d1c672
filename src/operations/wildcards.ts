import { collect, compileCollector } from '../accessor/collector.js';
import { type CachedPattern, countPatternUse, findCollector } from '../accessor/pattern-cache.js';
import { isSpellable } from '../kinds/keyed.js';
import { patternText, toDeepPattern } from '../path/deep-pattern.js';
import { pathError } from '../path/path-error.js';
import { appendSegment } from '../path/path-text.js';
import type { CheckedPattern, PresentValue } from '../path/path-value.js';
import { ANY_DEPTH, type PathInput } from '../path/segment.js';
import { expand } from '../patterns/expand.js';
import { plainPaths, plainValues } from '../plans/plain-values.js';
import { planFor } from '../plans/plan-cache.js';
import { typeName } from '../resolver/step-error.js';

/**
 * The values that exist at a pattern, as one flat list.
 *
 * @example
 * getAll(order, 'lines[*].sku'); // ['A-1', 'B-2']
 *
 * @throws {PathError} `syntax` or `limit`.
 * @see `docs/patterns.md`
 */
export function getAll<T, const P extends PathInput>(
  target: T,
  pattern: CheckedPattern<T, P>,
): PresentValue<T, P>[];
export function getAll(target: unknown, pattern: PathInput): unknown[] {
  const collector = findCollector(pattern);
  if (collector) return collector(target);
  const cached = countPatternUse(pattern);
  const { key, segments, isHot } = cached;
  const isDeep = segments.includes(ANY_DEPTH);
  if (!isHot) return isDeep ? collectByPlan(target, [key], segments) : collect(target, segments, 0, []);
  const patterns = [key];
  cached.getAll = isDeep ? (next) => collectByPlan(next, patterns, segments) : compileCollector(segments);
  return cached.getAll(target);
}

function collectByPlan(
  target: unknown,
  patterns: readonly PathInput[],
  segments: CachedPattern['segments'],
): unknown[] {
  return plainValues(target, planFor(patterns)!) ?? collect(target, segments, 0, []);
}

/**
 * The paths of the values that `getAll` finds, in the same order.
 *
 * @example
 * expandPath(order, 'lines[*].sku'); // ['lines[0].sku', 'lines[1].sku']
 *
 * @throws {PathError} `syntax` if a match lies under a key that text cannot name, such as an object in a Map.
 * @see `docs/patterns.md`
 */
export function expandPath<T, const P extends PathInput>(target: T, pattern: CheckedPattern<T, P>): string[];
export function expandPath(target: unknown, pattern: PathInput): string[] {
  const plan = planFor([pattern]);
  const planned = plan && plainPaths(target, plan);
  if (planned) return planned;
  const segments = toDeepPattern(pattern);
  const append = (path: string, key: unknown): string => {
    if (isSpellable(key)) return appendSegment(path, key);
    throw pathError(
      'syntax',
      'expand',
      patternText(segments),
      `a key is ${typeName(key)}, which text cannot name. Use getAll.`,
    );
  };
  const paths: string[] = [];
  expand(target, segments, (_, keys) => paths.push(keys.reduce(append, '')));
  return paths;
}
