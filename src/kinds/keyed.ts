import { bareSegment, type Segment } from '../path/segment.js';
import { isMap } from '../values/built-ins.js';
import { askFor, isKeyed, type Keyed } from '../values/collections.js';
import { definitionOf } from '../values/defined-kinds.js';
import type { Holder } from '../values/holder.js';
import { isAlikeCollection } from './collection-fields.js';
import type { Comparing, Copying, Key, Listing } from './rules.js';

// A collection with entries.

export const listing: Listing = {
  holds: 'entries',
  contentsOf: firstEntries,
  keysOf: (entries) => [...(entries as Map<Key, unknown>).keys()],
};

export const comparing: Comparing = { isAlike: isAlikeCollection };

export const copying: Copying = 'content';

/** Of the entries under one name, `get` gives the first. */
function firstEntries(collection: object): object {
  if (Object.getPrototypeOf(collection) === Map.prototype) return collection;
  const entries = new Map<unknown, unknown>();
  for (const [key, value] of collection as Iterable<[unknown, unknown]>)
    if (!entries.has(key)) entries.set(key, value);
  return entries;
}

/** Whether this is a keyed collection that iterates over its entries. */
export function isListable(value: object): value is Keyed & Iterable<[unknown, unknown]> {
  const defined = definitionOf(value)?.kind;
  if (defined === 'list' || defined === 'object') return false;
  if (isMap(value)) return true;
  const holder = value as Holder;
  if (!(Symbol.iterator in holder) || !isKeyed(holder) || 'indexOf' in holder || 'union' in holder)
    return false;
  for (const first of holder as unknown as Iterable<unknown>)
    return Array.isArray(first) && first.length === 2 && askFor(holder, first[0]) === true;
  return true;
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
