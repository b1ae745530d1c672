import { isPlainObject, isTypedArray } from './built-ins.js';
import type { Holder } from './holder.js';

/** A writable copy of one object, of the same class, that shares its members with the original. */
export function shallowCopy(source: object): Holder {
  const prototype = Object.getPrototypeOf(source);
  if (prototype === Object.prototype) return { ...source };
  if (prototype === Array.prototype) return (source as unknown[]).slice() as unknown as Holder;
  if (hasCloneMethod(source)) return cloneByMethod(source);

  const copy = copyInternalState(source);
  if (Object.getPrototypeOf(copy) !== prototype) Object.setPrototypeOf(copy, prototype);
  if (isTypedArray(source)) return copy as Holder;
  for (const key of Reflect.ownKeys(source)) {
    if (Object.hasOwn(copy, key) && key !== 'stack') continue;
    const descriptor = Object.getOwnPropertyDescriptor(source, key)!;
    if ('value' in descriptor) descriptor.writable = true;
    Object.defineProperty(copy, key, { ...descriptor, configurable: true });
  }
  if (source instanceof Error) (copy as Error).stack = source.stack;
  return copy as Holder;
}

// A clone() method may itself be written with this library, and must not be called again from within.
const cloning = /* @__PURE__ */ new Set<object>();

export function hasCloneMethod(source: object): boolean {
  return typeof (source as Holder).clone === 'function' && !isPlainObject(source) && !cloning.has(source);
}

function cloneByMethod(source: object): Holder {
  cloning.add(source);
  try {
    return (source as { clone(): Holder }).clone();
  } finally {
    cloning.delete(source);
  }
}

/** Built-in classes keep state that no property shows, so only their constructors can copy it. */
function copyInternalState(source: object): object {
  if (Array.isArray(source)) return Array.prototype.concat.call([], source);
  if (source instanceof Map) return new Map(source);
  if (source instanceof Set) return new Set(source);
  if (source instanceof Date) return new Date(source.getTime());
  if (source instanceof RegExp) return Object.assign(new RegExp(source), { lastIndex: source.lastIndex });
  if (source instanceof Error) return new Error();
  if (source instanceof ArrayBuffer) return source.slice(0);
  // A Buffer's own `slice` shares its memory.
  if (isTypedArray(source)) return Uint8Array.prototype.slice.call(source);
  if (source instanceof DataView) {
    return new DataView(source.buffer.slice(source.byteOffset, source.byteOffset + source.byteLength));
  }
  // By tag, since merely naming `Headers` or `FormData` makes Node load its whole fetch module.
  switch ((source as Holder)[Symbol.toStringTag]) {
    case 'URL':
      return new URL(source as URL);
    case 'URLSearchParams':
      return new URLSearchParams(source as URLSearchParams);
    case 'Headers':
      return new Headers(source as Headers);
    case 'FormData': {
      const copy = new FormData();
      for (const [name, value] of source as FormData) copy.append(name, value);
      return copy;
    }
  }
  return Object.create(Object.getPrototypeOf(source));
}
