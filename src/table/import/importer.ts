import { FileError } from '../../io/file-error.js';
import type { Segment } from '../../path/segment.js';
import { modelOf } from '../../schema/model/model-of.js';
import type { Result } from '../../schema/result.js';
import type { Schema } from '../../schema/zod.js';
import { conventionsOf, withTimeZone } from '../../text/conventions.js';
import { withDateFormat } from '../../text/date-reader.js';
import { readingsInFile } from '../../text/file-numbers.js';
import { DEFAULT_SEPARATOR } from '../joined-list.js';
import { faultAt, fileIssue, TableError, type TableIssue, tableIssue } from '../table-issue.js';
import type { BoundColumn } from './bound-column.js';
import { HeaderFinder } from './header-finder.js';
import { HeaderMatcher } from './headers.js';
import { LaterHeaders, secondHeader } from './later-headers.js';
import { cellText, hasCells, isBlankCell, type Line, type RowMerges } from './line.js';
import { mapHeaders } from './mapping.js';
import { NextTable } from './next-table.js';
import { checkHeaderRow, type ImportOptions } from './options.js';
import { groupPathsOf } from './record-grouper.js';
import type { RowSettings } from './row-binder.js';
import { TableBody } from './table-body.js';
import { UnnamedColumns } from './unnamed-columns.js';
import { WidthCheck } from './width-check.js';

/** Turns the rows of any kind of sheet into results: it finds the header, and hands the rows of data to a `TableBody`. */
export class Importer<S extends Schema> {
  readonly matcher: HeaderMatcher;
  settings: RowSettings;
  /** Is added to the message for a sheet with no header that matches. */
  hint = '';
  unmapped: string[] | undefined;
  /** For a sheet with cells whose value depends on the member that they fill. */
  fitCells: ((cells: readonly unknown[], columns: readonly BoundColumn[]) => Line) | undefined;
  private readonly finder: HeaderFinder;
  private readonly groupBy: (readonly Segment[])[] | undefined;
  private body: TableBody<S> | undefined;
  private laterHeaders: LaterHeaders | undefined;
  private nextTable: NextTable | undefined;
  private hasSkippedTop = false;
  private widthCheck: WidthCheck | undefined;
  private unnamed: UnnamedColumns | undefined;

  private rowCount = 0;
  /** The row that is being read, while one is. */
  private currentRow: number | undefined;
  private lastHeaderRow = 0;
  private lastBlankRow = -1;

  constructor(
    schema: S,
    private readonly options: ImportOptions,
    private readonly take: (result: Result<S, TableIssue>) => void,
    /** How many rows may be held back while a column's way of writing is unclear. */
    private readonly maxHeldRows: number,
  ) {
    const { columns, headerRow, locale, timeZone, separator = DEFAULT_SEPARATOR, blanks, groupBy } = options;
    checkHeaderRow(options);
    this.matcher = new HeaderMatcher(modelOf(schema), columns);
    this.finder = new HeaderFinder(this.matcher, headerRow);
    this.groupBy = groupBy === undefined ? undefined : groupPathsOf(this.matcher.root, groupBy);
    const conventions = {
      ...withDateFormat(withTimeZone(conventionsOf(locale), timeZone), options.dateFormat),
      isUniform: true,
      readNumber: readingsInFile,
    };
    this.settings = { conventions, separator, suggestsCommas: false, messages: options.messages, blanks };
  }

  /** How well the row that does best as the header fits. */
  get bestHeader(): { matches: number; isSure: boolean } {
    return this.finder.best ?? { matches: -1, isSure: false };
  }

  push(line: Line, merges?: RowMerges): void {
    const row = ++this.rowCount;
    if (this.body) return this.pushData(row, line, merges);
    if (this.options.header === false) return this.pushTop(row, line);
    const isSettled = this.finder.push({ row, line, merges });
    if (isSettled) this.useHeader();
  }

  end(): void {
    if (!this.body && this.hasSkippedTop)
      this.begin(this.rowCount, Array(this.matcher.letteredWidth).fill(''));
    if (!this.body) this.useHeader();
    this.nextTable?.flush();
    this.widthCheck?.flush();
    this.body!.end();
  }

  /** Makes a `TableError` of a `FileError`, after it has bound the rows that were held before it. */
  fail(error: unknown): TableError {
    if (error instanceof TableError) return error;
    if (!(error instanceof FileError)) throw error;
    const row = this.currentRow ?? this.rowCount + 1;
    try {
      if (!this.body && this.finder.best?.isSure) this.useHeader();
    } catch {
      // The first error is the one to report.
    }
    if (error.code !== 'second_header') this.nextTable?.flush();
    this.widthCheck?.flush();
    this.body?.end(error.code === 'second_header' ? undefined : row);
    const { messages } = this.options;
    const issue = fileIssue(messages, error);
    return new TableError(
      [error.isOfRow ? tableIssue(messages, issue, row) : { ...issue, row }],
      this.unmapped,
    );
  }

