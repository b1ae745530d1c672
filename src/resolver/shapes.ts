/** Whether this is an object literal or has no prototype, in any realm. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  const prototype = Object.getPrototypeOf(value);
  return (
    prototype === Object.prototype ||
    prototype === null ||
    (Object.getPrototypeOf(prototype) === null && Object.hasOwn(prototype, 'isPrototypeOf'))
  );
}

/** Whether this is a typed array: any view on binary data but a `DataView`. */
export function isTypedArray(value: unknown): value is Uint8Array {
  return ArrayBuffer.isView(value) && !(value instanceof DataView);
}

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
  return names.filter((name) => !Object.hasOwn(object, name));
}
