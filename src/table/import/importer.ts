import { FileError } from '../../io/file-error.js';
import { type Outcome, resultOf, toPublicIssue } from '../../schema/bind/check.js';
import { modelOf } from '../../schema/model/model-of.js';
import type { Issue, PlacedIssue, Result } from '../../schema/result.js';
import { AsyncSchemaError, type Schema } from '../../schema/zod.js';
import { conventionsOf, NEUTRAL } from '../../text/conventions.js';
import { textOf } from '../../text/text-of.js';
import { ValueIssue } from '../../text/value-issue.js';
import { columnLetter } from '../column-letters.js';
import { DEFAULT_SEPARATOR } from '../joined-list.js';
import { TableError, type TableIssue, tableIssue } from '../table-issue.js';
import { type ColumnMap, HeaderMatcher, MAX_TITLE_ROWS } from './headers.js';
import { mapHeaders } from './mapping.js';
import { RowBinder, type RowSettings } from './row-binder.js';

export interface ImportOptions {
  /** `{ header: path }`, for headers that match no path, label or alias. A picker's value will do too. */
  columns?: ColumnMap | undefined;
  /** `false` for a file without a header row, whose `columns` go by letter: `{ $A: 'id' }`. */
  header?: boolean | undefined;
  /** Settles `1,234` and `03/04/2024`. Without it, the rest of the column does. */
  locale?: string | undefined;
  /** What stands between the values of a list in one cell. The default is a comma. */
  separator?: string | undefined;
}

/** A row's cells, or why it has none. */
type Line = readonly unknown[] | Issue;

/** Turns the rows of any kind of sheet into results: it finds the header, and binds what follows. */
export class Importer<S extends Schema> {
  readonly matcher: HeaderMatcher;
  settings: RowSettings;
  /** Is added to the message for a sheet with no header that matches. */
  hint = '';
  unmapped: string[] | undefined;
  /** The row that does best as the header. */
  bestHeader = { at: -1, matches: -1, isSure: false };
  private headers: string[] = [];
  private binder: RowBinder | undefined;
  /** How many cells a row may have. */
  private width: number | undefined;
  /** The rows not yet bound, and the number of the first. */
  private held: Line[] = [];
  private firstHeldRow = 1;
  private readonly hasHeader: boolean;
  /** The most cells that a row above the header has filled. */
  private widest = 0;
  /** The columns with no header and no path that have been blank so far. */
  private readonly unnamed = new Set<number>();

  constructor(
    schema: S,
    { columns, header = true, locale, separator = DEFAULT_SEPARATOR }: ImportOptions,
    private readonly take: (result: Result<S, TableIssue>) => void,
    /** How many rows may be held back while a column's way of writing is unclear. */
    private maxHeldRows: number,
  ) {
    this.matcher = new HeaderMatcher(modelOf(schema), columns);
    this.settings = {
      conventions: { ...conventionsOf(locale), isUniform: true },
      separator,
      suggestsCommas: false,
    };
    this.hasHeader = header;
  }

  get nextRow(): number {
    return this.firstHeldRow + this.held.length;
  }

  push(line: Line): void {
    if (!this.binder) return this.seekHeader(line);
    const fitsWidth = Array.isArray(line) && line.length <= (this.width ?? line.length);
    const isAmbiguous = fitsWidth ? this.binder.observe(line) : false;
    // Once the limit is reached, no row is held again.
    if (this.held.length >= this.maxHeldRows) this.maxHeldRows = 0;
    // Rows come out in order, so one that is held holds back those after it.
    if ((isAmbiguous || this.held.length > 0) && this.mayHold()) {
      this.held.push(line);
      return;
    }
    if (this.held.length > 0) this.emitHeld();
    this.emit(line);
  }

  end(): void {
    if (!this.binder) this.useHeader(Math.max(this.bestHeader.at, 0));
    this.emitHeld();
  }

  /** Makes a `TableError` of a `FileError`, after it has bound the rows that were held before it. */
  fail(error: unknown): TableError {
    if (error instanceof TableError) return error;
    if (!(error instanceof FileError)) throw error;
    const { nextRow } = this;
    if (this.binder) this.emitHeld();
    const issue = { path: '', code: error.code, message: error.message };
    return new TableError(
      [error.isOfRow ? tableIssue(issue, nextRow) : { ...issue, row: nextRow }],
      this.unmapped,
    );
  }

  private mayHold(): boolean {
    // A whole file waits to the end, since even a settled column may yet contradict itself.
    if (this.maxHeldRows === Infinity) return true;
    return this.maxHeldRows > 0 && this.binder!.isInDoubt;
  }

