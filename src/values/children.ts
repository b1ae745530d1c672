import type { Segment } from '../path/segment.js';
import { heldIndexes } from './arrays.js';
import { isError, isTypedArray } from './built-ins.js';
import { classGetters } from './classes.js';
import type { Holder } from './holder.js';
import { kindOf, type ValueKind } from './kind.js';
import { isListable } from './listing.js';
import { storedKeys } from './stored-record.js';

export type Key = Exclude<Segment, symbol>;

/** What to read a container's children from. A collection is gone through once, so no read searches or disturbs it. */
export function contentsOf(container: object, kind: ValueKind): object {
  if (kind === 'list') return [...(container as Iterable<unknown>)];
  if (kind !== 'keyed' || Object.getPrototypeOf(container) === Map.prototype) return container;
  return firstEntries(container as Iterable<[unknown, unknown]>);
}

/** Of the entries under one name, `get` gives the first. */
function firstEntries(collection: Iterable<[unknown, unknown]>): Map<unknown, unknown> {
  const entries = new Map<unknown, unknown>();
  for (const [key, value] of collection) if (!entries.has(key)) entries.set(key, value);
  return entries;
}

/** The steps that lead to the children in `contents`. */
export function keysOf(contents: object, kind: ValueKind): Key[] {
  switch (kind) {
    case 'record':
      return Object.keys(contents);
    case 'array':
    case 'list':
      return heldIndexes(contents as unknown[]);
    case 'keyed':
      return [...(contents as Map<Key, unknown>).keys()];
    case 'stored':
      return storedKeys(contents);
    default:
      return dataKeys(contents);
  }
}

export function childOf(contents: object, kind: ValueKind, key: Key): unknown {
  return kind === 'keyed' ? (contents as Map<Key, unknown>).get(key) : (contents as Holder)[key];
}

/** The names of an object's data: its own enumerable keys, then its class's getters. */
export function dataKeys(object: object): string[] {
  const keys = Object.keys(object);
  const getters = classGetters(object);
  return getters.length > 0 ? keys.concat(getters) : keys;
}

/** These only say where an error was made. Bun and Safari also add `line` and `column`, but a program may set those itself. */
const PLACE_OF_ERROR = ['stack', 'sourceURL', 'originalLine', 'originalColumn'];

/** The names of what an error holds. */
export function errorKeys(error: Error): string[] {
  const names = new Set(['message', ...Object.getOwnPropertyNames(error), ...classGetters(error)]);
  return [...names].filter((name) => !PLACE_OF_ERROR.includes(name));
}

/**
 * How a wildcard sees a value. It goes where a walk stops in three cases, as it was aimed there: bytes, the
 * entries that have no path, and the members of an error or a class.
 */
export function wildcardKindOf(value: unknown): ValueKind {
  const kind = kindOf(value);
  if (kind !== 'leaf' || Object(value) !== value) return kind;
  if (isTypedArray(value)) return 'array';
  if (typeof value === 'function' || isError(value)) return 'instance';
  return isListable(value as object) ? 'keyed' : 'leaf';
}

/** The keys that a wildcard stands for in a value. A collection's key may be of any type. */
export function wildcardKeys(value: unknown): unknown[] {
  const kind = wildcardKindOf(value);
  return kind === 'leaf' ? [] : keysOf(contentsOf(value as object, kind), kind);
}
