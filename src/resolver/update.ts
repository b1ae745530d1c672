import type { Segment } from '../path/segment.js';
import type { Holder } from '../values/holder.js';
import { place } from './place.js';
import { buildBranch, checkHolder, readForWrite } from './write.js';

type Change = (current: never) => unknown;

/** Writes what `change` makes of the current value, from step `at` on. Each getter on the way runs once. */
export function updatePath(holder: unknown, path: readonly Segment[], change: Change, at = 0): void {
  checkHolder(holder, path, at);
  updateBelow(holder, path, at, readForWrite(holder, path[at]!), change);
}

/** Goes on with an update whose step `at` has been read already, and gave `child`. */
export function updateBelow(
  holder: Holder,
  path: readonly Segment[],
  at: number,
  child: unknown,
  change: Change,
): void {
  const isLast = at === path.length - 1;
  if (!isLast && child != null) return updatePath(child, path, change, at + 1);
  const value = change((isLast ? child : undefined) as never);
  place(holder, path, at, buildBranch(path, at + 1, value));
}
