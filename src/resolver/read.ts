import type { Segment } from '../path/segment.js';
import { entryKey, hasEntry, isPosition, itemAt } from '../values/collections.js';
import type { Holder } from '../values/holder.js';
import { isBuiltIn, isMember } from './keys.js';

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
  // Indexes are read apart from names, so that the engine can fit each read and each comparison to one type.
  if (typeof key === 'number') {
    return key < 0 && Array.isArray(holder)
      ? holder[key + holder.length]
      : finishRead(holder, key, holder[key]);
  }
  // Other built-ins are functions or belong to one, so a key is looked up only then. A generator's `constructor` is an object.
  const mayBeBuiltIn = typeof holder === 'function' || key === '__proto__' || key === 'constructor';
  const member = mayBeBuiltIn && isBuiltIn(holder, key) ? undefined : holder[key];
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
