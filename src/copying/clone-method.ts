import { quote } from '../basics/quote.js';
import { isOpaque, isPlainArray, isPlainObject } from '../values/built-ins.js';
import { cloneSharesPrivateState, hasPrivateState } from '../values/class-source.js';
import { className } from '../values/classes.js';
import { definitionOf } from '../values/defined-kinds.js';
import { holdsHandle } from '../values/handles.js';
import type { Holder } from '../values/holder.js';
import { isPlatformObject } from '../values/runtime-objects.js';

// A clone() method may itself be written with this library, and must not be called again from within.
const cloning = /* @__PURE__ */ new Set<object>();

/** Whether an instance has a `clone` that may be a copy method. One that is async does something else. */
export function hasCloneMethod(source: object): boolean {
  const defined = definitionOf(source)?.copy;
  if (defined) return defined !== 'share' && !cloning.has(source);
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

/** What `defineKind`'s `copy` gives. Failing that, what `clone()` gives, if that is another object of the same class. */
export function copyByMethod(source: object): Holder | undefined {
  if (!hasCloneMethod(source)) return undefined;
  const defined = definitionOf(source)?.copy;
  if (typeof defined === 'function') return definedCopy(source, defined);
  if (cloneSharesPrivateState(source)) return undefined;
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

function definedCopy(source: object, make: (instance: object) => unknown): Holder {
  cloning.add(source);
  try {
    const copy = make(source);
    if (typeof copy === 'object' && copy !== null && copy !== source) return copy as Holder;
    throw new TypeError(
      `The copy that defineKind has for ${quote(className(source))} must give a new object. To keep the same one, pass "share".`,
    );
  } finally {
    cloning.delete(source);
  }
}

/** Whether a copy holds this very object: `defineKind` says so, or its state lies where no copy can follow. */
export function isAlwaysShared(value: object): boolean {
  if (isPlainArray(value) || isPlainObject(value)) return false;
  const defined = definitionOf(value)?.copy;
  return defined
    ? defined === 'share'
    : isOpaque(value) || (!ArrayBuffer.isView(value) && holdsHandle(value));
}
