import { bareSegment, type Segment } from '../path/segment.js';
import { isMap, isSet } from './built-ins.js';
import { askFor, isKeyed, itemAt, type Keyed, sizeOf } from './collections.js';
import type { Holder } from './holder.js';

// Which collections can be listed, and whether by their entries or by their items.

/** Whether this is a keyed collection that iterates over its entries. */
export function isListable(value: object): value is Keyed & Iterable<[unknown, unknown]> {
  if (isMap(value)) return true;
  const holder = value as Holder;
  if (!(Symbol.iterator in holder) || !isKeyed(holder) || 'indexOf' in holder || 'union' in holder)
    return false;
  for (const first of holder as unknown as Iterable<unknown>)
    return Array.isArray(first) && first.length === 2 && askFor(holder, first[0]) === true;
  return true;
}

/** Whether this is a finite collection that iterates over items, other than an array. */
export function isItemList(value: object): value is Iterable<unknown> {
  if (isSet(value)) return true;
  const holder = value as Holder;
  const size = sizeOf(holder);
  if (size === undefined || dataFieldsOf(holder).length > 0) return false;
  if (!isKeyed(holder) || 'union' in holder) return true;
  // A number must mean a position to its `get`, and not an id.
  return (
    'indexOf' in holder && (size === 0 || Object.is(holder.get(0), itemAt(value as Iterable<unknown>, 0)))
  );
}

/** The public fields of a collection that hold a primitive. As a list, a page of results would lose its `total`. */
export function dataFieldsOf(holder: Holder): string[] {
  const size = sizeOf(holder);
  return Object.keys(holder).filter((key) => {
    if (/^[_$\d]|_$/.test(key)) return false;
    const field = holder[key];
    const isCount = field === size && /^(size|length|count)$/.test(key);
    return field != null && Object(field) !== field && !isCount;
  });
}

/** Whether a list's order means nothing. */
export function isUnordered(list: object): list is Set<unknown> {
  return isSet(list) || 'union' in list;
}

/** Whether path text can name a collection's key. */
export function isSpellable(key: unknown): key is Exclude<Segment, symbol> {
  return typeof key === 'string' || typeof key === 'number';
}

/** Whether each entry has a path of its own. It has none under an object, or under a name that is repeated. */
export function hasPathToEachEntry(collection: Keyed & Iterable<[unknown, unknown]>): boolean {
  const seen = isMap(collection) ? undefined : new Set<unknown>();
  for (const [key] of collection) {
    if (!isSpellable(key) || seen?.has(key)) return false;
    if (isNumberBeyondIndexes(key) && collection.has(String(key))) return false;
    seen?.add(key);
  }
  return true;
}

/** Whether a key is a number whose path reads as text, such as 1.5 or a timestamp. */
export function isNumberBeyondIndexes(key: unknown): boolean {
  return typeof key === 'number' && typeof bareSegment(String(key)) === 'string';
}
