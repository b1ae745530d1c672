import type { PathInput, Segment } from '../path/segment.js';
import { PatternState } from '../patterns/pattern-state.js';
import { planFor } from '../plans/plan-cache.js';

/** The `ignore` patterns that can still match below some place. Where none can, there is no filter. */
export type IgnoreFilter = PatternState;

/** Stands for the filter of a child that a pattern ends on. */
export const IGNORED: IgnoreFilter = /* @__PURE__ */ PatternState.start([[]])!;

export function toFilter(ignore: readonly PathInput[] | undefined): IgnoreFilter | undefined {
  return ignore == null ? undefined : planFor(ignore)?.state;
}

/** The filter for one child of a container, or `IGNORED`. */
export function narrowFilter(
  filter: IgnoreFilter | undefined,
  container: unknown,
  key: Segment,
): IgnoreFilter | undefined {
  const inner = filter?.step(container, key);
  return inner?.isMatch ? IGNORED : inner;
}
