import { bareSegment, isNumberText, type Segment } from '../path/segment.js';
import type { Holder } from './holder.js';

/** Anything with `get` and `has` methods: a `Map`, `Headers`, `URLSearchParams`, or the user's own. */
export interface Keyed {
  get(key: unknown): unknown;
  has(key: unknown): boolean;
  set?(key: unknown, value: unknown): unknown;
  delete?(key: unknown): unknown;
}

export function isKeyed(holder: Holder): holder is Holder & Keyed {
  return typeof holder.has === 'function' && typeof holder.get === 'function';
}

/**
 * The key under which a collection holds, or would hold, a segment. A number also tries its text. Text tries
 * a number only if no index could spell it, as with `1.5` or a timestamp: `["7"]` always means the string.
 */
export function entryKey(collection: Keyed, key: Segment): Segment {
  let twin: Segment = key;
  if (typeof key === 'number') twin = `${key}`;
  else if (isNumberText(key) && bareSegment(key as string) === key) twin = Number(key);
  return twin !== key && !collection.has(key) && collection.has(twin) ? twin : key;
}

/** Whether a step addresses a `Set` by position. */
export function isPosition(holder: unknown, key: Segment): holder is Set<unknown> {
  return typeof key === 'number' && holder instanceof Set;
}

export function itemAt(items: Set<unknown>, position: Segment): unknown {
  let at = 0;
  for (const item of items) {
    if (at === position) return item;
    at++;
  }
  return undefined;
}
