import type { Segment, Segments } from '../../path/segment.js';
import { entryKey, itemAt, type Keyed } from '../../values/collections.js';
import type { Holder } from '../../values/holder.js';

// Reads what a schema takes and a form holds. That is data, so this does without the resolver's rules for
// functions, prototypes and remote stores, and spares a bundle their weight.

export function readData(data: unknown, path: Segments): unknown {
  return path.reduce(readChild, data);
}

export function readChild(holder: unknown, key: Segment): unknown {
  if (holder == null) return undefined;
  if (Array.isArray(holder) && typeof key === 'number') return holder[key < 0 ? key + holder.length : key];
  const isInherited = key in Object.prototype && !Object.hasOwn(holder, key);
  const member = isInherited ? undefined : (holder as Holder)[key];
  if (typeof holder !== 'object' || !(Symbol.iterator in holder)) return member;
  const collection = holder as Keyed & Iterable<unknown>;
  // A set may have a `get`, but that finds an item by itself.
  const hasEntries = typeof collection.get === 'function' && 'has' in holder && !('union' in holder);
  if (!hasEntries) return typeof key === 'number' ? itemAt(collection, key) : member;
  const name = entryKey(collection, key);
  if (collection.has(name)) return collection.get(name);
  return typeof member === 'function' ? undefined : member;
}
