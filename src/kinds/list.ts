import { heldIndexes } from '../values/arrays.js';
import { isSet } from '../values/built-ins.js';
import { isKeyed, itemAt, sizeOf } from '../values/collections.js';
import { definitionOf } from '../values/defined-kinds.js';
import type { Holder } from '../values/holder.js';
import { dataFieldsOf, isAlikeCollection } from './collection-fields.js';
import { isSameClass } from './instance.js';
import type { Comparing, Copying, Listing } from './rules.js';

// A collection with items, other than an array.

export const listing: Listing = {
  holds: 'items',
  contentsOf: (list) => [...(list as Iterable<unknown>)],
  keysOf: (items) => heldIndexes(items as unknown[]),
};

export const comparing: Comparing = {
  isAlike: (a, b) => (definitionOf(a)?.kind === 'list' ? isSameClass(a, b) : isAlikeCollection(a, b)),
};

export const copying: Copying = 'content';

/** Whether this is a finite collection that iterates over items, other than an array. */
export function isItemList(value: object): value is Iterable<unknown> {
  if (isSet(value)) return true;
  const holder = value as Holder;
  const size = readableSizeOf(holder);
  if (size === undefined || dataFieldsOf(holder).length > 0) return false;
  if (!isKeyed(holder) || 'union' in holder) return true;
  // A number must mean a position to its `get`, and not an id.
  return (
    'indexOf' in holder && (size === 0 || Object.is(holder.get(0), itemAt(value as Iterable<unknown>, 0)))
  );
}

/** A relation that has not been loaded may refuse to say. */
function readableSizeOf(holder: Holder): number | undefined {
  try {
    return sizeOf(holder);
  } catch {
    return undefined;
  }
}

/** Whether a list's order means nothing. */
export function isUnordered(list: object): list is Set<unknown> {
  return isSet(list) || 'union' in list;
}
