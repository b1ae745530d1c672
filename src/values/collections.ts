import { bareSegment, isNumberText, type Segment } from '../path/segment.js';
import { definitionOf } from './defined-kinds.js';
import type { Holder } from './holder.js';

// What one step needs to know of a collection. How a whole one is listed is in listing.ts.

/** Anything with `get` and `has` methods: a `Map`, `Headers`, `URLSearchParams`, or the user's own. */
export interface Keyed {
  get(key: unknown): unknown;
  has(key: unknown): boolean;
  set?(key: unknown, value: unknown): unknown;
  delete?(key: unknown): unknown;
}

/** Whether this has `get` and `has` methods that are not declared async. `askFor` finds the other late ones. */
export function isKeyed(holder: Holder): holder is Holder & Keyed {
  return isSyncMethod(holder.has) && isSyncMethod(holder.get);
}

function isSyncMethod(method: unknown): boolean {
  return typeof method === 'function' && !(Symbol.toStringTag in method);
}

/** What `has` says, or `undefined` if it answers with a promise, as a client of a remote store does. */
export function askFor(collection: Keyed, key: unknown): boolean | undefined {
  const answer = collection.has(key) as unknown as Partial<Promise<unknown>> | undefined;
  if (!answer?.then) return Boolean(answer);
  // Nobody waits for it, so its failure must not end the process.
  void answer.then(null, () => {});
  return undefined;
}

export function hasEntry(holder: Holder, key: Segment): holder is Holder & Keyed {
  return isKeyed(holder) && askFor(holder, entryKey(holder, key)) === true;
}

/**
 * The key under which a collection holds, or would hold, a segment. A number also tries its text. Text tries
 * a number only if no index could spell it, as with `1.5` or a timestamp: `["7"]` always means the string.
 */
export function entryKey(collection: Keyed, key: Segment): Segment {
  let twin: Segment = key;
  if (typeof key === 'number') twin = `${key}`;
  else if (isNumberText(key) && bareSegment(key as string) === key) twin = Number(key);
  return twin !== key && !askFor(collection, key) && askFor(collection, twin) ? twin : key;
}

/** A collection that answers each change with a changed copy of itself, and stays as it was. */
export interface Persistent extends Iterable<unknown> {
  set(key: unknown, value: unknown): Persistent;
  delete(key: unknown): Persistent;
  clear(): Persistent;
  concat(items: unknown[]): Persistent;
}

/** Such a collection gives itself away by offering to batch its changes. */
export function isPersistent(value: object): value is Persistent {
  return 'withMutations' in value;
}

/** How many items a finite iterable says that it has. */
export function sizeOf(value: Holder): number | undefined {
  if (typeof value !== 'object' || !(Symbol.iterator in value)) return undefined;
  const size = isDefinedList(value) ? [...value].length : (value.size ?? value.length);
  return Number.isInteger(size) ? (size as number) : undefined;
}

/** Whether a step counts its way through a list that has neither indexes nor a `get` for them, such as a `Set`. */
export function isPosition(holder: Holder, key: Segment): holder is Holder & Iterable<unknown> {
  if (typeof key !== 'number' || Array.isArray(holder) || sizeOf(holder) === undefined) return false;
  // A set may have a `get`, but that finds an item by itself.
  return !(0 in holder) && (!isKeyed(holder) || 'union' in holder || isDefinedList(holder));
}

function isDefinedList(value: object): value is Iterable<unknown> {
  return definitionOf(value)?.kind === 'list';
}

export function itemAt(items: Iterable<unknown>, position: Segment): unknown {
  let at = 0;
  for (const item of items) {
    if (at === position) return item;
    at++;
  }
  return undefined;
}
