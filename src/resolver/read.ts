import type { Segment } from '../path/segment.js';
import { entryKey, hasEntry, isPosition, itemAt } from '../values/collections.js';
import type { Holder } from '../values/holder.js';
import { FROM_END, fromEnd, isBuiltIn, isMember, keyKindOf } from './keys.js';

/** The value at the end of a path, or `undefined`. */
export function readPath(target: unknown, path: readonly Segment[]): unknown {
  let value = target;
  for (let at = 0; at < path.length; at++) {
    if (value == null) return undefined;
    value = readStep(value as Holder, path[at]!);
  }
  return value;
}

/** The value one step below a holder. */
export function readStep(holder: Holder, key: Segment): unknown {
  const kind = keyKindOf(key);
  if (kind === FROM_END && Array.isArray(holder)) return holder[fromEnd(holder, key) as number];
  return finishRead(holder, key, kind && isBuiltIn(holder, key, kind) ? undefined : holder[key]);
}

/** The rest of a step whose member has been read. An entry beats a collection's method and its `size`. */
export function finishRead(holder: Holder, key: Segment, member: unknown): unknown {
  if (member !== undefined && typeof member !== 'function' && key !== 'size') return member;
  if (isPosition(holder, key)) return itemAt(holder, key);
  if (typeof holder.has !== 'function') return member;
  const mayBeEntry = member === undefined ? !isMember(holder, key) : typeof key === 'string';
  return mayBeEntry && hasEntry(holder, key) ? holder.get(entryKey(holder, key)) : member;
}
