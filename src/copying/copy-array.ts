import { heldIndexes, isSparse, namedKeys } from '../values/arrays.js';
import { defineMember } from '../values/holder.js';

/** A copy of a plain array, with its holes and its named members. */
export function copyArray(source: readonly unknown[]): unknown[] {
  const copy = copyItems(source);
  for (const key of namedKeys(source)) defineMember(copy, key, Reflect.get(source, key));
  return copy;
}

/** A plain array with the items and holes of any array. */
export function copyItems(source: readonly unknown[]): unknown[] {
  if (isSparse(source)) {
    const copy = onlyHoles(source.length);
    for (const at of heldIndexes(source)) copy[at] = source[at];
    return copy;
  }
  // `slice` runs a subclass's constructor. And a proxy may have one of its own, which ties the copy to its owner.
  const isPlain = Object.getPrototypeOf(source) === Array.prototype;
  return isPlain ? Array.prototype.slice.call(source) : Array.prototype.concat.call([], source);
}

/** An array of a length above 0 that holds nothing. Setting `length` would take memory for each hole. */
export function onlyHoles(length: number): unknown[] {
  const list: unknown[] = [];
  list[length - 1] = undefined;
  Reflect.deleteProperty(list, length - 1);
  return list;
}
