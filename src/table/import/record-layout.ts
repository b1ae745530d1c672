import { getOrAdd } from '../../basics/get-or-add.js';
import { quote } from '../../basics/quote.js';
import { pathText } from '../../path/path-text.js';
import type { Segments } from '../../path/segment.js';
import type { InputNode } from '../../schema/bind/input-node.js';
import { itemNode, nodeAt } from '../../schema/bind/input-tree.js';
import { ValueIssue } from '../../text/value-issue.js';
import { type BoundColumn, putValue, wholeListIn } from './bound-column.js';
import { cellText, isBlankCell } from './line.js';
import { ORIGINS_PER_ROW } from './row-binder.js';

// The inverse of an export with `lists: 'rows'`, in which an item's own cells repeat on each of its rows, and lists side
// by side share their rows.

type Cells = readonly unknown[];

/** The columns that start from one list's items, or from the record. */
export interface RecordLevel {
  /** From an item of the level above to this one's list. */
  readonly path: Segments;
  readonly own: readonly BoundColumn[];
  /** Those of its own columns that `groupBy` names. */
  readonly keys: readonly BoundColumn[];
  /** The columns of its lists. */
  readonly inner: readonly BoundColumn[];
  readonly lists: readonly RecordLevel[];
}

export function levelOf(
  columns: readonly BoundColumn[],
  isKey: (column: BoundColumn) => boolean,
  depth = 0,
): RecordLevel {
  const own = columns.filter(({ stretches }) => stretches.length === depth + 1);
  const inner = columns.filter(({ stretches }) => stretches.length > depth + 1);
  const byList = new Map<string, BoundColumn[]>();
  for (const column of inner) getOrAdd(byList, pathText(column.stretches[depth]!), () => []).push(column);
  const lists = Array.from(byList.values(), (ofList) => levelOf(ofList, isKey, depth + 1));
  return { path: columns[0]!.stretches[depth - 1] ?? [], own, keys: own.filter(isKey), inner, lists };
}

/** The columns of lists in lists whose outer items have no column to be told apart by. */
export function unclearColumns({ lists }: RecordLevel): readonly BoundColumn[] {
  return lists.flatMap((level) => (level.own.length === 0 ? level.inner : unclearColumns(level)));
}

/** Whether a row goes on with the item or record that began with `first`. Its own cells may repeat, or be blank. */
export function continues({ own, keys }: RecordLevel, first: Cells, cells: Cells): boolean {
  if (areBlank(own, cells)) return true;
  const telling = keys.length > 0 ? keys : own;
  return !areBlank(telling, cells) && telling.every(({ index }) => isSameCell(first[index], cells[index]));
}

/** Fills the lists below `holder` from the rows `from` up to `to`. */
export function fillLists(
  { lists }: RecordLevel,
  holder: InputNode,
  rows: readonly Cells[],
  from: number,
  to: number,
): void {
  for (const level of lists) {
    const list = nodeAt(holder, level.path);
    const first = level.own[0]!;
    const cell = rows[from]![first.index];
    // A column that names the list itself holds it whole, on each row.
    const isAlone = level.own.length + level.inner.length === 1;
    const json = isAlone && first.isBareList && wholeListIn(first, cell);
    if (json && rows.slice(from, to).every((cells) => isSameCell(cells[first.index], cell))) {
      list.value = json;
      continue;
    }
    list.items = [];
    for (let start = from; start < to; ) {
      const end = endOfItem(level, rows, start, to);
      fillItem(level, itemNode(list, list.items.length), rows, start, end);
      start = end;
    }
  }
}

function endOfItem(level: RecordLevel, rows: readonly Cells[], start: number, to: number): number {
  let end = start + 1;
  // An item whose lists are empty takes one row.
  if (areBlank(level.inner, rows[start]!)) return end;
  while (end < to && !areBlank(level.inner, rows[end]!) && continues(level, rows[start]!, rows[end]!)) end++;
  return end;
}

function fillItem(
  level: RecordLevel,
  item: InputNode,
  rows: readonly Cells[],
  start: number,
  end: number,
): void {
  item.origin = start * ORIGINS_PER_ROW + level.own[0]!.index;
  for (const column of level.own) {
    const { cell, at } = agreedCell(rows, start, end, column.index);
    putValue(column, nodeAt(item, column.stretches.at(-1)!), cell, at * ORIGINS_PER_ROW + column.index);
  }
  fillLists(level, item, rows, start, end);
}

/** The one value that some rows have in a column, and the row that has it. Two values are an issue of the second. */
export function agreedCell(
  rows: readonly Cells[],
  start: number,
  end: number,
  index: number,
): { cell: unknown; at: number } {
  let found = start;
  for (let at = start + 1; at < end; at++) {
    const [first, cell] = [rows[found]![index], rows[at]![index]];
    if (isBlankCell(cell) || isSameCell(first, cell)) continue;
    if (isBlankCell(first)) found = at;
    else return { cell: disagreement(first, cell), at };
  }
  return { cell: rows[found]![index] ?? '', at: found };
}

function disagreement(first: unknown, second: unknown): ValueIssue {
  if (second instanceof ValueIssue) return second;
  const message = `${quote(cellText(second))} differs from ${quote(cellText(first))} in a row above, which belongs to the same record.`;
  return new ValueIssue('ambiguous', message);
}

function areBlank(columns: readonly BoundColumn[], cells: Cells): boolean {
  return columns.every(({ index }) => isBlankCell(cells[index]));
}

function isSameCell(a: unknown, b: unknown): boolean {
  return a === b || (!(a instanceof ValueIssue) && !(b instanceof ValueIssue) && cellText(a) === cellText(b));
}
