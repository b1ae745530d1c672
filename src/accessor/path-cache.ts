import type { PathInput, Segment } from '../path/segment.js';
import { toSegments } from '../path/to-segments.js';
import type { Purpose } from '../resolver/ignore-case.js';
import { type Counted, cacheIn, type UseCounter } from './cache.js';
import type { Getter, Invoker, Setter, Updater } from './engine.js';
import type { Locator } from './locator.js';

/** What is known about a path given as text. Each function is compiled on its first use once the path is hot. */
export interface CachedPath extends Counted<PathInput> {
  readonly segments: readonly Segment[];
  get?: Getter | undefined;
  set?: Setter | undefined;
  /** For `getterFor`, which does not wait until the path is hot. */
  earlyGet?: Getter;
  setIn?: Setter;
  has?: Getter;
  update?: Updater;
  invoke?: Invoker;
  hasParentheses?: boolean;
  caselessGet?: Getter;
  locators?: Partial<Record<Purpose, Locator>>;
}

export const cachedPaths = /* @__PURE__ */ new Map<unknown, CachedPath>();

/** Counts a use of a path, which is hot, and so worth compiling, once it has had enough. */
export const countUse: UseCounter<PathInput, CachedPath> = /* @__PURE__ */ cacheIn(
  cachedPaths,
  (key: PathInput) => ({
    key,
    segments: toSegments(key),
    uses: 0,
    isHot: false,
    get: undefined,
    set: undefined,
  }),
);

/** The segments of a path, parsed at most once while it is cached. */
export function segmentsOf(path: PathInput): readonly Segment[] {
  return (cachedPaths.get(path) ?? countUse(path)).segments;
}

export function forgetPaths(): void {
  cachedPaths.clear();
}
