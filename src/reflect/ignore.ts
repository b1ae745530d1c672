import type { PathInput, Segment } from '../path/segment.js';
import type { PatternState } from '../patterns/pattern-state.js';
import { stateFor } from '../plans/plan-cache.js';

/** The `ignore` patterns that can still match below some place. Where none can, there is no filter. */
export type IgnoreFilter = PatternState;

/** Stands for the filter of a child that a pattern ends on. */
export const IGNORED: unique symbol = /* @__PURE__ */ Symbol('ignored');

/** What a filter leaves for one child. */
export type ChildFilter = IgnoreFilter | typeof IGNORED | undefined;

export function toFilter(ignore: readonly PathInput[] | undefined): IgnoreFilter | undefined {
  return ignore == null ? undefined : stateFor(ignore);
}

/** The filter for one child of a container, or `IGNORED`. The child is read only if a `[?…]` step must test it. */
export function narrowFilter(
  filter: IgnoreFilter | undefined,
  container: unknown,
  key: Segment,
): ChildFilter {
  return orIgnored(filter?.step(container, key));
}

/** As `narrowFilter`, for a child that is at hand. In a comparison, it passes a `[?…]` step if either side does. */
export function narrowFilterFor(
  filter: IgnoreFilter | undefined,
  container: unknown,
  key: Segment,
  child: unknown,
  otherSide: unknown = child,
): ChildFilter {
  if (!filter?.hasFilter || child === otherSide) return orIgnored(filter?.step(container, key, child));
  return orIgnored(filter.stepAsAny(container, [key], [child, otherSide]));
}

/** Whether a child is ignored whatever it holds, and so must not be read. */
export function ignoresKey(filter: IgnoreFilter | undefined, container: unknown, key: Segment): boolean {
  return filter?.stepByKey(container, key)?.isMatch === true;
}

function orIgnored(inner: IgnoreFilter | undefined): ChildFilter {
  return inner?.isMatch ? IGNORED : inner;
}
