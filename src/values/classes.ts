import type { Segment } from '../path/segment.js';
import { isPlainObject } from './built-ins.js';

/** The prototypes of an object, nearest first, without the ones that all objects or all functions share. */
export function classChain(object: object): object[] {
  const chain: object[] = [];
  for (let link = Object.getPrototypeOf(object); link; link = Object.getPrototypeOf(link)) {
    const isShared = Object.hasOwn(link, 'isPrototypeOf') || (typeof link === 'function' && !link.prototype);
    if (!isShared) chain.push(link);
  }
  return chain;
}

const gettersByPrototype = /* @__PURE__ */ new WeakMap<object, string[]>();

/** The names of the getters that an object has from its classes, without those it hides. */
export function classGetters(object: object): string[] {
  const prototype = Object.getPrototypeOf(object);
  if (prototype === null || prototype === Object.prototype) return [];
  let names = gettersByPrototype.get(prototype);
  if (!names) {
    const isGetter = new Map<string, boolean>();
    for (const link of classChain(object)) {
      for (const [name, descriptor] of Object.entries(Object.getOwnPropertyDescriptors(link))) {
        if (!isGetter.has(name)) isGetter.set(name, descriptor.get !== undefined);
      }
    }
    names = [...isGetter.keys()].filter((name) => isGetter.get(name));
    gettersByPrototype.set(prototype, names);
  }
  return names.filter((name) => !isHidden(object, name));
}

/** An observable object wraps its class's getter in one of its own, which is not enumerable and hides nothing. */
function isHidden(object: object, name: string): boolean {
  const own = Object.getOwnPropertyDescriptor(object, name);
  return own !== undefined && (own.enumerable === true || !own.get);
}

/** The name of an object's class. */
export function className(object: object): string {
  // Some libraries give each instance a constructor of its own, and its prototype none.
  const own = Object.hasOwn(object, 'constructor') && !isPlainObject(object) ? object.constructor : undefined;
  const maker = typeof own === 'function' ? own : Object.getPrototypeOf(object)?.constructor;
  return maker?.name || 'Object';
}

/** Whether this is the prototype of some class, in any realm. */
export function isPrototype(object: object): boolean {
  return (object.constructor as { prototype?: unknown } | undefined)?.prototype === object;
}

/** The object in the prototype chain that declares `key`. */
export function ownerOf(holder: object, key: Segment): object | null {
  let owner: object | null = holder;
  while (owner && !Object.hasOwn(owner, key)) owner = Object.getPrototypeOf(owner);
  return owner;
}

/** The class's method of which a field holds a bound form, as after `this.save = this.save.bind(this)`. */
export function methodBoundIn(
  instance: object,
  key: Segment,
  field: { name: string },
): (() => unknown) | undefined {
  const method = descriptorOf(Object.getPrototypeOf(instance) ?? {}, key)?.value;
  return typeof method === 'function' && field.name === `bound ${method.name}` ? method : undefined;
}

/** The descriptor of a member, own or inherited. */
export function descriptorOf(holder: object, key: Segment): PropertyDescriptor | undefined {
  return Object.getOwnPropertyDescriptor(ownerOf(holder, key) ?? holder, key);
}
