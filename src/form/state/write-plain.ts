import type { Segment, Segments } from '../../path/segment.js';
import { fromEnd } from '../../resolver/keys.js';
import { checkGrowth } from '../../resolver/place.js';
import { stepError } from '../../resolver/step-error.js';
import { checkHolder, containerFor } from '../../resolver/write.js';
import { readChild, readData } from '../../schema/model/read-data.js';
import { entryKey, hasEntry } from '../../values/collections.js';
import { type Holder, putData } from '../../values/holder.js';
import { editableCopy } from './plain-copy.js';

// A form writes only in copies of its own making, so it needs the resolver's guards, but none of its ways to store.

/** A form's values with `value` at the steps from `at` on. Only the containers on the way are copied. */
export function writePlain(given: unknown, path: Segments, value: unknown, at = 0): unknown {
  if (at === path.length) return value;
  const key = path[at]!;
  const holder = given ?? containerFor(key);
  checkHolder(holder, path, at);
  const isHeld = hasChild(holder, key);
  const child = isHeld ? readChild(holder, key) : undefined;
  const next = writePlain(child, path, value, at + 1);
  if (isHeld && Object.is(child, next)) return holder;
  if (holder instanceof Set) {
    // Another value in an item's place might merge with one that is there. An edited copy of an object cannot.
    const isEditedItem = typeof child === 'object' && typeof next === 'object' && !holder.has(next);
    if (!isEditedItem || typeof key !== 'number') throw readOnly('set', path, at);
    return new Set([...holder].with(key, next));
  }
  const copy = editableCopy(holder, key);
  if (Array.isArray(copy)) checkGrowth(copy, fromEnd(copy, key), path, at, next);
  if (copy instanceof Map) copy.set(entryKey(copy, key), next);
  else if (key in Object.prototype) putData(copy, key, next);
  else if (!Reflect.set(copy, fromEnd(copy, key), next)) throw readOnly('set', path, at);
  return copy;
}

/** A form's values without what is at a path. */
export function removePlain(values: unknown, path: Segments): unknown {
  const parentPath = path.slice(0, -1);
  const parent = readData(values, parentPath);
  const key = path.at(-1)!;
  if (typeof parent !== 'object' || !hasChild(parent, key)) return values;
  const copy = editableCopy(parent!, key);
  if (copy instanceof Map) copy.delete(entryKey(copy, key));
  else if (copy instanceof Set) copy.delete(readChild(copy, key));
  else if (Array.isArray(copy) && typeof key === 'number') copy.splice(key, 1);
  else if (Object.hasOwn(copy, key)) delete copy[key];
  else throw readOnly('unset', path, parentPath.length);
  return writePlain(values, parentPath, copy);
}

/** Whether a path leads to something, even if that is `undefined`. */
export function hasData(values: unknown, path: Segments): boolean {
  return path.length === 0 || hasChild(readData(values, path.slice(0, -1)), path.at(-1)!);
}

export function hasChild(holder: unknown, key: Segment): boolean {
  if (holder instanceof Map) return hasEntry(holder as unknown as Holder, key);
  return readChild(holder, key) !== undefined || Object.hasOwn(Object(holder), fromEnd(holder, key));
}

function readOnly(verb: string, path: Segments, at: number): Error {
  return stepError('read-only', verb, path, at + 1, 'is read-only. Change what holds it.');
}
