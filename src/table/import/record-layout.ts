import { getOrAdd } from '../../basics/get-or-add.js';
import { quote } from '../../basics/quote.js';
import { pathText } from '../../path/path-text.js';
import type { Segment } from '../../path/segment.js';
import type { InputNode } from '../../schema/bind/input-node.js';
import { itemNode, nodeAt } from '../../schema/bind/input-tree.js';
import { ValueIssue } from '../../text/value-issue.js';
import { type BoundColumn, putValue, wholeJsonIn } from './bound-column.js';
import { cellText, isBlankCell } from './line.js';
import { ORIGINS_PER_ROW } from './row-binder.js';

// The inverse of an export with `lists: 'rows'`, in which an item's own cells repeat on each of its rows, and lists side
// by side share their rows.

type Cells = readonly unknown[];

/** The columns that start from one list's items, or from the record. */
export class RecordLevel {
  readonly own: BoundColumn[] = [];
  /** Those of its own columns that `groupBy` names. */
  readonly keys: BoundColumn[] = [];
  readonly lists = new Map<
    string,
    { path: readonly Segment[]; level: RecordLevel; columns: BoundColumn[] }
  >();

  constructor(private readonly depth: number) {}

  add(column: BoundColumn, { isKey }: { isKey: boolean }): void {
    if (column.stretches.length === this.depth + 1) {
      this.own.push(column);
      if (isKey) this.keys.push(column);
      return;
    }
    const path = column.stretches[this.depth]!;
    const list = getOrAdd(this.lists, pathText(path), () => ({
      path,
      level: new RecordLevel(this.depth + 1),
      columns: [],
    }));
    list.columns.push(column);
    list.level.add(column, { isKey });
  }

  /** A column of a list in a list whose outer items have no column to be told apart by, if there is one. */
  get unclearColumn(): BoundColumn | undefined {
    for (const { level, columns } of this.lists.values()) {
      const unclear = level.own.length === 0 ? columns[0] : level.unclearColumn;
      if (unclear) return unclear;
    }
    return undefined;
  }

  /** Whether a row goes on with the item or record that began with `first`. Its own cells may repeat, or be blank. */
  continues(first: Cells, cells: Cells): boolean {
    const { own, keys } = this;
    if (areBlank(own, cells)) return true;
    if (keys.length > 0 && areBlank(keys, cells)) return false;
    return (keys.length > 0 ? keys : own).every(({ index }) => isSameCell(first[index], cells[index]));
  }

  /** Fills the lists below `holder` from the rows `from` up to `to`. */
  fillLists(holder: InputNode, rows: readonly Cells[], from: number, to: number): void {
    for (const { path, level, columns } of this.lists.values()) {
      const list = nodeAt(holder, path);
      const [only, other] = columns as [BoundColumn, BoundColumn?];
      const cell = rows[from]![only.index];
      // A column that names the list itself holds it whole, on each row.
      const json = this.depth === 0 && !other && only.isBareList && wholeJsonIn(only, cell);
      if (json && rows.slice(from, to).every((cells) => isSameCell(cells[only.index], cell))) {
        list.value = json;
        continue;
      }
      list.items = [];
      for (let start = from; start < to; ) {
        const end = level.#endOfItem(rows, start, to);
        level.#fillItem(itemNode(list, list.items.length), rows, start, end);
        start = end;
      }
    }
  }

  #endOfItem(rows: readonly Cells[], start: number, to: number): number {
    const inner = [...this.lists.values()].flatMap(({ columns }) => columns);
    let end = start + 1;
    // An item whose lists are empty takes one row.
    if (areBlank(inner, rows[start]!)) return end;
    while (end < to && !areBlank(inner, rows[end]!) && this.continues(rows[start]!, rows[end]!)) end++;
    return end;
  }

  #fillItem(item: InputNode, rows: readonly Cells[], start: number, end: number): void {
    item.origin = start * ORIGINS_PER_ROW + this.own[0]!.index;
    for (const column of this.own) {
      const { cell, at } = agreedCell(rows, start, end, column.index);
      putValue(
        column,
        nodeAt(item, column.stretches[this.depth]!),
        cell,
        at * ORIGINS_PER_ROW + column.index,
      );
    }
    this.fillLists(item, rows, start, end);
  }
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
