import { getOrAdd } from '../../basics/get-or-add.js';
import { isPlainObject } from '../../values/built-ins.js';
import { isSameValue } from './changes.js';

export const ID_NAMES: readonly string[] = ['id', '_id', 'uuid', 'key'];
/** How far from its old index an unchanged row is looked for. */
const MAX_SHIFT = 50;

/** For each row of `before`, its index in `after`, if it is still there. */
export function matchRows(before: readonly unknown[], after: readonly unknown[]): (number | undefined)[] {
  const idName = ID_NAMES.find((name) => hasIds(before, name) && hasIds(after, name));
  if (idName) {
    const places = new Map(after.map((row, at) => [idOf(row, idName), at]));
    return before.map((row) => places.get(idOf(row, idName)));
  }
  const taken = new Set<number>();
  const unchanged = before.map((row, at) => {
    const found = nearest(at, after.length, (other) => !taken.has(other) && isSameValue(row, after[other]));
    if (found !== undefined) taken.add(found);
    return found;
  });
  return withChangedRows(unchanged, after.length, taken);
}

/** Between two unchanged rows, as many rows before as after are the same rows, changed. */
function withChangedRows(
  found: (number | undefined)[],
  length: number,
  taken: Set<number>,
): (number | undefined)[] {
  const runs = new Map<number, number[]>();
  let start = 0;
  found.forEach((index, at) => {
    if (index === undefined) getOrAdd(runs, start, () => []).push(at);
    else start = index + 1;
  });
  for (const [first, run] of runs) {
    let end = first;
    while (end < length && !taken.has(end)) end++;
    // Rows that were added at the end do not stand in the way.
    const fits = end - first === run.length || (end === length && end - first > run.length);
    if (fits) run.forEach((at, step) => (found[at] = first + step));
  }
  return found;
}

function nearest(start: number, length: number, isIt: (index: number) => boolean): number | undefined {
  for (let shift = 0; shift <= MAX_SHIFT; shift++)
    for (const index of [start - shift, start + shift])
      if (index >= 0 && index < length && isIt(index)) return index;
  return undefined;
}

function hasIds(rows: readonly unknown[], name: string): boolean {
  const ids = new Set(rows.map((row) => idOf(row, name)));
  return ids.size === rows.length && !ids.has(undefined);
}

export function idOf(row: unknown, name: string): unknown {
  const id = isPlainObject(row) ? row[name] : undefined;
  return typeof id === 'object' ? undefined : id;
}

/** Whether `row` has all that `part` has, as a row that comes back from being saved has, with its id. */
export function holdsAllOf(row: unknown, part: unknown): boolean {
  if (Array.isArray(row) && Array.isArray(part))
    return row.length === part.length && part.every((item, at) => holdsAllOf(row[at], item));
  if (!isPlainObject(row) || !isPlainObject(part)) return isSameValue(row, part);
  return Object.keys(part).every((key) => part[key] == null || holdsAllOf(row[key], part[key]));
}
