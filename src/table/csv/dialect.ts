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
  /** The text so far, without a `sep=` line, which a spreadsheet does not show as a row. */
  readonly head: string;
}

/** How a line does as the header in one dialect. */
interface HeaderTrial {
  readonly dialect: Dialect;
  readonly matches: number;
  readonly width: number;
  readonly isSure: boolean;
}

/** Takes the next text, and gives the dialect once there is enough to tell. */
type DialectFinder = (chunk: string, isLast: boolean) => FoundDialect | undefined;

/** Finds the delimiter: the one under which some line near the top makes the best header, or else the evenest rows. */
export function dialectFinder(
  matcher: HeaderMatcher | undefined,
  options: StatedMarks & ImportOptions,
): DialectFinder {
  checkMarks(options);
  const { quote = '"', escape, header, locale } = options;
  // No line above this row is the header, as a row has one line or more.
  const firstRow = options.headerRow ?? 1;
  const lastLine = firstRow + MAX_TITLE_ROWS;
  /** The best line with each delimiter, and the best of those. */
  const trials = new Map<string, HeaderTrial>();
  let best: HeaderTrial | undefined;
  let hasRowBelowBest = false;
  let stated = options.delimiter;
  let head = '';
  let lineStart = 0;
  let lineCount = 0;

  function push(chunk: string, isLast: boolean): FoundDialect | undefined {
    head += head === '' && lineCount === 0 ? chunk.replace(/^\ufeff+/, '') : chunk;
    if (!isLast && !/[\r\n]/.test(chunk) && head.length <= MAX_RECORD_LENGTH) return undefined;
    if (!matcher && !isLast && head.length < SAMPLE_LENGTH) return undefined;
    const lineEnd = isLast ? /\r\n?|\n|$/g : /\r\n|\r(?!$)|\n/g;
    while (lineCount < lastLine && lineStart < head.length) {
      lineEnd.lastIndex = lineStart;
      const end = lineEnd.exec(head);
      if (!end || end.index > MAX_RECORD_LENGTH) break;
      const line = head.slice(lineStart, end.index);
      lineStart = end.index + end[0].length;
      const declared = lineCount === 0 ? /^sep=([^"])\1*$/i.exec(line) : null;
      lineCount++;
      if (declared) {
        stated ??= declared[1]!;
        head = head.slice(lineStart);
        lineStart = 0;
        continue;
      }
      if (lineCount >= firstRow) tryAsHeader(line);
      if (best?.isSure && (best.width > 1 || stated)) return found(isLast);
    }
    // A header of one cell may be a title, so the lines at hand are tried too. A stream waits for one of them only.
    const isSure = best?.isSure && hasRowBelowBest;
    const isOver = isSure || isLast || lineCount >= lastLine || head.length > MAX_RECORD_LENGTH;
    return isOver ? found(isLast) : undefined;
  }

  function candidates(): Dialect[] {
    const delimiters = stated ? [stated] : DELIMITERS.filter((mark) => mark !== quote && mark !== escape);
    return delimiters.map(
      (delimiter) => trials.get(delimiter)?.dialect ?? { delimiter, quote, escape, isPadded: false },
    );
  }

  function tryAsHeader(line: string): void {
    const isBelowSure = best?.isSure;
    if (line.trim() !== '') hasRowBelowBest = true;
    for (const candidate of candidates()) {
      const trial = trialOf(line, candidate);
      // One cell is sure only if the schema has one field, or takes any header. In the second case, all rows match.
      if (!trial || (isBelowSure && trial.matches > 1)) continue;
      if (beats(trial, trials.get(candidate.delimiter))) trials.set(candidate.delimiter, trial);
      if (!beats(trial, best)) continue;
      best = trial;
      hasRowBelowBest = false;
    }
  }

  /** A delimiter that meets a bad quote has no trial. */
  function trialOf(line: string, candidate: Dialect): HeaderTrial | undefined {
    const bare = cellsOf(line, { ...candidate, isPadded: false });
    const dialect = { ...candidate, isPadded: bare !== undefined && isPaddedLine(bare) };
    const cells = dialect.isPadded ? cellsOf(line, dialect) : bare;
    if (!cells) return undefined;
    const fit = header === false ? undefined : matcher?.fit(cells);
    const { matches = 0, isSure = false } = fit ?? {};
    return { dialect, matches, width: cells.length, isSure };
  }

  function found(isLast: boolean): FoundDialect {
    const mayBeOneColumn = !stated && (matcher?.letteredWidth ?? 0) <= 1;
    if (best?.matches) return { ...best.dialect, head, isOneColumn: mayBeOneColumn && best.width === 1 };
    const sample = head.slice(0, matcher ? Math.min(lineStart, MAX_RECORD_LENGTH) : SAMPLE_LENGTH);
    const isWhole = isLast && sample.length === head.length;
    // Where all else is equal, a preview takes commas for text, and an import for the delimiter.
    const all = candidates();
    const dialect = evenestOf(matcher ? all.toReversed() : all, sample, isWhole) ?? all[0]!;
    return { ...dialect, head, isOneColumn: mayBeOneColumn && isColumnOfNumbers(sample) };
  }

  /** Whether each comma is a decimal mark, and a header of one cell or else the locale bears that out. */
  function isColumnOfNumbers(sample: string): boolean {
    const lines = sample.split(/[\r\n]+/, MAX_TITLE_ROWS);
    const isBorneOut = header === false ? conventionsOf(locale).decimal === ',' : !lines[0]!.includes(',');
    return (
      isBorneOut &&
      lines.every((line) => !/[;\t|]/.test(line) && (!line.includes(',') || hasDecimalComma(line)))
    );
  }

  return push;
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
