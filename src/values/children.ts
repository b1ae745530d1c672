import type { Segment } from '../path/segment.js';
import { isTypedArray } from './built-ins.js';
import { classGetters } from './classes.js';
import { isKeyed } from './collections.js';
import type { Holder } from './holder.js';

/** The names of an object's data: its own enumerable keys, then its class's getters. */
export function dataKeys(object: object): string[] {
  const keys = Object.keys(object);
  const getters = classGetters(object);
  return getters.length > 0 ? keys.concat(getters) : keys;
}

/** Whether this is a keyed collection that can list its entries. */
export function isListable(value: object): value is Iterable<[unknown, unknown]> {
  return isKeyed(value as Holder) && Symbol.iterator in value;
}

/** The keys that a wildcard stands for in a value. A collection's key may be of any type. */
export function wildcardKeys(value: unknown): unknown[] {
  if (Object(value) !== value) return [];
  if (Array.isArray(value)) return indexesOf(value);
  if (isTypedArray(value)) return [...value.keys()];
  if (value instanceof Set) return Array.from(value, (_, at) => at);
  if (isListable(value as object)) return [...new Map(value as Iterable<[unknown, unknown]>).keys()];
  return dataKeys(value as object);
}

function indexesOf(list: unknown[]): number[] {
  // Through `Object.keys`, a huge sparse array costs only what it holds.
  if (list.length > 1e6) return Object.keys(list).map(Number).filter(Number.isInteger);
  const indexes: number[] = [];
  for (let at = 0; at < list.length; at++) if (at in list) indexes.push(at);
  return indexes;
}

/** Whether path text can name a collection's key. */
export function isSpellable(key: unknown): key is Exclude<Segment, symbol> {
  return typeof key === 'string' || typeof key === 'number';
}
