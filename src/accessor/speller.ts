import type { Segment } from '../path/segment.js';
import { keyKindOf } from '../resolver/key-kind.js';
import { classChain } from '../values/classes.js';

/** Gives the one member of an object that a name means, or `undefined` if the resolver must decide. */
export type Speller = (holder: object, prototype: object | null) => Segment | undefined;

/** There is none for a name that some built-in member shares, in any case. */
export function spellerOf(key: Segment): Speller | undefined {
  if (typeof key !== 'string') return keyKindOf(key) ? undefined : () => undefined;
  const folded = key.toLowerCase();
  const isBuiltInName = Object.getOwnPropertyNames(Object.prototype).some(
    (name) => name.toLowerCase() === folded,
  );
  // Beyond ASCII, a name may change its length with its case.
  if (isBuiltInName || folded === '__proto__' || /[^ -~]/.test(key)) return undefined;
  const { length } = folded;
  const initial = folded.charCodeAt(0) | 32;
  const inherited = new WeakMap<object, string[]>();
  let lastMatch = key;

  // Folding makes a string, so the spelling that matched last and the first letter are tried before that.
  const isAlike = (name: string): boolean => {
    if (name === lastMatch) return true;
    const code = name.charCodeAt(0);
    return ((code | 32) === initial || code > 127) && name.toLowerCase() === folded;
  };
  const inheritedNames = (holder: object, prototype: object): string[] => {
    if (!inherited.has(prototype))
      inherited.set(
        prototype,
        [...new Set(classChain(holder).flatMap((link) => Object.getOwnPropertyNames(link)))].filter(isAlike),
      );
    return inherited.get(prototype)!;
  };

  return (holder, prototype) => {
    const isPlain = prototype === Object.prototype || prototype === null;
    if (!isPlain && (Array.isArray(holder) || ArrayBuffer.isView(holder))) return undefined;
    const own = Object.getOwnPropertyNames(holder);
    let match: string | undefined;
    for (let at = 0; at < own.length; at++) {
      const name = own[at]!;
      if (name.length !== length || !isAlike(name)) continue;
      if (match !== undefined) return undefined;
      match = name;
    }
    if (!isPlain) {
      const [name, rival] = inheritedNames(holder, prototype);
      match ??= name;
      if (rival !== undefined || (name !== undefined && name !== match)) return undefined;
    }
    if (match !== undefined) lastMatch = match;
    return match;
  };
}
