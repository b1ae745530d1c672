import { isPlainObject } from '../values/built-ins.js';
import { cloneSharesPrivateState, hasPrivateState } from '../values/class-source.js';
import type { Holder } from '../values/holder.js';
import { isPlatformObject } from '../values/runtime-objects.js';

// A clone() method may itself be written with this library, and must not be called again from within.
const cloning = /* @__PURE__ */ new Set<object>();

/** Whether an instance has a `clone` that may be a copy method. One that is async does something else. */
export function hasCloneMethod(source: object): boolean {
  const { clone } = source as Holder;
  const isMethod = typeof clone === 'function' && !(Symbol.toStringTag in clone);
  return isMethod && !isPlainObject(source) && !cloning.has(source);
}

/** Whether a copy lacks a public field that was added to its source, and that a copy by fields would keep. */
function losesFields(copy: object, source: object): boolean {
  const isLost = (key: string): boolean =>
    !/^[_$]/.test(key) && !(key in copy) && (source as Holder)[key] !== undefined;
  return !hasPrivateState(source) && !isPlatformObject(source) && Object.keys(source).some(isLost);
}

/** What an instance's `clone()` gives, if that counts as a copy: another object of the same class. */
export function copyByMethod(source: object): Holder | undefined {
  if (!hasCloneMethod(source) || cloneSharesPrivateState(source)) return undefined;
  const method = (source as { clone(): unknown }).clone;
  // One that takes an argument, as in `repository.clone(folder)`, is tried only where nothing else would do.
  const takesArgument = method.length > 0;
  if (takesArgument && !hasPrivateState(source) && !isPlatformObject(source)) return undefined;
  cloning.add(source);
  try {
    const copy = method.call(source);
    if (copy instanceof Promise) copy.catch(() => {});
    const isCopy =
      copy !== source &&
      Object(copy) === copy &&
      Object.getPrototypeOf(copy) === Object.getPrototypeOf(source);
    return isCopy && !losesFields(copy as object, source) ? (copy as Holder) : undefined;
  } catch (error) {
    if (takesArgument) return undefined;
    throw error;
  } finally {
    cloning.delete(source);
  }
}
