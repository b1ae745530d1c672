import Papa from 'papaparse';
import { type HeaderMatcher, MAX_TITLE_ROWS } from '../import/headers.js';
import { type Dialect, MAX_RECORD_LENGTH } from './records.js';

const DELIMITERS = [',', ';', '\t', '|'];

/** Finds the delimiter: the one under which some line near the top makes the best header. */
export class DialectFinder {
  /** The text so far, without a `sep=` line, which a spreadsheet does not show as a row. */
  head = '';
  private scanned = 0;
  private lines = 0;
  private best = { delimiter: ',', isPadded: false, score: -1 };

  constructor(
    private readonly matcher: HeaderMatcher,
    private delimiter: string | undefined,
  ) {}

  /** The dialect, once there is enough text to tell. */
  push(chunk: string, isLast: boolean): Dialect | undefined {
    this.head += this.head === '' && this.lines === 0 ? chunk.replace(/^\ufeff+/, '') : chunk;
    if (!isLast && !/[\r\n]/.test(chunk) && this.head.length <= MAX_RECORD_LENGTH) return undefined;
    const lineEnd = isLast ? /\r\n?|\n|$/g : /\r\n|\r(?!$)|\n/g;
    while (this.lines <= MAX_TITLE_ROWS && this.scanned < this.head.length) {
      lineEnd.lastIndex = this.scanned;
      const end = lineEnd.exec(this.head);
      if ((end?.index ?? this.head.length) > MAX_RECORD_LENGTH) break;
      if (!end) return undefined;
      const line = this.head.slice(this.scanned, end.index);
      this.scanned = end.index + end[0].length;
      const declared = this.lines++ === 0 ? /^sep=([^"])\1*$/i.exec(line) : null;
      if (declared) {
        this.delimiter ??= declared[1]!;
        [this.head, this.scanned] = [this.head.slice(this.scanned), 0];
      } else if (this.weigh(line)) return this.best;
    }
    const isOver = isLast || this.lines > MAX_TITLE_ROWS || this.head.length > MAX_RECORD_LENGTH;
    return isOver ? { ...this.best, delimiter: this.delimiter ?? this.best.delimiter } : undefined;
  }

  /** Says whether the line is surely the header. */
  private weigh(line: string): boolean {
    let isSure = false;
    for (const delimiter of this.delimiter ? [this.delimiter] : DELIMITERS) {
      const split = (text: string): string[] =>
        Papa.parse<string[]>(text, { delimiter, newline: '\n' }).data[0] ?? [];
      const [, ...later] = split(line);
      const isPadded = later.length > 0 && later.every((cell) => cell.startsWith(' '));
      const cells = split(isPadded ? line.split(`${delimiter} `).join(delimiter) : line);
      const fit = this.matcher.fit(cells);
      // Among lines that match as well, the one with more cells.
      const score = fit.matches + cells.length / (cells.length + 1);
      if (score <= this.best.score) continue;
      this.best = { delimiter, isPadded, score };
      isSure = fit.isSure;
    }
    return isSure;
  }
}
