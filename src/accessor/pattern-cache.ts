import { toDeepPattern } from '../path/deep-pattern.js';
import type { PathInput, Segment } from '../path/segment.js';
import { type Collector, compileCollector } from './collector.js';
import { ADMIT_EVERY, CACHE_SIZE, MAX_CACHED_LENGTH, USES_UNTIL_HOT } from './limits.js';

interface CachedPattern {
  readonly segments: readonly Segment[];
  uses: number;
  getAll: Collector | undefined;
}

const cache = /* @__PURE__ */ new Map<unknown, CachedPattern>();
let misses = 0;

export function findCollector(pattern: PathInput): Collector | undefined {
  return cache.get(pattern)?.getAll;
}

/** Counts a use of a pattern, and compiles it once it is hot. */
export function countPatternUse(pattern: PathInput): CachedPattern {
  const cached = cache.get(pattern) ?? admit(pattern);
  cached.uses++;
  if (cached.uses > USES_UNTIL_HOT) cached.getAll ??= compileCollector(cached.segments);
  return cached;
}

function admit(pattern: PathInput): CachedPattern {
  const cached = { segments: toDeepPattern(pattern), uses: 0, getAll: undefined };
  if (typeof pattern !== 'string' || pattern.length > MAX_CACHED_LENGTH) return cached;
  misses++;
  // Once it is full, a flood of patterns seen once mostly passes by.
  if (cache.size >= CACHE_SIZE && misses % ADMIT_EVERY !== 0) return cached;
  if (cache.size >= CACHE_SIZE) cache.delete(cache.keys().next().value);
  cache.set(pattern, cached);
  return cached;
}

export function forgetPatterns(): void {
  cache.clear();
}
