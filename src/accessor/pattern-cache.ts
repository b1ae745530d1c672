import { toDeepPattern } from '../path/deep-pattern.js';
import type { Pattern } from '../path/filter.js';
import type { PathInput } from '../path/segment.js';
import { type Counted, cacheIn, type UseCounter } from './cache.js';
import type { Collector } from './collector.js';

export interface CachedPattern extends Counted<PathInput> {
  readonly segments: Pattern;
  getAll: Collector | undefined;
}

const patterns = /* @__PURE__ */ new Map<unknown, CachedPattern>();

export const countPatternUse: UseCounter<PathInput, CachedPattern> = /* @__PURE__ */ cacheIn(
  patterns,
  (key: PathInput) => ({ key, segments: toDeepPattern(key), uses: 0, isHot: false, getAll: undefined }),
);

export function findCollector(pattern: PathInput): Collector | undefined {
  return patterns.get(pattern)?.getAll;
}

export function forgetPatterns(): void {
  patterns.clear();
}
