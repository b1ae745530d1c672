import { conventionsOf } from '../../text/conventions.js';
import { type HeaderMatcher, MAX_TITLE_ROWS } from '../import/headers.js';
import type { ImportOptions } from '../import/options.js';
import { checkMarks, type StatedMarks } from './cell-syntax.js';
import { evenestOf, hasDecimalComma } from './evenest-delimiter.js';
import { type Dialect, MAX_RECORD_LENGTH, recordsIn } from './records.js';

const DELIMITERS = [',', ';', '\t', '|'];

/** How much text settles the delimiter where there is no schema. */
const SAMPLE_LENGTH = 2 ** 15;

export interface FoundDialect extends Dialect {
  /** Whether the file has one column and shows no delimiter, so that a comma may be part of a cell. */
  readonly isOneColumn: boolean;
}

/** How a line does as the header in one dialect. */
interface HeaderTrial {
  readonly dialect: Dialect;
  readonly matches: number;
  readonly width: number;
  readonly isSure: boolean;
}

/** Finds the delimiter: the one under which some line near the top makes the best header, or else the evenest rows. */
export class DialectFinder {
  /** The text so far, without a `sep=` line, which a spreadsheet does not show as a row. */
  head = '';
  private lineStart = 0;
  private lineCount = 0;
  private stated: string | undefined;
  /** The best line with each delimiter, and the best of those. */
  private readonly trials = new Map<string, HeaderTrial>();
  private best: HeaderTrial | undefined;
  private hasRowBelowBest = false;

  constructor(
    private readonly matcher: HeaderMatcher | undefined,
    private readonly options: StatedMarks & ImportOptions,
  ) {
    checkMarks(options);
    this.stated = options.delimiter;
  }

  /** The dialect, once there is enough text to tell. */
  push(chunk: string, isLast: boolean): FoundDialect | undefined {
    this.head += this.head === '' && this.lineCount === 0 ? chunk.replace(/^\ufeff+/, '') : chunk;
    if (!isLast && !/[\r\n]/.test(chunk) && this.head.length <= MAX_RECORD_LENGTH) return undefined;
    if (!this.matcher && !isLast && this.head.length < SAMPLE_LENGTH) return undefined;
    // No line above this row is the header, as a row has one line or more.
    const firstRow = this.options.headerRow ?? 1;
    const lastLine = firstRow + MAX_TITLE_ROWS;
    const lineEnd = isLast ? /\r\n?|\n|$/g : /\r\n|\r(?!$)|\n/g;
    while (this.lineCount < lastLine && this.lineStart < this.head.length) {
      lineEnd.lastIndex = this.lineStart;
      const end = lineEnd.exec(this.head);
      if (!end || end.index > MAX_RECORD_LENGTH) break;
      const line = this.head.slice(this.lineStart, end.index);
      this.lineStart = end.index + end[0].length;
      const declared = this.lineCount === 0 ? /^sep=([^"])\1*$/i.exec(line) : null;
      this.lineCount++;
      if (declared) {
        this.stated ??= declared[1]!;
        this.head = this.head.slice(this.lineStart);
        this.lineStart = 0;
        continue;
      }
      if (this.lineCount >= firstRow) this.tryAsHeader(line);
      if (this.best?.isSure && (this.best.width > 1 || this.stated)) return this.found(isLast);
    }
    // A header of one cell may be a title, so the lines at hand are tried too. A stream waits for one of them only.
    const isSure = this.best?.isSure && this.hasRowBelowBest;
    const isOver = isSure || isLast || this.lineCount >= lastLine || this.head.length > MAX_RECORD_LENGTH;
    return isOver ? this.found(isLast) : undefined;
  }

  private get candidates(): Dialect[] {
    const { quote = '"', escape } = this.options;
    const delimiters = this.stated
      ? [this.stated]
      : DELIMITERS.filter((mark) => mark !== quote && mark !== escape);
    return delimiters.map(
      (delimiter) => this.trials.get(delimiter)?.dialect ?? { delimiter, quote, escape, isPadded: false },
    );
  }

  private tryAsHeader(line: string): void {
    const isBelowSure = this.best?.isSure;
    if (line.trim() !== '') this.hasRowBelowBest = true;
    for (const candidate of this.candidates) {
      const trial = this.trialOf(line, candidate);
      // One cell is sure only if the schema has one field, or takes any header. In the second case, all rows match.
      if (!trial || (isBelowSure && trial.matches > 1)) continue;
      if (beats(trial, this.trials.get(candidate.delimiter))) this.trials.set(candidate.delimiter, trial);
      if (!beats(trial, this.best)) continue;
      this.best = trial;
      this.hasRowBelowBest = false;
    }
  }

  /** A delimiter that meets a bad quote has no trial. */
  private trialOf(line: string, candidate: Dialect): HeaderTrial | undefined {
    const bare = { ...candidate, isPadded: false };
    const padded = { ...candidate, isPadded: true };
    const bareCells = cellsOf(line, bare);
    const isPadded = bareCells !== undefined && isPaddedLine(bareCells);
    const cells = isPadded ? cellsOf(line, padded) : bareCells;
    if (!cells) return undefined;
    const fit = this.options.header === false ? undefined : this.matcher?.fit(cells);
    const { matches = 0, isSure = false } = fit ?? {};
    return { dialect: isPadded ? padded : bare, matches, width: cells.length, isSure };
  }

  private found(isLast: boolean): FoundDialect {
    const { best, candidates, matcher, stated } = this;
    const mayBeOneColumn = !stated && (matcher?.letteredWidth ?? 0) <= 1;
    if (best?.matches) return { ...best.dialect, isOneColumn: mayBeOneColumn && best.width === 1 };
    const sample = this.head.slice(0, matcher ? Math.min(this.lineStart, MAX_RECORD_LENGTH) : SAMPLE_LENGTH);
    const isWhole = isLast && sample.length === this.head.length;
    // Where all else is equal, a preview takes commas for text, and an import for the delimiter.
    const evenest = evenestOf(matcher ? candidates.toReversed() : candidates, sample, isWhole);
    const dialect = evenest ?? candidates[0]!;
    return { ...dialect, isOneColumn: mayBeOneColumn && this.isColumnOfNumbers(sample) };
  }

  /** Whether each comma is a decimal mark, and a header of one cell or else the locale bears that out. */
  private isColumnOfNumbers(sample: string): boolean {
    const { header, locale } = this.options;
    const lines = sample.split(/[\r\n]+/, MAX_TITLE_ROWS);
    const isBorneOut = header === false ? conventionsOf(locale).decimal === ',' : !lines[0]!.includes(',');
    return (
      isBorneOut &&
      lines.every((line) => !/[;\t|]/.test(line) && (!line.includes(',') || hasDecimalComma(line)))
    );
  }
}

/** Among lines that match as well, the one with more cells does better. */
function beats(trial: HeaderTrial, other: HeaderTrial | undefined): boolean {
  if (!other) return true;
  return trial.matches === other.matches ? trial.width > other.width : trial.matches > other.matches;
}

function cellsOf(line: string, dialect: Dialect): string[] | undefined {
  const isWhole = true;
  let [record = []] = recordsIn(line, dialect, isWhole);
  // A header's cell may go on in the next line.
  if (record === 'unclosed' && line.length < MAX_RECORD_LENGTH)
    [record = []] = recordsIn(`${line}${dialect.quote}`, dialect, isWhole);
  return typeof record === 'string' ? undefined : record;
}

function isPaddedLine(cells: readonly string[]): boolean {
  return cells.length > 1 && cells.slice(1).every((cell) => cell.startsWith(' '));
}
