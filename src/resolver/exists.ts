import type { Segment } from '../path/segment.js';
import { isPosition } from '../values/collections.js';
import type { Holder } from '../values/holder.js';
import { fromEnd, isMember, keyKindOf, OF_MAPS } from './keys.js';
import { hasEntry, readPath } from './read.js';

/** Whether a path leads to a member, even one that holds `undefined`. The last getter does not run. */
export function hasPath(target: unknown, path: readonly Segment[]): boolean {
  return path.length === 0 || hasStep(readPath(target, path.slice(0, -1)), path.at(-1)!);
}

export function hasStep(value: unknown, key: Segment): boolean {
  if (value == null) return false;
  if (value instanceof Map && keyKindOf(key) === OF_MAPS) return true;
  if (isPosition(value, key))
    return Number.isInteger(key) && (key as number) >= 0 && (key as number) < value.size;
  return isMember(value as Holder, fromEnd(value, key)) || hasEntry(value as Holder, key);
}
