import Papa from 'papaparse';
import { type HeaderMatcher, MAX_TITLE_ROWS } from '../import/headers.js';
import { type Dialect, MAX_RECORD_LENGTH } from './records.js';

const DELIMITERS = [',', ';', '\t', '|'];

/** How much text settles the delimiter where there is no schema. */
const SAMPLE_LENGTH = 2 ** 15;

/** Finds the delimiter: the one under which some line near the top makes the best header, or else the evenest rows. */
export class DialectFinder {
  /** The text so far, without a `sep=` line, which a spreadsheet does not show as a row. */
  head = '';
  private lineStart = 0;
  private lineCount = 0;
  private best = { delimiter: ',', isPadded: false, score: -1 };

  constructor(
    private readonly matcher: HeaderMatcher | undefined,
    private delimiter: string | undefined,
    /** No line above this row is the header, as a row has one line or more. */
    private readonly firstRow = 1,
  ) {}

  /** The dialect, once there is enough text to tell. */
  push(chunk: string, isLast: boolean): Dialect | undefined {
    this.head += this.head === '' && this.lineCount === 0 ? chunk.replace(/^\ufeff+/, '') : chunk;
    if (!isLast && !/[\r\n]/.test(chunk) && this.head.length <= MAX_RECORD_LENGTH) return undefined;
    if (!this.matcher && !isLast && this.head.length < SAMPLE_LENGTH) return undefined;
    if (!this.matcher && !/^sep=/i.test(this.head))
      this.delimiter ??= evenestDelimiter(this.head.slice(0, SAMPLE_LENGTH));
    const lastLine = this.firstRow + MAX_TITLE_ROWS;
    const lineEnd = isLast ? /\r\n?|\n|$/g : /\r\n|\r(?!$)|\n/g;
    while (this.lineCount < lastLine && this.lineStart < this.head.length) {
      lineEnd.lastIndex = this.lineStart;
      const end = lineEnd.exec(this.head);
      if ((end?.index ?? this.head.length) > MAX_RECORD_LENGTH) break;
      if (!end) return undefined;
      const line = this.head.slice(this.lineStart, end.index);
      this.lineStart = end.index + end[0].length;
      const declared = this.lineCount === 0 ? /^sep=([^"])\1*$/i.exec(line) : null;
      this.lineCount++;
      if (declared) {
        this.delimiter ??= declared[1]!;
        this.head = this.head.slice(this.lineStart);
        this.lineStart = 0;
        continue;
      }
      if (this.lineCount < this.firstRow) continue;
      const { isSure } = this.tryAsHeader(line);
      if (isSure) return this.best;
    }
    const isOver = isLast || this.lineCount >= lastLine || this.head.length > MAX_RECORD_LENGTH;
    return isOver ? { ...this.best, delimiter: this.delimiter ?? this.best.delimiter } : undefined;
  }

  /** Splits the line at each delimiter, and keeps the best so far. `isSure` is whether the line is surely the header. */
  private tryAsHeader(line: string): { isSure: boolean } {
    let isSure = false;
    for (const delimiter of this.delimiter ? [this.delimiter] : DELIMITERS) {
      const split = (text: string): string[] =>
        Papa.parse<string[]>(text, { delimiter, newline: '\n' }).data[0] ?? [];
      const [, ...later] = split(line);
      const isPadded = later.length > 0 && later.every((cell) => cell.startsWith(' '));
      const cells = split(isPadded ? line.split(`${delimiter} `).join(delimiter) : line);
      const fit = this.matcher?.fit(cells) ?? { matches: 0, isSure: false };
      // Among lines that match as well, the one with more cells.
      const score = fit.matches + cells.length / (cells.length + 1);
      if (score <= this.best.score) continue;
      this.best = { delimiter, isPadded, score };
      isSure = fit.isSure;
    }
    return { isSure };
  }
}

/** The delimiter under which the most rows have the same number of cells. Commas lose a tie, since text holds them too. */
function evenestDelimiter(sample: string): string {
  const scores = DELIMITERS.map((delimiter) => {
    const rowsByWidth = new Map<number, number>();
    for (const { length } of Papa.parse<string[]>(sample, { delimiter, preview: 2 * MAX_TITLE_ROWS }).data) {
      if (length > 1) rowsByWidth.set(length, (rowsByWidth.get(length) ?? 0) + 1);
    }
    return Math.max(0, ...Array.from(rowsByWidth, ([width, rows]) => rows + width / (width + 1)));
  });
  const best = Math.max(...scores);
  return best === 0 ? ',' : DELIMITERS[scores.lastIndexOf(best)]!;
}
