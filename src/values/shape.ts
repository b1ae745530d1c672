import type { Segment } from '../path/segment.js';
import { isPlainObject, tagOf } from './built-ins.js';
import { dataKeys, isSpellable, wildcardKeys } from './children.js';
import type { Holder } from './holder.js';

/** How a value is looked into. Every function of this entry point sees objects through this file. */
export type Shape = 'leaf' | 'list' | 'record' | 'instance' | 'map' | 'set';

/** Built-ins whose state no path reaches, and that cannot change or cannot be copied. */
const OPAQUE_TAG =
  /^(Promise|Weak\w+|Blob|File|SharedArrayBuffer|Symbol|BigInt|\w*Generator|.* Iterator|(Temporal|Intl)\..*)$/;
/** Built-ins that are one value, and that `shallowCopy` can copy. */
const VALUE_TAG = /^(URL|URLSearchParams|Headers|FormData|ArrayBuffer)$/;

export function shapeOf(value: unknown): Shape {
  if (typeof value !== 'object' || value === null) return 'leaf';
  if (Array.isArray(value)) return 'list';
  if (isPlainObject(value)) return 'record';
  if (value instanceof Map) return hasSpellableKeys(value) ? 'map' : 'leaf';
  if (value instanceof Set) return 'set';
  return isCopyableLeaf(value) || isOpaque(value) ? 'leaf' : 'instance';
}

export function isCopyableLeaf(value: object): boolean {
  return (
    value instanceof Date ||
    value instanceof RegExp ||
    value instanceof Error ||
    ArrayBuffer.isView(value) ||
    VALUE_TAG.test(tagOf(value))
  );
}

function isOpaque(value: object): boolean {
  return (
    value instanceof String ||
    value instanceof Number ||
    value instanceof Boolean ||
    OPAQUE_TAG.test(tagOf(value))
  );
}

/** No path could lead into a Map under any other key, so such a Map counts as one value. */
function hasSpellableKeys(map: Map<unknown, unknown>): boolean {
  for (const key of map.keys()) if (!isSpellable(key)) return false;
  return true;
}

export type Key = Exclude<Segment, symbol>;

/** The steps that lead to the children of a container. */
export function keysOf(container: object, shape: Shape): Key[] {
  if (shape === 'record') return Object.keys(container);
  return shape === 'instance' ? dataKeys(container) : (wildcardKeys(container) as Key[]);
}

/** The child under one of `keysOf`. Spread a Set into a list first, so that each read is not a search. */
export function childOf(container: object, shape: Shape, key: Key): unknown {
  return shape === 'map' ? (container as Map<Key, unknown>).get(key) : (container as Holder)[key];
}
