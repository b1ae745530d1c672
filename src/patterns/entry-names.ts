import { isListable } from '../kinds/keyed.js';
import type { Segment } from '../path/segment.js';
import { hasEntry, isPersistent } from '../values/collections.js';
import type { Holder } from '../values/holder.js';
import { hasBuiltInStorage } from '../values/runtime-objects.js';
import { type PatternState, spelling } from './pattern-state.js';

// A collection may answer to a name that it does not list, as headers do to `Authorization`. A pattern matches what `get` reads.

/** For each listed key, the other names in the patterns by which `get` reads its entry. */
export function otherNamesIn(collection: object, state: PatternState): Map<unknown, Segment[]> | undefined {
  if (!(Symbol.iterator in collection) || !isListable(collection) || isPersistent(collection))
    return undefined;
  if (hasBuiltInStorage(collection) && collection.constructor === Map) return undefined;
  const names = [...state.names, ...state.deepNames].filter(
    (name) => typeof name === 'string' && hasEntry(collection as unknown as Holder, name),
  );
  if (names.length === 0) return undefined;
  const keys = [...new Set(Array.from(collection, ([key]) => key))];
  const others = new Map<unknown, Segment[]>();
  for (const name of names) {
    if (keys.some((key) => spelling(key) === name)) continue;
    const alike = keys.filter((key) => Object.is(collection.get(key), collection.get(name)));
    // Two entries may hold the same value, and `get` may make a new one each time.
    const spelt = keys.filter(
      (key) => typeof key === 'string' && key.toLowerCase() === String(name).toLowerCase(),
    );
    for (const key of spelt.length > 0 ? spelt : alike) others.set(key, [...(others.get(key) ?? []), name]);
  }
  return others;
}

/** Gives the state at each key that a container lists, and its child. */
export function entrySteps(
  container: object,
  state: PatternState,
): (key: unknown, child: unknown) => PatternState | undefined {
  const others = otherNamesIn(container, state);
  return (key, child) => {
    const names = others?.get(key);
    return names ? state.stepAsAny(container, [key, ...names], [child]) : state.step(container, key, child);
  };
}
