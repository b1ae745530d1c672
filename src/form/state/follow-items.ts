import { getOrAdd } from '../../basics/get-or-add.js';
import type { Segment } from '../../path/segment.js';
import type { Store } from './store.js';

/** When a whole list is set, as after a sort or a filter, each item that it had before keeps its row. */
export function followItems(
  store: Store,
  path: readonly Segment[],
  before: readonly unknown[],
  after: readonly unknown[],
): void {
  const places = new Map<unknown, number[]>();
  for (let at = before.length - 1; at >= 0; at--) getOrAdd(places, before[at], () => []).push(at);
  const found = Array.from(after, (item) => places.get(item)?.pop());
  const taken = new Set(found);
  // An item that is new takes over the row at its index, if no other has it.
  const origins = found.map(
    (origin, at) => origin ?? (at < before.length && !taken.has(at) ? at : undefined),
  );
  store.rearrange(path, before.length, origins);
}
