import { isMap, isSet } from './built-ins.js';
import { isNative } from './class-source.js';
import { classChain, descriptorOf } from './classes.js';
import { holdsFunction } from './holder.js';

// Which objects keep their state inside the language or the runtime, where no field shows it.

/** The class that gives an object its tag, whatever subclass the object is of. */
export function webClassOf(value: object): new () => object {
  const base = classChain(value).findLast((link) => Object.hasOwn(link, Symbol.toStringTag)) ?? value;
  return base.constructor as new () => object;
}

/** Whether this is a Map or a Set that keeps its content where the language does, behind a proxy or not. */
export function hasBuiltInStorage(value: object): value is Map<unknown, unknown> | Set<unknown> {
  const prototype = Object.getPrototypeOf(value);
  if (prototype === Map.prototype || prototype === Set.prototype) return true;
  return (isMap(value) || isSet(value)) && isNative(descriptorOf(value, 'size')?.get);
}

/** Whether this only stands in for a Map or a Set, as a draft or an observable does. Its copy is the real thing. */
export function isStandIn(value: object): value is Map<unknown, unknown> | Set<unknown> {
  const isSubclass = value instanceof Map || value instanceof Set;
  return (isMap(value) || isSet(value)) && !hasBuiltInStorage(value) && (isSubclass || holdsFunction(value));
}

/** Whether an object was made by the browser or the runtime, going by how the web's classes are declared. */
export function isPlatformObject(value: object): boolean {
  return classChain(value).some((link) => {
    const tag = Object.getOwnPropertyDescriptor(link, Symbol.toStringTag);
    return tag?.writable === false && tag.value === link.constructor.name && Object.keys(link).length > 0;
  });
}
