import type { Segment } from '../path/segment.js';
import { place } from './place.js';
import { buildBranch, checkHolder, readForWrite } from './write.js';

/** Writes what `change` makes of the current value. Each getter on the way runs once. */
export function updatePath(
  target: unknown,
  path: readonly Segment[],
  change: (current: never) => unknown,
): void {
  let holder = target;
  for (let at = 0; ; at++) {
    checkHolder(holder, path, at);
    const child = readForWrite(holder, path[at]!);
    const isLast = at === path.length - 1;
    if (isLast || child == null) {
      const value = change((isLast ? child : undefined) as never);
      return place(holder, path, at, buildBranch(path, at + 1, value));
    }
    holder = child;
  }
}
