import type { PathInput, Segment } from '../path/segment.js';
import { toSegments } from '../path/to-segments.js';
import type { Purpose } from '../resolver/ignore-case.js';
import type { Getter, Invoker, Setter, Updater } from './engine.js';
import { ADMIT_EVERY, CACHE_SIZE, MAX_CACHED_LENGTH, USES_UNTIL_HOT } from './limits.js';
import type { Locator } from './locator.js';

/** What is known about a path given as text. Each function is compiled on its first use once the path is hot. */
export interface CachedPath {
  readonly segments: readonly Segment[];
  uses: number;
  isHot: boolean;
  get?: Getter | undefined;
  set?: Setter | undefined;
  setIn?: Setter;
  has?: Getter;
  update?: Updater;
  invoke?: Invoker;
  caselessGet?: Getter;
  locators?: Partial<Record<Purpose, Locator>>;
}
/** Once the hot tier is full, a path must earn this many times more, or a working set just too big would compile for ever. */
const CROWDING = 50;

// Two tiers share one Map. A new path can displace only another that is on trial; a hot path only yields to one
// that became hot after it. So a flood of paths seen once mostly passes by, and never touches the hot ones.
const cache = /* @__PURE__ */ new Map<unknown, CachedPath>();
const onTrial: string[] = [];
const hot: string[] = [];
let admitted = 0;
let promoted = 0;
let misses = 0;

export function findCached(path: PathInput): CachedPath | undefined {
  return cache.get(path);
}

/** Parses a path that `findCached` does not know, and may cache it. */
function parseAndCache(path: PathInput): CachedPath {
  const cached = { segments: toSegments(path), uses: 0, isHot: false, get: undefined, set: undefined };
  if (typeof path === 'string' && path.length <= MAX_CACHED_LENGTH) admit(path, cached);
  return cached;
}

function admit(path: string, cached: CachedPath): void {
  misses++;
  if (admitted >= CACHE_SIZE && misses % ADMIT_EVERY !== 0) return;
  const slot = admitted++ % CACHE_SIZE;
  if (!cache.get(onTrial[slot])?.isHot) cache.delete(onTrial[slot]);
  onTrial[slot] = path;
  cache.set(path, cached);
}

/** The segments of a path, parsed at most once while it is cached. */
export function segmentsOf(path: PathInput): readonly Segment[] {
  return (cache.get(path) ?? parseAndCache(path)).segments;
}

/** Counts a use of a path, which is hot, and so worth compiling, once it has had enough. */
export function countUse(path: PathInput, cached: CachedPath = parseAndCache(path)): CachedPath {
  if (cached.isHot || typeof path !== 'string') return cached;
  cached.uses++;
  if (cached.uses <= USES_UNTIL_HOT * (promoted < CACHE_SIZE ? 1 : CROWDING)) return cached;
  const slot = promoted++ % CACHE_SIZE;
  cache.delete(hot[slot]);
  hot[slot] = path;
  cached.isHot = true;
  return cached;
}

export function forgetPaths(): void {
  cache.clear();
  onTrial.length = hot.length = admitted = promoted = 0;
}
