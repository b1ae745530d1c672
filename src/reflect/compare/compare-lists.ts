import { isUnordered } from '../../kinds/list.js';
import type { Key } from '../../kinds/rules.js';
import { isPersistent } from '../../values/collections.js';
import { IGNORED, type IgnoreFilter, narrowFilter } from '../ignore.js';
import { indexesById } from './change.js';
import type { ChangeLog } from './change-log.js';
import { movesToSort } from './moves.js';

type Filter = IgnoreFilter | undefined;
type List = Iterable<unknown> & object;

/** What the rules for lists need of the comparison that calls them. */
export interface ListComparer {
  readonly log: ChangeLog;
  readonly idOf: ((item: unknown) => unknown) | undefined;
  steps: number;
  compareChild(key: Key, a: unknown, b: unknown, filter: Filter): void;
}

/** For each item of `b`, its id, and its index in `a` or -1. */
interface Matching {
  readonly sources: number[];
  readonly ids?: unknown[];
}

/** Lists removals from the end, then moves, then additions from the start, then changes within items. */
export function compareArrays(comparer: ListComparer, a: unknown[], b: unknown[], filter: Filter): void {
  const { log, idOf } = comparer;
  const byId = idOf && matchById(a, b, idOf);
  if (byId) rearrange(comparer, a, b, byId, filter);
  else if (a.length !== b.length)
    rearrange(comparer, a, b, { sources: Array.from(b, (_, at) => (at < a.length ? at : -1)) }, filter);
  const outerIds = log.ids.length;
  for (let at = 0; at < b.length; at++) {
    const source = byId ? byId.sources[at]! : at;
    const inner = narrowFilter(filter, b, at);
    if (source < 0 || source >= a.length || inner === IGNORED) continue;
    if (byId) log.ids[log.trail.length] = byId.ids![at];
    comparer.compareChild(at, a[source], b[at], inner);
  }
  if (byId) log.ids.length = outerIds;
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
  comparer: ListComparer,
  a: unknown[],
  b: unknown[],
  { sources, ids }: Matching,
  filter: Filter,
): void {
  const { log, idOf } = comparer;
  const isSeen = (side: unknown[], at: number): boolean => narrowFilter(filter, side, at) !== IGNORED;
  const ranks = new Int32Array(a.length).fill(-1);
  const idsByRank: unknown[] = [];
  sources.forEach((source, at) => {
    if (source < 0) return;
    ranks[source] = idsByRank.length;
    idsByRank.push(ids?.[at]);
  });

  for (let at = a.length - 1; at >= 0; at--) {
    if (ranks[at]! < 0 && isSeen(a, at))
      log.push({ op: 'remove', path: log.pathTo(at), before: a[at] }, ids && idOf!(a[at]));
  }
  for (const [from, to, rank] of ids ? movesToSort(ranks.filter((kept) => kept >= 0)) : []) {
    if (isSeen(a, from))
      log.push({ op: 'move', path: log.pathTo(from), before: from, after: to }, idsByRank[rank]);
  }
  for (let at = 0; at < b.length; at++) {
    if (sources[at]! < 0 && isSeen(b, at))
      log.push({ op: 'add', path: log.pathTo(at), after: b[at] }, ids?.[at]);
  }
  comparer.steps += a.length + b.length;
}

/** Compares lists that are not arrays. One whose positions cannot be written is replaced whole if it gains or loses an item. */
export function compareLists(comparer: ListComparer, a: List, b: List, filter: Filter): void {
  const items = [...a];
  const others = [...b];
  if (isPersistent(a) && !isUnordered(a)) return compareArrays(comparer, items, others, filter);
  const { log } = comparer;
  comparer.steps += items.length;
  if (items.length !== others.length) return log.replace(a, b);
  const isSets = isUnordered(a) && isUnordered(b);
  const positions = [...items.keys()].filter((at) => !isSets || !b.has(items[at]));
  const arrivals = others.filter((item) => !isSets || !a.has(item));

  const count = log.changes.length;
  for (const [pair, at] of positions.entries()) {
    const inner = narrowFilter(filter, items, at);
    const start = log.changes.length;
    if (inner !== IGNORED) comparer.compareChild(at, items[at], arrivals[pair], inner);
    if (log.changes.length > start && log.changes[start]!.path === log.pathTo(at)) {
      log.changes.length = count;
      return log.replace(a, b);
    }
  }
}
