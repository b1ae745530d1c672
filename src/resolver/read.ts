import type { Segment } from '../path/segment.js';
import { entryKey, isKeyed, isPosition, itemAt } from '../values/collections.js';
import type { Holder } from '../values/holder.js';
import { FROM_END, fromEnd, isBuiltIn, isMember, keyKindOf, OF_MAPS } from './keys.js';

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
  if (kind && isBuiltIn(holder, key, kind) && (kind !== OF_MAPS || hasEntry(holder, key))) {
    return readEntry(holder, key);
  }
  const value = holder[key];
  return value === undefined ? readEntry(holder, key) : value;
}

/** The rest of a step whose member came back `undefined`: the entry of a collection, if there is one. */
export function readEntry(holder: Holder, key: Segment): unknown {
  if (typeof holder.has !== 'function' || isMember(holder, key)) return undefined;
  if (isPosition(holder, key)) return itemAt(holder, key);
  return isKeyed(holder) && hasEntry(holder, key) ? holder.get(entryKey(holder, key)) : undefined;
}

export function hasEntry(holder: Holder, key: Segment): boolean {
  return isKeyed(holder) && holder.has(entryKey(holder, key));
}