  /** Without a header, the first row that is read says how wide the table is. */
  private pushTop(row: number, line: Line): void {
    if (!hasCells(line)) throw new TableError([faultAt(this.options.messages, line, row)]);
    if (line.every(isBlankCell)) return;
    if (!this.isData(row, line, undefined)) {
      this.hasSkippedTop = true;
      return;
    }
    this.begin(
      row,
      Array.from(line, () => ''),
    );
    this.pushTrimmed(row, line);
  }

  private useHeader(): void {
    const { best, held } = this.finder;
    // A header with a bad quote is a better thing to report than that no header matches.
    const [top] = held;
    if (top && !hasCells(top.line) && !best?.matches && this.hint === '')
      throw new TableError([faultAt(this.options.messages, top.line, top.row)]);
    const headerRow = best?.row ?? this.options.headerRow ?? 1;
    const headers = best?.headers ?? [];
    this.begin(headerRow, headers);
    this.lastHeaderRow = headerRow;
    this.laterHeaders = new LaterHeaders(this.matcher, headers, this.body!, best?.halves);
    this.nextTable = new NextTable(this.body!.columns, (row, cells) => this.pushTrimmed(row, cells));
    for (const { row, line, merges } of held.splice(0)) if (row > headerRow) this.pushData(row, line, merges);
  }

  private begin(row: number, found: readonly string[]): void {
    const { matcher, settings } = this;
    // A row of a workbook ends with its last value, so a column that is named by its letter may lie beyond the header.
    const width = settings.conventions.serialTime
      ? Math.max(found.length, matcher.letteredWidth)
      : found.length;
    const headers = Array.from({ length: width }, (_, index) => found[index] ?? '');
    const { paths, unmapped } = mapHeaders(matcher, headers, row, this.hint, settings.messages);
    this.unmapped = unmapped;
    this.unnamed = new UnnamedColumns(matcher, headers, unmapped);
    const body = new TableBody(
      matcher.root,
      { row, headers, paths },
      settings,
      this.groupBy,
      this.take,
      this.maxHeldRows,
    );
    this.body = body;
    // A workbook's cells have addresses, so none can have been pushed aside.
    if (!settings.conventions.serialTime)
      this.widthCheck = new WidthCheck(headers.length, (at, line) => this.pushChecked(at, line));
  }

  private pushData(row: number, line: Line, merges: RowMerges | undefined): void {
    this.currentRow = row;
    if (!hasCells(line)) {
      this.nextTable?.flush();
      this.pushTrimmed(row, line);
    } else if (this.isData(row, line, merges)) this.pushCells(row, line);
    this.currentRow = undefined;
  }

  private pushCells(row: number, cells: readonly unknown[]): void {
    const { nextTable, lastBlankRow } = this;
    // A row of units may stand apart below the header, so only a blank row below data counts.
    const isAfterBlank = lastBlankRow === row - 1 && lastBlankRow > this.lastHeaderRow + 1;
    if (!nextTable || !(isAfterBlank || nextTable.isWaiting)) return this.pushTrimmed(row, cells);
    this.currentRow = nextTable.push(row, cells, { isAfterBlank });
    if (this.currentRow !== undefined) throw secondHeader();
  }

  private pushTrimmed(row: number, line: Line): void {
    const trimmed =
      this.options.trim && hasCells(line)
        ? line.map((cell) => (typeof cell === 'string' ? cell.trim() : cell))
        : line;
    if (this.widthCheck) this.widthCheck.push(row, trimmed);
    else this.pushChecked(row, trimmed);
  }

  private isData(row: number, cells: readonly unknown[], merges: RowMerges | undefined): boolean {
    if (cells.every(isBlankCell)) {
      this.lastBlankRow = row;
      return false;
    }
    // A row that a header's cell is merged into is part of the header.
    const isMergedHeader =
      row === this.lastHeaderRow + 1 && merges !== undefined && merges.fromAbove.length > 0;
    if (!isMergedHeader && this.options.skip?.(Array.from(cells, cellText), row)) return false;
    const isHeader =
      isMergedHeader || this.laterHeaders?.isRepeat(cells, { isAfterBlank: this.lastBlankRow === row - 1 });
    if (isHeader) this.lastHeaderRow = row;
    return !isHeader;
  }

  private pushChecked(row: number, line: Line): void {
    if (hasCells(line)) this.unnamed!.observe(line);
    const body = this.body!;
    body.push(row, this.fitCells && hasCells(line) ? this.fitCells(line, body.columns) : line);
  }
}
