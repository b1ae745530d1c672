import type { Segment } from '../path/segment.js';
import { isMap } from '../values/built-ins.js';
import { descriptorOf, isPrototype, ownerOf } from '../values/classes.js';
import { askFor, isKeyed, isPersistent, isPosition, type Keyed } from '../values/collections.js';
import type { Holder } from '../values/holder.js';
import { INHERITED, keyKindOf, OF_FUNCTIONS } from './key-kind.js';

/** Whether `key` names machinery of the language on this holder, rather than a member of the user's. */
export function isBuiltIn(holder: Holder, key: Segment): boolean {
  const kind = keyKindOf(key);
  if (kind === INHERITED) return !Object.hasOwn(holder, key) || isPrototype(holder);

  if (kind !== OF_FUNCTIONS || typeof holder !== 'function') return false;
  if (['prototype', 'caller', 'arguments'].includes(key as string)) return true;
  const owner = ownerOf(holder, key);
  return !owner || isPrototype(owner);
}

/** Whether the holder has `key` as a member, own or inherited. Runs no getter. */
export function isMember(holder: Holder, key: Segment): boolean {
  return key in Object(holder) && !isBuiltIn(holder, key);
}

/** Whether a write under `key` is for an entry. It is unless the collection has data of its own under that name. */
export function namesEntry(holder: Holder, key: Segment): holder is Holder & Keyed {
  if (!isKeyed(holder) || isPosition(holder, key)) return false;
  const isPartOfCollection = key === 'size' || typeof descriptorOf(holder, key)?.value === 'function';
  const isSurelyCollection = Symbol.iterator in holder || !Object.hasOwn(holder, key);
  const isData =
    isMember(holder, key) && !(isPartOfCollection && isSurelyCollection) && !isPersistent(holder);
  // A Map is not asked, since a reactive one would take that for a read.
  return !isData && (isMap(holder) || askFor(holder, key) !== undefined);
}

/** Resolves a negative index on an array. The result is still negative if the array is too short. */
export function fromEnd(holder: unknown, key: Segment): Segment {
  return typeof key === 'number' && key < 0 && Array.isArray(holder) ? key + holder.length : key;
}
