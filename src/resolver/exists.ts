import { holdsMember } from '../kinds/kind-of.js';
import type { Segment } from '../path/segment.js';
import { hasEntry, isPosition, sizeOf } from '../values/collections.js';
import type { Holder } from '../values/holder.js';
import { fromEnd, isMember, namesEntry } from './keys.js';
import { readPath } from './read.js';

/** Whether a path leads to a member, even one that holds `undefined`. The last getter does not run. */
export function hasPath(target: unknown, path: readonly Segment[]): boolean {
  return path.length === 0 || hasStep(readPath(target, path.slice(0, -1)), path.at(-1)!);
}

/** Whether a write would replace something. A collection's method and an attribute that is not set are nothing. */
export function holdsStep(holder: Holder, key: Segment): boolean {
  if (namesEntry(holder, key)) return hasEntry(holder, key);
  return hasStep(holder, key) && holdsMember(holder, key);
}

export function hasStep(value: unknown, key: Segment): boolean {
  if (value == null) return false;
  const holder = value as Holder;
  if (isPosition(holder, key))
    return Number.isInteger(key) && (key as number) >= 0 && (key as number) < sizeOf(holder)!;
  return isMember(holder, fromEnd(holder, key)) || hasEntry(holder, key);
}
