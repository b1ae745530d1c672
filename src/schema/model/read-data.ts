import type { Segment, Segments } from '../../path/segment.js';
import { entryKey, itemAt, type Keyed } from '../../values/collections.js';
import type { Holder } from '../../values/holder.js';

// Reads what a schema takes and a form holds. That is data, so this does without the resolver's rules for
// functions, prototypes and remote stores, and spares a bundle their weight.

export function readData(data: unknown, path: Segments): unknown {
  let value = data;
  for (let at = 0; at < path.length; at++) value = readChild(value, path[at]!);
  return value;
}

export function readChild(holder: unknown, key: Segment): unknown {
  if (holder == null) return undefined;
  if (Array.isArray(holder) && typeof key === 'number') return holder[key < 0 ? key + holder.length : key];
  const member = (holder as Holder)[key];
  // Nearly every read ends here. The rest may be something inherited, or an entry of a collection.
  if (member !== undefined && typeof member !== 'function' && key !== '__proto__' && key !== 'size')
    return member;
  if (typeof holder === 'object' && Symbol.iterator in holder)
    return readEntry(holder as Keyed & Iterable<unknown>, key, member);
  return key in Object.prototype && !Object.hasOwn(holder, key) ? undefined : member;
}

/** An entry beats a collection's `size`, and its methods are no data. */
function readEntry(collection: Keyed & Iterable<unknown>, key: Segment, member: unknown): unknown {
  const otherwise = key === 'size' ? member : undefined;
  // A set may have a `get`, but that finds an item by itself.
  const hasEntries = typeof collection.get === 'function' && 'has' in collection && !('union' in collection);
  if (!hasEntries) return typeof key === 'number' ? itemAt(collection, key) : otherwise;
  const name = entryKey(collection, key);
  return collection.has(name) ? collection.get(name) : otherwise;
}
