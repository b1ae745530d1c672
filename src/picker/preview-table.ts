import { getOrAdd } from '../basics/get-or-add.js';
import { patternText } from '../path/deep-pattern.js';
import { listsChildren } from '../path/filter.js';
import type { Cell } from '../table/export/cell.js';
import { toSpecs } from '../table/export/column.js';
import { layoutOf, type TableOptions } from '../table/export/layout.js';
import { spreadColumns } from '../table/export/spread-columns.js';
import type { Conventions } from '../text/conventions.js';

const MAX_ROWS = 5;
const MAX_LINES = 12;
const MAX_COLUMNS = 40;

/** The top left corner of a file. */
export interface Corner {
  headers: readonly string[];
  lines: Cell[][];
  conventions: Conventions;
  hiddenColumns: number;
  hasMoreLines: boolean;
}

/** The rows of a picker, and what is known of their lists, so that an edit need not go through them all again. */
export class PreviewTable {
  /** By the path of a list, the indexes of the rows that are the first to have one of its keys. */
  private readonly firstsByList = new Map<string, number[]>();

  constructor(readonly rows: readonly unknown[]) {}

  cornerOf(columns: readonly unknown[], options: TableOptions): Corner {
    const { lists = 'join' } = options;
    // In the other layouts, a column out of sight may add lines or columns.
    const needed = lists === 'join' ? columns.slice(0, MAX_COLUMNS) : columns;
    const shaping = lists === 'columns' ? this.shapingRows(columns) : [];
    const { headers, conventions, linesOf } = layoutOf(shaping, needed, options);
    const lines: Cell[][] = [];
    for (const row of this.rows.slice(0, MAX_ROWS)) linesOf(row, (line) => lines.push(line));
    return {
      headers: headers.slice(0, MAX_COLUMNS),
      lines: lines.slice(0, MAX_LINES).map((line) => line.slice(0, MAX_COLUMNS)),
      conventions,
      hiddenColumns: Math.max(0, headers.length - MAX_COLUMNS) + columns.length - needed.length,
      hasMoreLines: lines.length > MAX_LINES || this.rows.length > MAX_ROWS,
    };
  }

  /** The few rows that spread into the same columns as all the rows do, in the same order. */
  private shapingRows(columns: readonly unknown[]): unknown[] {
    const indexes = toSpecs(columns).flatMap(({ path }) => {
      const list = path.slice(0, path.findLastIndex(listsChildren) + 1);
      if (list.length === 0) return [];
      return getOrAdd(this.firstsByList, patternText(list), () => {
        const firsts = new Set<unknown>();
        spreadColumns([{ header: '', path: list }], this.rows, (row) => firsts.add(row));
        return this.indexesOf(firsts);
      });
    });
    return [...new Set(indexes)].toSorted((a, b) => a - b).map((at) => this.rows[at]);
  }

  private indexesOf(wanted: Set<unknown>): number[] {
    const indexes: number[] = [];
    for (let at = 0; at < this.rows.length && wanted.size > 0; at++) {
      if (wanted.delete(this.rows[at])) indexes.push(at);
    }
    return indexes;
  }
}
