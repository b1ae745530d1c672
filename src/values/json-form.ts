import { isPlainObject } from './built-ins.js';
import type { Holder } from './holder.js';

/** The classes whose `toJSON` is running. It may be written with this library, and must not be asked from within. */
const beingAsked = /* @__PURE__ */ new Set<unknown>();

export function hasJsonForm(instance: object): boolean {
  return (
    typeof (instance as Holder).toJSON === 'function' && !beingAsked.has(Object.getPrototypeOf(instance))
  );
}

/** What an instance that `hasJsonForm` says that it is. */
export function jsonFormOf(instance: object, ...key: [string?]): unknown {
  const prototype = Object.getPrototypeOf(instance);
  beingAsked.add(prototype);
  try {
    return (instance as { toJSON(key?: string): unknown }).toJSON(...key);
  } finally {
    beingAsked.delete(prototype);
  }
}

/** The primitive that an instance stands for, such as the digits of a decimal. It is `undefined` if there is none. */
export function primitiveOf(instance: object): string | number | bigint | boolean | null | undefined {
  try {
    return hasJsonForm(instance) ? primitiveIn(jsonFormOf(instance)) : undefined;
  } catch {
    return undefined;
  }
}

/** The primitive that some JSON is, bare or under a type's tag, as in `{ $numberDecimal: '1.5' }`. */
export function primitiveIn(json: unknown): ReturnType<typeof primitiveOf> {
  const [tag, other] = isPlainObject(json) ? Object.keys(json) : [];
  const value = tag?.startsWith('$number') && other === undefined ? (json as Holder)[tag] : json;
  return Object(value) === value ? undefined : (value as string | undefined);
}
