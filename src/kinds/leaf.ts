import { bytesOf, isBoxed, isDate, isError, isNode, isOpaque, isRegExp, tagOf } from '../values/built-ins.js';
import { classGetters, className } from '../values/classes.js';
import type { Holder } from '../values/holder.js';
import { primitiveOf } from '../values/json-form.js';
import { collectionNameOf } from './collection-fields.js';
import { isListable } from './keyed.js';
import type { Comparing, Copying, Listing } from './rules.js';

// A primitive, a function, a built-in value, an error, or an instance that stands for a primitive.

export const listing: Listing = { holds: 'nothing', keysOf: () => [] };

export const comparing: Comparing = { isAlike: () => true };

export const copying: Copying = 'fields';

const builtInLeaves = /* @__PURE__ */ new WeakMap<object, boolean>();

/** The class settles this. What `toJSON` gives, and what a collection holds, may differ from one instance to the next. */
export function isBuiltInLeaf(value: object): boolean {
  const prototype = Object.getPrototypeOf(value);
  if (prototype === null) return false;
  let isLeaf = builtInLeaves.get(prototype);
  if (isLeaf === undefined) {
    const isData = isDate(value) || isRegExp(value) || ArrayBuffer.isView(value) || isError(value);
    isLeaf = isData || /^(URL|ArrayBuffer)$/.test(tagOf(value)) || isOpaque(value) || isNode(value);
    builtInLeaves.set(prototype, isLeaf);
  }
  return isLeaf;
}

/** Whether a leaf is an instance of a user's or a library's class, such as a decimal. */
export function isValueObject(leaf: object): boolean {
  return !isBuiltInLeaf(leaf) && !isListable(leaf);
}

/** These only say where an error was made. Bun and Safari also add `line` and `column`, but a program may set those itself. */
const PLACE_OF_ERROR = ['stack', 'sourceURL', 'originalLine', 'originalColumn'];

/** The names of what an error holds. */
export function errorKeys(error: Error): string[] {
  const names = new Set(['message', ...Object.getOwnPropertyNames(error), ...classGetters(error)]);
  return [...names].filter((name) => !PLACE_OF_ERROR.includes(name));
}

/** The parts of a leaf that has some: what an error holds, or the entries that have no paths. */
export function partsOf(leaf: unknown): object | undefined {
  if (typeof leaf !== 'object' || leaf === null || leaf instanceof Date) return undefined;
  if (isListable(leaf)) return { type: collectionNameOf(leaf), entries: [...leaf] };
  return isError(leaf) ? errorPartsOf(leaf) : undefined;
}

export function errorPartsOf(error: Error): object {
  const members = Object.fromEntries(errorKeys(error).map((key) => [key, (error as unknown as Holder)[key]]));
  return { type: className(error), name: error.name, members };
}

/** Whether two leaves that are not identical, and have no parts to compare, hold the same value. */
export function isSameLeaf(a: unknown, b: unknown): boolean {
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return false;
  if (isDate(a)) return isDate(b) && Object.is(a.getTime(), b.getTime());
  if (tagOf(a) !== tagOf(b)) return false;
  if (isRegExp(a)) return String(a) === String(b as RegExp);
  if (isBoxed(a)) return Object.is(a.valueOf(), b.valueOf());
  if (tagOf(a) === 'KeyObject') return (a as { equals(key: object): boolean }).equals(b);
  if (isNode(a)) return (a as Node).isEqualNode(b as Node);
  const bytes = bytesOf(a);
  if (bytes) return isSameSequence(bytes, bytesOf(b)!);
  // By name, since a program may hold two copies of one library.
  const primitive = className(a) === className(b) ? primitiveOf(a) : undefined;
  return primitive !== undefined && Object.is(primitive, primitiveOf(b));
}

export function isSameSequence(a: ArrayLike<unknown>, b: ArrayLike<unknown>): boolean {
  if (a.length !== b.length) return false;
  for (let at = 0; at < a.length; at++) if (a[at] !== b[at] && !Object.is(a[at], b[at])) return false;
  return true;
}
