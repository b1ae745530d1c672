import type { Payload } from '../schema/zod.js';
import { isError } from '../values/built-ins.js';
import { type Holder, putData } from '../values/holder.js';

/** Makes an instance and fills it through its setters. What throws becomes an issue of `payload`. */
export function instanceFrom(
  type: new () => object,
  names: readonly string[],
  data: Holder,
  payload: Payload,
): object {
  let instance: Holder;
  try {
    instance = new type() as Holder;
  } catch (error) {
    const hint = type.length > 0 ? ` (${type.name} is made with no arguments.)` : '';
    payload.issues.push({ code: 'custom', message: messageOf(error) + hint, input: data, path: [] });
    return data;
  }
  for (const name of names) {
    const value = data[name];
    // A member that is absent keeps its initial value.
    if (value === undefined || !Object.hasOwn(data, name)) continue;
    try {
      instance[name] = value;
    } catch (error) {
      payload.issues.push({ code: 'custom', message: messageOf(error), input: value, path: [name] });
    }
  }
  return instance;
}

/** The named members of an instance, as a plain object. */
export function dataOf(instance: object, names: readonly string[]): Holder {
  const data = {};
  for (const name of names) {
    const value = (instance as Holder)[name];
    if (value !== undefined) putData(data, name, value);
  }
  return data;
}

/** Whether a member has a getter and no setter. */
export function isComputed(prototype: object | null, name: string): boolean {
  if (prototype === null) return false;
  const descriptor = Object.getOwnPropertyDescriptor(prototype, name);
  if (!descriptor) return isComputed(Object.getPrototypeOf(prototype), name);
  return descriptor.get !== undefined && descriptor.set === undefined;
}

function messageOf(error: unknown): string {
  return (isError(error) ? error.message : String(error)) || 'This was refused.';
}
