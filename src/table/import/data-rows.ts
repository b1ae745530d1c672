import { faultAt, TableError } from '../table-issue.js';
import type { BoundColumn } from './bound-column.js';
import type { Header } from './header-finder.js';
import type { HeaderMatcher } from './headers.js';
import { laterHeaderTest } from './later-headers.js';
import { hasCells, isBlankRow, type Line, type RowMerges, type RowStage } from './line.js';
import { type Role, roleAfterBlank } from './next-table.js';
import { type ImportOptions, isSkipped } from './options.js';

const MAX_TITLES = 3;
const SECOND_HEADER = {
  path: '',
  code: 'second_header',
  message:
    'This is the header of another table. If that is the one to read, pass this row as headerRow. If not, leave it and its rows out with skip.',
};

/**
 * Passes on the rows below a header that are data, and throws a `TableError` at another table. One whose headers the
 * schema does not know shows itself by a blank row, perhaps a title, a row that may be a header, and a row right below
 * that which is no wider. Rows that may begin one wait here.
 */
export function dataRows(
  header: Header,
  matcher: HeaderMatcher,
  columns: readonly BoundColumn[],
  options: ImportOptions,
  next: RowStage,
): RowStage {
  const laterHeaderIn = laterHeaderTest(header, matcher, columns);
  const waiting: { row: number; cells: readonly unknown[]; role: Role }[] = [];
  let lastHeaderRow = header.row;
  let lastBlankRow = -1;

  function push(row: number, line: Line, merges?: RowMerges): void {
    if (!hasCells(line)) return pass(row, line);
    if (isBlankRow(line)) {
      lastBlankRow = row;
      return;
    }
    // A row that a header's cell is merged into is part of the header.
    const isMerged = row === lastHeaderRow + 1 && merges?.fromAbove.length;
    if (!isMerged && isSkipped(line, row, options)) return;
    const isAfterBlank = lastBlankRow === row - 1;
    const later = isMerged ? 'same' : laterHeaderIn(line, isAfterBlank);
    // A row of units may stand apart below the header, so only a blank row below data counts.
    const isAfterGap = isAfterBlank && lastBlankRow > lastHeaderRow + 1;
    if (later === 'other') stopAt(row);
    else if (later === 'same') lastHeaderRow = row;
    else if (isAfterGap || waiting.length > 0) wait(row, line, isAfterGap);
    else next.push(row, line);
  }

  function wait(row: number, cells: readonly unknown[], isAfterGap: boolean): void {
    const last = waiting.at(-1);
    if (last?.role === 'header') {
      if (!isAfterGap && isBlankRow(cells.slice(last.cells.length))) stopAt(last.row);
      release();
    }
    const role = roleAfterBlank(cells, columns);
    if (!role || (role === 'title' && waiting.length >= MAX_TITLES)) pass(row, cells);
    else waiting.push({ row, cells, role });
  }

  function pass(row: number, line: Line): void {
    release();
    next.push(row, line);
  }

  function release(): void {
    for (const { row, cells } of waiting.splice(0)) next.push(row, cells);
  }

  function stopAt(row: number): never {
    waiting.length = 0;
    throw new TableError([faultAt(options.messages, SECOND_HEADER, row)]);
  }

  return {
    push,
    flush() {
      release();
      next.flush();
    },
  };
}
