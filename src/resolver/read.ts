import type { Segment } from '../path/segment.js';
import { entryKey, hasEntry, isPosition, itemAt } from '../values/collections.js';
import type { Holder } from '../values/holder.js';
import { fromEnd, isBuiltIn, isMember } from './keys.js';

/** The value at the end of a path, or `undefined`. */
export function readPath(target: unknown, path: readonly Segment[]): unknown {
  let value = target;
  for (let at = 0; at < path.length; at++) {
    if (value == null) return undefined;
    const key = path[at]!;
    const holder = value as Holder;
    // This is the hot loop for a path that is not compiled. `size` and `__proto__` are ruled out by their length.
    const isPlain =
      typeof holder === 'object' && (typeof key === 'string' ? key.length % 5 !== 4 : key === 0);
    value = isPlain ? holder[key] : readStep(holder, key);
    if (isPlain && (value === undefined || typeof value === 'function'))
      value = finishStep(holder, key, value);
  }
  return value;
}

/** The value one step below a holder. */
export function readStep(holder: Holder, key: Segment): unknown {
  if (typeof key === 'number' && key < 0 && Array.isArray(holder))
    return holder[fromEnd(holder, key) as number];
  // Every built-in but `__proto__` is a function or belongs to one, so a key is looked up only then.
  const isUnsafe = (typeof holder === 'function' || key === '__proto__') && isBuiltIn(holder, key);
  return finishStep(holder, key, isUnsafe ? undefined : holder[key]);
}

function finishStep(holder: Holder, key: Segment, member: unknown): unknown {
  return finishRead(holder, key, typeof member === 'function' && isBuiltIn(holder, key) ? undefined : member);
}

/** The rest of a step whose member has been read. An entry beats a collection's method and its `size`. */
export function finishRead(holder: Holder, key: Segment, member: unknown): unknown {
  if (member !== undefined && typeof member !== 'function' && key !== 'size') return member;
  if (isPosition(holder, key)) return itemAt(holder, key);
  if (typeof holder.has !== 'function') return member;
  const mayBeEntry = member === undefined ? !isMember(holder, key) : typeof key === 'string';
  return mayBeEntry && hasEntry(holder, key) ? holder.get(entryKey(holder, key)) : member;
}
