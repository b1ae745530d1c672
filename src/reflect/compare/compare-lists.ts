import { isUnordered } from '../../kinds/list.js';
import { heldIndexes, isSparse } from '../../values/arrays.js';
import { isPersistent } from '../../values/collections.js';
import { IGNORED, narrowFilter, narrowFilterFor } from '../ignore.js';
import { indexesById } from './change.js';
import type { Comparer, Filter, Task } from './comparer.js';
import { movesToSort } from './moves.js';

type List = Iterable<unknown> & object;

const MAX_LISTED_HOLES = 1000;

/** For each item of `b`, its id, and its index in `a` or -1. */
interface Matching {
  readonly sources: number[];
  readonly ids: unknown[];
}

/** Lists removals from the end, then moves, then additions from the start, then changes within items. */
export function* compareArrays(comparer: Comparer, a: unknown[], b: unknown[], filter: Filter): Task {
  if (isSparse(a) || isSparse(b)) return yield* compareSparse(comparer, a, b, filter);
  const { log, idOf } = comparer;
  const byId = idOf && matchById(a, b, idOf);
  if (byId) rearrange(comparer, a, b, byId, filter);
  else resize(comparer, a, b, filter);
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

function matchById(a: unknown[], b: unknown[], idOf: (item: unknown) => unknown): Matching | undefined {
  const before = indexesById(a, idOf);
  if (!before) return undefined;
  const ids = Array.from(b, idOf);
  const isTaken = new Uint8Array(a.length);
  const newIds = new Set<unknown>();
  const sources: number[] = [];
  for (const id of ids) {
    const source = before.get(id) ?? -1;
    if (id === undefined || (source < 0 ? newIds.has(id) : isTaken[source])) return undefined;
    if (source < 0) newIds.add(id);
    else isTaken[source] = 1;
    sources.push(source);
  }
  return { sources, ids };
}

function rearrange(
  comparer: Comparer,
  a: unknown[],
  b: unknown[],
  { sources, ids }: Matching,
  filter: Filter,
): void {
  const { log, idOf } = comparer;
  const isSeen = (side: unknown[], at: number): boolean => narrowFilter(filter, side, at) !== IGNORED;
  const ranks = new Int32Array(a.length).fill(-1);
  /** The indexes in `b` of the items that both have. */
  const kept: number[] = [];
  sources.forEach((source, at) => {
    if (source < 0) return;
    ranks[source] = kept.length;
    kept.push(at);
  });

  for (let at = a.length - 1; at >= 0; at--) {
    if (ranks[at]! < 0 && isSeen(a, at))
      log.push({ op: 'remove', path: log.pathTo(at), before: a[at] }, idOf!(a[at]));
  }
  for (const [from, to, rank] of movesToSort(ranks.filter((place) => place >= 0))) {
    const at = kept[rank]!;
    if (narrowFilterFor(filter, a, from, a[sources[at]!], b[at]) !== IGNORED)
      log.push({ op: 'move', path: log.pathTo(from), before: from, after: to }, ids[at]);
  }
  for (let at = 0; at < b.length; at++) {
    if (sources[at]! < 0 && isSeen(b, at))
      log.push({ op: 'add', path: log.pathTo(at), after: b[at] }, ids[at]);
  }
  comparer.steps += a.length + b.length;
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
