import type { Segment } from '../path/segment.js';

/** Any value that a step is taken from. Primitives box themselves, so only `null` and `undefined` are not. */
export type Holder = Record<Segment, unknown>;

/** Whether a value is an object that is neither `null` nor a function. */
export function isObject(value: unknown): value is Holder {
  return typeof value === 'object' && value !== null;
}

/** Stores data in a plain object of our own making. Even `__proto__` becomes an own key, as in `JSON.parse`. */
export function putData(record: object, key: Segment, value: unknown): void {
  if (key in Object.prototype) defineMember(record, key, value);
  else (record as Holder)[key] = value;
}

/** Whether a member is an own field, so that reading it runs no getter. */
export function isOwnData(object: object, key: Segment): boolean {
  const descriptor = Object.getOwnPropertyDescriptor(object, key);
  return descriptor !== undefined && 'value' in descriptor;
}

/** What an object's own enumerable fields hold. Runs no getter. */
export function ownDataValues(object: object): unknown[] {
  return Object.keys(object).map((key) => Object.getOwnPropertyDescriptor(object, key)!.value);
}

export function holdsFunction(object: object): boolean {
  return ownDataValues(object).some((field) => typeof field === 'function');
}

/** Creates an own member, whatever the object inherits under that name. */
export function defineMember(object: object, key: Segment, value: unknown): boolean {
  return Reflect.defineProperty(object, key, { value, writable: true, enumerable: true, configurable: true });
}

/** A copy of a plain object that lacks one member. Deleting it instead would make the object slow for good. */
export function withoutMember(record: Holder, key: Segment): Holder {
  const { [key]: _, ...others } = record;
  return others;
}
