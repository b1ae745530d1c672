import { getOrAdd } from '../basics/get-or-add.js';
import { isError, isOpaque } from './built-ins.js';
import { isNative } from './class-source.js';
import { classChain } from './classes.js';

// A handle stands for something inside the runtime, such as a socket or a cipher. A rebuilt one can end the process.

const isHandleClass = /* @__PURE__ */ new WeakMap<object, boolean>();

/** Whether native code made an object, and its class is none that the language or the web names. */
function isHandle(value: unknown): boolean {
  const prototype = typeof value === 'object' && value !== null ? Object.getPrototypeOf(value) : null;
  if (prototype === null) return false;
  const object = value as object;
  return getOrAdd(isHandleClass, prototype, () => {
    const isKnown = isOpaque(object) || ArrayBuffer.isView(object) || isError(object);
    return !isKnown && classChain(object).some(isInternalClass);
  });
}

function isInternalClass(prototype: object): boolean {
  const maker = Object.getOwnPropertyDescriptor(prototype, 'constructor')?.value;
  // A class behind a proxy prints as native too, but without its name.
  return (
    isNative(maker) &&
    String(maker).startsWith(`function ${maker.name}(`) &&
    maker.name !== '' &&
    !(maker.name in globalThis)
  );
}

/** Whether an instance is a handle, or wraps one in a field that is not public. */
export function holdsHandle(instance: object): boolean {
  if (isHandle(instance)) return true;
  const isInner = (key: string | symbol): boolean => typeof key === 'symbol' || key.startsWith('_');
  return Reflect.ownKeys(instance).some(
    (key) => isInner(key) && isHandle(Object.getOwnPropertyDescriptor(instance, key)?.value),
  );
}
