import { quote } from '../basics/quote.js';
import { isError, isOpaque, isTypedArray, tagOf } from '../values/built-ins.js';
import { hasPrivateFields, hasPrivateState, isClass, isTiedTo, usesThis } from '../values/class-source.js';
import { methodBoundIn } from '../values/classes.js';
import { definitionOf } from '../values/defined-kinds.js';
import { holdsHandle } from '../values/handles.js';
import type { Holder } from '../values/holder.js';
import { primitiveOf } from '../values/json-form.js';
import { hasBuiltInStorage, isPlatformObject, isStandIn, webClassOf } from '../values/runtime-objects.js';
import { copyOfInnerState, copyOfWebData, plainCollectionOf } from './built-in-copy.js';
import { copyByMethod } from './clone-method.js';
import { copyArray } from './copy-array.js';
import { COPY_ITS_DATA, CopyError } from './copy-error.js';

/**
 * A writable copy of one object, of the same class, that shares its members with the original.
 *
 * @throws {CopyError} If the copy would not work, or would work on the original.
 */
export function shallowCopy(source: object): Holder {
  const prototype = Object.getPrototypeOf(source);
  if (prototype === Object.prototype && !(Symbol.iterator in source)) return { ...source };
  if (prototype === Array.prototype) return copyArray(source as unknown[]) as unknown as Holder;
  return copyByMethod(source) ?? copyByFields(source);
}

/** As `shallowCopy`, without asking the class. */
export function copyByFields(source: object): Holder {
  if (definitionOf(source)?.copy === 'share')
    throw new CopyError('state that its class shares', 'Change it in place, or replace it whole.');
  if (isStandIn(source)) return plainCollectionOf(source) as Holder;
  const web = copyOfWebData(source);
  const copy = web ?? copyOfInnerState(source) ?? emptyInstanceOf(source);

  const prototype = Object.getPrototypeOf(source);
  if (Object.getPrototypeOf(copy) !== prototype) Object.setPrototypeOf(copy, prototype);
  if (!isTypedArray(source)) copyOwnMembers(source as Holder, copy);
  if (isError(source)) (copy as Error).stack = source.stack;
  if (!web && hasPrivateState(source) && !showsSameValue(copy, source)) throw new CopyError('#private state');
  return copy as Holder;
}

function showsSameValue(copy: object, source: object): boolean {
  const primitive = hasPrivateFields(source) ? undefined : primitiveOf(source);
  return primitive !== undefined && Object.is(primitive, primitiveOf(copy));
}

function emptyInstanceOf(source: object): object {
  // A new one has no listeners, which is right for a copy.
  if (tagOf(source) === 'EventTarget') return Reflect.construct(webClassOf(source), [], source.constructor);
  if (isPlatformObject(source) || isOpaque(source) || holdsHandle(source))
    throw new CopyError('state inside the runtime', COPY_ITS_DATA);
  if (Symbol.iterator in source) checkNoClosures(source as Holder);
  return Object.create(Object.getPrototypeOf(source));
}

/** Refuses a collection that a factory made, whose own methods hold its content. */
export function checkNoClosures(collection: Holder): void {
  for (const name of ['get', 'set', Symbol.iterator]) {
    const method = Object.hasOwn(collection, name) ? collection[name] : undefined;
    if (typeof method === 'function' && !usesThis(method))
      throw new CopyError('its content in a closure', COPY_ITS_DATA);
  }
}

function copyOwnMembers(source: Holder, copy: object): void {
  const descriptors = Reflect.ownKeys(source).map(
    (key) => [key, Object.getOwnPropertyDescriptor(source, key)!] as const,
  );
  // A library that observes an object turns its fields into accessors, which work on that one object for good.
  const isObserved = descriptors.some(
    ([key, { get, set }]) => key !== 'stack' && get && set && !usesThis(get),
  );
  for (const [key, descriptor] of descriptors) {
    if (Object.hasOwn(copy, key)) continue;
    const member = isObserved ? unobserved(source, key, descriptor) : descriptor;
    if (!member) continue;
    if (typeof member.value === 'function') {
      // Freezing a Map means hiding its methods, which the copy wants back.
      if (!member.enumerable && hasBuiltInStorage(source)) continue;
      member.value = functionFor(source, copy, key, member.value);
    }
    if ('value' in member) member.writable = true;
    Object.defineProperty(copy, key, { ...member, configurable: true });
  }
}

/** A member of an observed object as it was before, or `undefined` for what the observer has added. */
function unobserved(
  source: Holder,
  key: string | symbol,
  descriptor: PropertyDescriptor,
): PropertyDescriptor | undefined {
  const { enumerable, get, set } = descriptor;
  const wrapsInherited = key in (Object.getPrototypeOf(source) ?? {});
  if (!enumerable && (typeof key === 'symbol' || wrapsInherited)) return undefined;
  if (get && (!set || usesThis(get))) return descriptor;
  const value = source[key];
  if (typeof value === 'function' && !isClass(value))
    throw new CopyError(`a function of its own, ${quote(String(key))}`);
  return { value, enumerable: enumerable === true };
}

/** What a copy gets for a function in a field. A callback is shared, and a bound method is bound anew. */
function functionFor(source: object, copy: object, key: string | symbol, field: () => unknown): unknown {
  if (isTiedTo(source, field)) throw new CopyError(`an arrow function of its own, ${quote(String(key))}`);
  return methodBoundIn(source, key, field)?.bind(copy) ?? field;
}
