import type { PathInput } from '../../path/segment.js';
import { IGNORED, narrowFilter, narrowFilterFor } from '../ignore.js';
import { idReader, indexesById } from './change.js';
import type { Comparer, Filter, Keying, Matching } from './comparer.js';
import { movesToSort } from './moves.js';

/** What the option `keyBy` adds to a comparison. */
export function keyingBy(by: PathInput): Keying {
  const idOf = idReader(by);
  return {
    by,
    align(comparer, a, b, filter) {
      const matching = matchById(a, b, idOf);
      if (matching) logRearrangement(comparer, a, b, matching, idOf, filter);
      return matching;
    },
  };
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

function logRearrangement(
  comparer: Comparer,
  a: unknown[],
  b: unknown[],
  { sources, ids }: Matching,
  idOf: (item: unknown) => unknown,
  filter: Filter,
): void {
  const { log } = comparer;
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
      log.push({ op: 'remove', path: log.pathTo(at), before: a[at] }, idOf(a[at]));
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
