import type { Segment } from '../path/segment.js';

const ORDINARY = 0;
/** A name that every object inherits. */
export const INHERITED = 1;
/** A name that every function has. It is ordinary on anything else. */
export const OF_FUNCTIONS = 2;
/** A negative index. */
export const FROM_END = 3;

let specialNames: Map<string, number> | undefined;

/** What is special about a key. It depends on the key alone, so a compiled path asks only once. */
export function keyKindOf(key: Segment): number {
  if (typeof key === 'number') return key < 0 ? FROM_END : ORDINARY;
  specialNames ??= listSpecialNames();
  return specialNames.get(key as string) ?? ORDINARY;
}

function listSpecialNames(): Map<string, number> {
  const kinds = new Map<string, number>();

  for (const name of ['call', 'apply', 'bind', 'prototype', 'caller', 'arguments'])
    kinds.set(name, OF_FUNCTIONS);
  // `__proto__` is named because a runtime may have removed it from Object.prototype.
  for (const name of ['__proto__', ...Object.getOwnPropertyNames(Object.prototype)])
    kinds.set(name, INHERITED);

  return kinds;
}
