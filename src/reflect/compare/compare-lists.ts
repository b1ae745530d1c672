import { isUnordered } from '../../kinds/list.js';
import { heldIndexes, isSparse } from '../../values/arrays.js';
import { isPersistent } from '../../values/collections.js';
import { IGNORED, narrowFilter, narrowFilterFor } from '../ignore.js';
import type { Comparer, Filter, Task } from './comparer.js';

type List = Iterable<unknown> & object;

const MAX_LISTED_HOLES = 1000;

/** Lists removals from the end, then moves, then additions from the start, then changes within items. */
export function* compareArrays(comparer: Comparer, a: unknown[], b: unknown[], filter: Filter): Task {
  if (isSparse(a) || isSparse(b)) return yield* compareSparse(comparer, a, b, filter);
  const { log } = comparer;
  const byId = comparer.keying?.align(comparer, a, b, filter);
  if (!byId) resize(comparer, a, b, filter);
  const outerIds = log.ids.length;
  for (let at = 0; at < b.length; at++) {
    const source = byId ? byId.sources[at]! : at;
    if (source < 0 || source >= a.length) continue;
    const inner = filter && narrowFilterFor(filter, b, at, a[source], b[at]);
    if (inner === IGNORED) continue;
    if (byId) log.ids[log.trail.length] = byId.ids[at];
    if (comparer.compareChild(at, a[source], b[at], inner)) yield;
  }
  if (byId) log.ids.length = outerIds;
}

/** Goes by the items that are held. To gain or lose a long run of holes is one change, of the whole array. */
function* compareSparse(comparer: Comparer, a: unknown[], b: unknown[], filter: Filter): Task {
  const held = [...new Set([...heldIndexes(a), ...heldIndexes(b)])].sort((x, y) => x - y);
  const shared = held.filter((at) => at < a.length && at < b.length);
  const holes = Math.abs(a.length - b.length) - (held.length - shared.length);
  if (holes > MAX_LISTED_HOLES) return comparer.log.replace(a, b);
  resize(comparer, a, b, filter);
  for (const at of shared) {
    const inner = narrowFilterFor(filter, b, at, a[at], b[at]);
    if (inner !== IGNORED) yield comparer.compareChild(at, a[at], b[at], inner);
  }
}

/** Removes or adds the items past the end of the shorter array. */
function resize(comparer: Comparer, a: unknown[], b: unknown[], filter: Filter): void {
  const { log } = comparer;
  for (let at = a.length - 1; at >= b.length; at--) {
    if (narrowFilter(filter, a, at) !== IGNORED)
      log.push({ op: 'remove', path: log.pathTo(at), before: a[at] });
  }
  for (let at = a.length; at < b.length; at++) {
    if (narrowFilter(filter, b, at) !== IGNORED) log.push({ op: 'add', path: log.pathTo(at), after: b[at] });
  }
  comparer.steps += Math.abs(a.length - b.length);
}

/** Compares lists that are not arrays. One whose positions cannot be written is replaced whole if it gains or loses an item. */
export function* compareLists(comparer: Comparer, a: List, b: List, filter: Filter): Task {
  const items = [...a];
  const others = [...b];
  if (isPersistent(a) && !isUnordered(a)) return yield* compareArrays(comparer, items, others, filter);
  const { log } = comparer;
  comparer.steps += items.length;
  if (items.length !== others.length) return log.replace(a, b);
  const isSets = isUnordered(a) && isUnordered(b);
  const positions = [...items.keys()].filter((at) => !isSets || !b.has(items[at]));
  const arrivals = others.filter((item) => !isSets || !a.has(item));

  const count = log.changes.length;
  for (const [pair, at] of positions.entries()) {
    const inner = narrowFilterFor(filter, items, at, items[at], arrivals[pair]);
    const start = log.changes.length;
    if (inner !== IGNORED) yield comparer.compareChild(at, items[at], arrivals[pair], inner);
    if (log.changes.length > start && log.changes[start]!.path === log.pathTo(at)) {
      log.changes.length = count;
      return log.replace(a, b);
    }
  }
}
