import { isSparse } from '../values/arrays.js';
import { definitionOf } from '../values/defined-kinds.js';
import type { Holder } from '../values/holder.js';

// What plain data is made of. Each is of this realm and of no subclass, so it has no rules of its own.

/** An object literal that cannot be iterated. */
export function isPlainRecord(value: object): value is Holder {
  if (Array.isArray(value) || Object.getPrototypeOf(value) !== Object.prototype) return false;
  return (value as Holder)[Symbol.iterator] === undefined;
}

/** An array that is not mostly holes. */
export function isPlainList(value: object): value is unknown[] {
  return Array.isArray(value) && Object.getPrototypeOf(value) === Array.prototype && !isSparse(value);
}

export function isPlainDate(value: object): value is Date {
  return Object.getPrototypeOf(value) === Date.prototype && definitionOf(value) === undefined;
}

/** A plain date without a field. */
export function isBareDate(value: object): value is Date {
  return isPlainDate(value) && Reflect.ownKeys(value).length === 0;
}