  private seekHeader(line: Line): void {
    this.held.push(line);
    const cells = Array.isArray(line) && !line.every(isBlank) ? line.map(headerText) : undefined;
    if (cells && !this.hasHeader) return this.useHeader(this.held.length - 1);
    const fit = cells && this.matcher.fit(cells);
    const filled = cells?.filter(Boolean).length ?? 0;
    // Below a row as wide as itself, one match is more likely a value than a header.
    const isChance = fit?.matches === 1 && filled > 1 && filled <= this.widest;
    this.widest = Math.max(this.widest, filled);
    if (fit && !isChance && (fit.isSure || fit.matches > this.bestHeader.matches))
      this.bestHeader = { at: this.held.length - 1, ...fit };
    if (this.bestHeader.isSure || (this.held.length > MAX_TITLE_ROWS && this.bestHeader.at >= 0))
      this.useHeader(this.bestHeader.at);
  }

  /** Takes the held row at `at` as the header, and binds the rows below it. */
  private useHeader(at: number): void {
    const line = this.held[at] ?? [];
    const next = this.hasHeader ? at + 1 : at;
    const rest = this.held.slice(next);
    // A header with a bad quote is a better thing to report than that no header matches.
    const [top = []] = this.held;
    if (this.bestHeader.matches <= 0 && !Array.isArray(top) && this.hint === '')
      throw new TableError([tableIssue(top as Issue, 1)]);
    const cells = Array.isArray(line) ? line : [];
    this.headers = cells.map((cell) => (this.hasHeader ? headerText(cell) : ''));
    const { paths, unmapped } = mapHeaders(this.matcher, this.headers, this.firstHeldRow + at, this.hint);
    this.unmapped = unmapped;
    this.headers.forEach((header, index) => {
      if (header === '' && this.matcher.matchAt(index, header).length === 0) this.unnamed.add(index);
    });
    this.binder = new RowBinder(this.matcher.root, paths, this.settings);
    this.held = [];
    this.firstHeldRow += next;
    for (const later of rest) this.push(later);
  }

  private emitHeld(): void {
    for (const line of this.held.splice(0)) this.emit(line);
  }

  private emit(line: Line): void {
    const result = this.resultFor(line, this.firstHeldRow++);
    if (result) this.take(result);
  }

  private resultFor(line: Line, row: number): Result<S, TableIssue> | undefined {
    if (!Array.isArray(line)) return failedRow(row, line as Issue);
    if (line.every(isBlank)) return undefined;
    const { headers } = this;
    // Some programs end every row but the header with a delimiter.
    const hasExtra = line.length > headers.length && !line.slice(headers.length).every(isBlank);
    if (!hasExtra) this.width ??= Math.max(line.length, headers.length);
    if (hasExtra || line.length > this.width!) {
      const message = `There are ${line.length} cells, and the header has ${headers.length}. Quote any cell that holds the delimiter, or pass the right delimiter.`;
      return failedRow(row, { path: '', code: 'too_many_cells', message });
    }
    this.reportUnnamed(line);
    return this.bind(line, row);
  }

  /** A column without a header counts as unmapped from its first value on. */
  private reportUnnamed(line: readonly unknown[]): void {
    for (const index of this.unnamed) {
      if (isBlank(line[index])) continue;
      this.unnamed.delete(index);
      this.unmapped!.push(`(column ${columnLetter(index)})`);
    }
  }

  private bind(line: readonly unknown[], row: number): Result<S, TableIssue> {
    const binder = this.binder!;
    let outcome: Outcome;
    try {
      outcome = binder.bind(line);
    } catch (error) {
      if (error instanceof AsyncSchemaError) throw error;
      return failedRow(row, {
        path: '',
        code: 'unchecked',
        message: `The schema threw on this row: ${error instanceof Error ? error.message : String(error)}`,
      });
    }
    return resultOf(outcome, (issue: PlacedIssue) => {
      const index = binder.input.originOf(issue);
      return tableIssue(toPublicIssue(issue), row, index, this.headers[index]);
    });
  }
}

function failedRow<S extends Schema>(row: number, issue: Issue): Result<S, TableIssue> {
  return { success: false, issues: [tableIssue(issue, row)], partial: {} as never };
}

function isBlank(cell: unknown): boolean {
  return cell == null || (typeof cell === 'string' && cell.trim() === '');
}

function headerText(cell: unknown): string {
  return cell instanceof ValueIssue ? '' : textOf(cell, NEUTRAL).trim();
}
