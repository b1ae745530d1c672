import { isCopiedWhole } from '../kinds/kind-of.js';
import { holdsAttribute, isTrackedArray } from '../kinds/stored.js';
import type { Segment } from '../path/segment.js';
import { isPlainObject } from '../values/built-ins.js';
import { descriptorOf } from '../values/classes.js';
import { entryKey } from '../values/collections.js';
import { type Holder, isOwnData, ownDataValues, putData } from '../values/holder.js';

// Changing our own copy of a stored record, which shares nothing with its source.

/**
 * Whether a member is changed where it stands. A part that its record watches must be, and so must a field that
 * the record's store holds too. Any other is replaced through its setter, so that the record learns of it.
 */
export function isEditedInPlace(holder: object, key: Segment, member: unknown): boolean {
  if (isCopiedWhole(member) || isTrackedArray(member)) return true;
  if (member instanceof Map) return ownDataValues(member).some(isCopiedWhole);
  return Array.isArray(member) && isOwnData(holder, key) && !Array.isArray(holder);
}

/** Puts a value wherever the record's plain stores hold `old` under the key, or takes it out for `undefined`. */
export function putInStores(record: object, key: Segment, old: unknown, value: unknown): void {
  for (const store of ownDataValues(record)) {
    if (!isPlainObject(store) || !Object.hasOwn(store, key) || !Object.is((store as Holder)[key], old))
      continue;
    if (value === undefined) delete (store as Holder)[key];
    else putData(store, key, value);
  }
}

/**
 * Makes a member or an entry hold a value, even one that its setter passes over, such as an id. `undefined` removes it.
 * It says whether that worked.
 */
export function forceMember(record: Holder, key: Segment, value: unknown): boolean {
  if (record instanceof Map) {
    if (value === undefined) record.delete(entryKey(record, key));
    else record.set(entryKey(record, key), value);
    return true;
  }
  const old = record[key];
  if (isOwnData(record, key)) {
    putInStores(record, key, old, value);
    return value === undefined ? Reflect.deleteProperty(record, key) : Reflect.set(record, key, value);
  }
  if (!descriptorOf(record, key)?.set) return false;
  record[key] = value;
  if (Object.is(record[key], old)) putInStores(record, key, old, value);
  return value !== undefined || !holdsAttribute(record, key);
}
