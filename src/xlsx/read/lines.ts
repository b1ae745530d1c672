import { CELLS_PER_STEP } from '../../io/turns.js';
import type { RowMerges } from '../../table/import/line.js';
import type { Range } from './addresses.js';
import type { CellValue } from './cell-value.js';
import { damaged, tooManyCells } from './errors.js';
import type { OpenSheet } from './sheet.js';
import type { SparseRow } from './sheet-parser.js';

/** A row as the importer takes it. */
export interface Line {
  readonly cells: readonly CellValue[];
  readonly merges?: RowMerges | undefined;
}

const EMPTY: Line = { cells: [] };

/**
 * A sheet's rows from row 1, with an empty one for each gap. `undefined` is a pause between steps.
 * A row is laid out only as it is taken, since a far cell makes a long row of little XML.
 */
export function* linesOf(sheet: OpenSheet, maxCells: number): Generator<Line | undefined, void, undefined> {
  const layout = new Layout(sheet, maxCells);
  let next = 1;
  let work = 0;
  for (const batch of sheet.batches) {
    for (const row of batch) {
      if (row.number < next) throw damaged(`row ${row.number} comes after row ${next - 1}`);
      for (; next <= row.number; next++) {
        const line = next < row.number ? EMPTY : layout.lineOf(row);
        yield line;
        work += line.cells.length || 1;
        if (work < CELLS_PER_STEP) continue;
        work = 0;
        yield undefined;
      }
    }
    yield undefined;
  }
}

class Layout {
  private readonly merges: RangeQueue;
  private readonly totals: RangeQueue;
  /** The merges that reach further down, by their first column. */
  private readonly hanging = new Map<number, { value: CellValue; bottom: number }>();
  private span = 0;

  constructor(
    { merges, totals }: OpenSheet,
    private readonly maxCells: number,
  ) {
    this.merges = new RangeQueue(merges);
    this.totals = new RangeQueue(totals);
  }

  lineOf({ number, columns, values }: SparseRow): Line {
    const cells: CellValue[] = [];
    for (let at = 0; at < columns.length; at++) put(cells, columns[at]!, values[at]!);
    const totals = this.totals.startingAt(number);
    // Another table may stand beside this one, and keeps its cells.
    for (const { left, right } of totals) cells.fill(null, left, right + 1);
    const isTotals = totals.length > 0 && cells.every((cell) => cell === null);
    const merges = isTotals ? undefined : this.applyMerges(cells, number);
    this.span += cells.length;
    if (this.span > this.maxCells) throw tooManyCells(this.maxCells);
    return isTotals ? EMPTY : { cells, merges };
  }

  /** A cell merged downwards stands for each of its rows that holds something of its own. */
  private applyMerges(cells: CellValue[], row: number): RowMerges | undefined {
    const starting = this.merges.startingAt(row);
    if (starting.length === 0 && this.hanging.size === 0) return undefined;
    const fromAbove: number[] = [];
    for (const [column, { value, bottom }] of this.hanging) {
      if (bottom < row) this.hanging.delete(column);
      else if (cells[column] == null) {
        put(cells, column, value);
        fromAbove.push(column);
      }
    }
    const spans: [number, number][] = [];
    for (const { left, right, bottom } of starting) {
      const value = cells[left];
      if (right > left) spans.push([left, right]);
      if (bottom > row && value != null) this.hanging.set(left, { value, bottom });
    }
    return { fromAbove: fromAbove.sort((a, b) => a - b), spans };
  }
}

/** Gives ranges out as the rows go by. */
class RangeQueue {
  /** The next is last. */
  private readonly ranges: Range[];

  constructor(ranges: readonly Range[]) {
    this.ranges = ranges.toSorted((a, b) => b.top - a.top || b.left - a.left);
  }

  startingAt(row: number): Range[] {
    const found: Range[] = [];
    while (this.ranges.length > 0 && this.ranges.at(-1)!.top <= row) {
      const range = this.ranges.pop()!;
      if (range.top === row) found.push(range);
    }
    return found;
  }
}

function put(cells: CellValue[], column: number, value: CellValue): void {
  while (cells.length < column) cells.push(null);
  cells[column] = value;
}
