import { FileError } from '../../io/file-error.js';

import type { Steps } from '../../io/turns.js';
import { modelOf } from '../../schema/model/model-of.js';
import type { Result } from '../../schema/result.js';
import type { Schema } from '../../schema/zod.js';
import { conventionsOf, withTimeZone } from '../../text/conventions.js';
import { withDateFormat } from '../../text/date-reader.js';
import { readingsInFile } from '../../text/file-numbers.js';
import { DEFAULT_SEPARATOR } from '../joined-list.js';
import { faultAt, fileIssue, TableError, type TableIssue, tableIssue } from '../table-issue.js';
import type { BoundColumn } from './bound-column.js';
import { dataRows } from './data-rows.js';
import { headerFinder } from './header-finder.js';
import { type HeaderMatcher, headerMatcher } from './headers.js';
import { hasCells, isBlankRow, type Line, type RowMerges, type RowStage } from './line.js';
import { mapHeaders } from './mapping.js';
import { checkHeaderRow, type ImportOptions, isSkipped } from './options.js';
import { groupPathsOf } from './record-grouper.js';
import { type TableBody, tableBody } from './table-body.js';
import { unnamedColumns } from './unnamed-columns.js';
import { widthCheck } from './width-check.js';

/** What the reader of a file knows of it before its first row. */
export interface SheetFacts {
  /** Is added to the message for a sheet with no header that matches. */
  hint?: string | undefined;
  /** Whether the file itself hints at decimal commas, as semicolons do. */
  suggestsCommas?: boolean;
  /** Only a workbook has it. */
  serialTime?: (serial: number) => number;
  /** For a sheet with cells whose value depends on the member that they fill. */
  fitCells?: (cells: readonly unknown[], columns: readonly BoundColumn[]) => Line;
}

/** Turns the rows of any kind of sheet into results: it finds the header, and hands the rows of data to a `TableBody`. */
export interface Importer {
  readonly matcher: HeaderMatcher;
  /** For the reader to fill in. */
  readonly sheet: SheetFacts;
  unmapped(): string[];
  readonly push: (line: Line, merges?: RowMerges) => void;
  /** With a limit on the rows that are held, it is due after each step of pushing. */
  catchUp(): Iterable<undefined>;
  end(): Steps<void>;
  /** Makes a `TableError` of a `FileError`, after it has bound the rows that were held before it. */
  fail(error: unknown): Steps<TableError>;
}

/** `maxHeldRows` is how many rows may be held back while a column's way of writing is unclear. */
export function importerOf<S extends Schema>(
  schema: S,
  options: ImportOptions,
  take: (result: Result<S, TableIssue>) => void,
  maxHeldRows: number,
): Importer {
  const { headerRow, locale, timeZone, separator = DEFAULT_SEPARATOR, blanks, messages } = options;
  checkHeaderRow(options);
  const root = modelOf(schema);
  const matcher = headerMatcher(root, options.columns);
  const finder = headerFinder(matcher, headerRow);
  const groupBy = options.groupBy === undefined ? undefined : groupPathsOf(root, options.groupBy);
  const stated = withDateFormat(withTimeZone(conventionsOf(locale), timeZone), options.dateFormat);
  const sheet: SheetFacts = {};
  let unmapped: string[] = [];
  let body: TableBody | undefined;
  let rows: RowStage | undefined;
  let hasSkippedRow = false;
  let rowCount = 0;

  function push(line: Line, merges?: RowMerges): void {
    rowCount++;
    if (options.header === false) return pushWithoutHeader(rowCount, line);
    if (rows) return rows.push(rowCount, line, merges);
    const isSettled = finder.push({ row: rowCount, line, merges });
    if (isSettled) useHeader();
  }

  /** The first row that is read says how wide the table is. */
  function pushWithoutHeader(row: number, line: Line): void {
    if (hasCells(line)) {
      if (isBlankRow(line)) return;
      if (isSkipped(line, row, options)) {
        hasSkippedRow = true;
        return;
      }
      rows ??= begin(row, [], line.length);
    } else if (!rows) throw new TableError([faultAt(messages, line, row)]);
    rows.push(row, line);
  }

  function useHeader(): void {
    const best = finder.best();
    // A header with a bad quote is a better thing to report than that no header matches.
    const [top] = finder.held;
    if (top && !hasCells(top.line) && !best?.matches && !sheet.hint)
      throw new TableError([faultAt(messages, top.line, top.row)]);
    const header = best ?? { row: headerRow ?? 1, headers: [] };
    const next = begin(header.row, header.headers, header.headers.length);
    rows = dataRows(header, matcher, body!.columns, options, next);
    for (const { row, line, merges } of finder.held.splice(0))
      if (row > header.row) rows.push(row, line, merges);
  }

  /** Maps the columns, and gives the stage that takes the rows of data. */
  function begin(row: number, found: readonly string[], width: number): RowStage {
    const { hint = '', suggestsCommas = false, serialTime, fitCells } = sheet;
    // A row of a workbook ends with its last value, so a column that is named by its letter may lie beyond the header.
    const length = serialTime ? Math.max(width, matcher.letteredWidth) : width;
    const headers = Array.from({ length }, (_, index) => found[index] ?? '');
    const mapping = mapHeaders(matcher, headers, row, hint, messages);
    unmapped = mapping.unmapped;
    const noteUnnamed = unnamedColumns(matcher, headers, unmapped);
    const conventions = { ...stated, isUniform: true, readNumber: readingsInFile, serialTime };
    const settings = { conventions, separator, suggestsCommas, messages, blanks, groupBy, maxHeldRows };
    const bound = tableBody(root, { row, headers, paths: mapping.paths }, settings, take);
    body = bound;

    function bind(at: number, line: Line): void {
      if (!hasCells(line)) return bound.push(at, line);
      const cells = options.trim ? line.map((cell) => (typeof cell === 'string' ? cell.trim() : cell)) : line;
      noteUnnamed(cells);
      bound.push(at, fitCells ? fitCells(cells, bound.columns) : cells);
    }
    // A workbook's cells have addresses, so none can have been pushed aside.
    return widthCheck(serialTime ? Infinity : length, bind);
  }

  function* finish(badRow?: number): Steps<void> {
    rows?.flush();
    if (body) yield* body.end(badRow);
  }

  function* end(): Steps<void> {
    if (!rows && hasSkippedRow) rows = begin(rowCount, [], matcher.letteredWidth);
    if (!rows) useHeader();
    yield* finish();
  }

  function* fail(error: unknown): Steps<TableError> {
    if (error instanceof TableError) {
      yield* finish();
      // Only an error of the header says itself what is unmapped.
      return rows ? new TableError(error.issues, unmapped) : error;
    }
    if (!(error instanceof FileError)) throw error;
    const row = rowCount + 1;
    try {
      if (!rows && finder.best()?.isSure) useHeader();
    } catch {
      // The first error is the one to report.
    }
    yield* finish(row);
    const issue = fileIssue(messages, error);
    return new TableError([error.isOfRow ? tableIssue(messages, issue, row) : { ...issue, row }], unmapped);
  }

  return { matcher, sheet, unmapped: () => unmapped, push, catchUp: () => body?.catchUp() ?? [], end, fail };
}
