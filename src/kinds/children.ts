import { isError, isTypedArray } from '../values/built-ins.js';
import type { Holder } from '../values/holder.js';
import { isListable } from './keyed.js';
import { isDefinedValue, kindOf } from './kind-of.js';
import type { Key, ValueKind } from './rules.js';
import { LISTING } from './table.js';

/** What to read a container's children from. */
export function contentsOf(container: object, kind: ValueKind): object {
  return LISTING[kind].contentsOf?.(container) ?? container;
}

/** The steps that lead to the children in `contents`. */
export function keysOf(contents: object, kind: ValueKind): Key[] {
  return LISTING[kind].keysOf(contents);
}

export function childOf(contents: object, kind: ValueKind, key: Key): unknown {
  return kind === 'keyed' ? (contents as Map<Key, unknown>).get(key) : (contents as Holder)[key];
}

/**
 * How a wildcard sees a value. It goes where a walk stops in three cases, as it was aimed there: bytes, the
 * entries that have no path, and the members of an error or a class.
 */
export function wildcardKindOf(value: unknown): ValueKind {
  const kind = kindOf(value);
  if (kind !== 'leaf' || Object(value) !== value || isDefinedValue(value as object)) return kind;
  if (isTypedArray(value)) return 'array';
  if (typeof value === 'function' || isError(value)) return 'instance';
  return isListable(value as object) ? 'keyed' : 'leaf';
}

/** The keys that a wildcard stands for in a value. A collection's key may be of any type. */
export function wildcardKeys(value: unknown): unknown[] {
  const kind = wildcardKindOf(value);
  return kind === 'leaf' ? [] : keysOf(contentsOf(value as object, kind), kind);
}
