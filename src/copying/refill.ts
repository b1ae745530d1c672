import { isMap } from '../values/built-ins.js';

/** A key and its value. In a list, the key is the item's place in the list that it came from. */
export type Entry = readonly [key: unknown, value: unknown];

/** Makes a real Map or Set hold these entries, past any method of a subclass. A Set takes their keys. */
export function refillBuiltIn(
  collection: Map<unknown, unknown> | Set<unknown>,
  entries: readonly Entry[],
): void {
  if (isMap(collection)) {
    Map.prototype.clear.call(collection);
    for (const [key, value] of entries) Map.prototype.set.call(collection, key, value);
  } else {
    Set.prototype.clear.call(collection);
    for (const [item] of entries) Set.prototype.add.call(collection, item);
  }
}
