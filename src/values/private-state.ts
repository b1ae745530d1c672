import { classChain, classGetters } from './classes.js';

const mentionsPrivateState = /* @__PURE__ */ new WeakMap<object, boolean>();

/** Whether a getter fails on this copy for want of `#private` state. Only classes that may have any are tried. */
export function lostPrivateState(copy: object): boolean {
  const prototype = Object.getPrototypeOf(copy);
  if (prototype === Object.prototype || prototype === Array.prototype || prototype === null) return false;
  let isSuspect = mentionsPrivateState.get(prototype);
  if (isSuspect === undefined) {
    // Compilers that target older engines call a helper with "private" in its name.
    isSuspect = classChain(copy).some((link) => /\.#|private/i.test(String(link.constructor)));
    mentionsPrivateState.set(prototype, isSuspect);
  }
  return (
    isSuspect &&
    classGetters(copy).some((name) => {
      try {
        Reflect.get(copy, name);
        return false;
      } catch (error) {
        return isPrivateStateError(error);
      }
    })
  );
}

export function isPrivateStateError(error: unknown): boolean {
  return (
    error instanceof TypeError &&
    /private (member|field|method|accessor)|must be an instance of class/i.test(error.message)
  );
}
