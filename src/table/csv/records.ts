import escapeRegExp from 'lodash/escapeRegExp.js';
import Papa from 'papaparse';
import { FileError } from '../../io/file-error.js';
import { closingQuote } from '../quotes.js';

export const MAX_RECORD_LENGTH = 1_000_000;
/** A run is the records with the same line end that go to papaparse together, as one slice of the text. */
const RUN_LENGTH = 8192;

export interface Dialect {
  readonly delimiter: string;
  /** Whether the spaces after a delimiter are only there for the eye. */
  readonly isPadded: boolean;
}

type BadQuote = 'unclosed' | 'stray';

/** The cells of a record, or what is wrong with its quotes. */
export type CsvRecord = string[] | BadQuote;

/**
 * Finds where records end, and has papaparse split them into cells. Left to itself, papaparse takes one kind of
 * line end only, and lets one bad quote swallow the rows after it.
 */
export class RecordReader {
  private rest = '';
  private readonly quoteOrLineEnd = /["\r\n]/g;
  private readonly padding: RegExp | undefined;
  /** Set by `endOfRecord`. */
  private badQuote: BadQuote | undefined;

  constructor(private readonly dialect: Dialect) {
    const mark = escapeRegExp(dialect.delimiter);
    this.padding = dialect.isPadded ? new RegExp(`(^|${mark}) *("[^"]*(?:""[^"]*)*")?`, 'g') : undefined;
  }

  /** Gives `take` each record that is now complete. */
  push(chunk: string, isLast: boolean, take: (record: CsvRecord) => void): void {
    const text = this.rest + chunk;
    // Without a line end nothing is complete, and looking again would make many small pieces cost their square.
    const mayEnd = isLast || /[\r\n]/.test(chunk) || text.length > MAX_RECORD_LENGTH;
    let runStart = 0;
    let start = 0;
    let newline = '\n';
    const flushRun = (): void => {
      const run = text.slice(runStart, start);
      runStart = start;
      if (run === '') return;
      // The last record of a file may lack its line end.
      const closedRun = start > text.length ? run + newline : run;
      for (const record of this.split(closedRun, newline)) take(record);
    };
    // Runs for each record, so its state stays in local variables.
    while (mayEnd && start < text.length) {
      const end = this.endOfRecord(text, start, isLast);
      const length = (end < 0 ? text.length - 1 : end) - start;
      if (length > MAX_RECORD_LENGTH) {
        flushRun();
        throw recordTooLong();
      }
      // A CR at the very end may be half of a CRLF.
      if (end < 0 || (!isLast && end === text.length - 1 && text[end] === '\r')) break;
      const lineEnd = lineEndAt(text, end);
      if (this.badQuote || this.padding || lineEnd !== newline || start - runStart > RUN_LENGTH) flushRun();
      newline = lineEnd;
      start = end + lineEnd.length;
      if (!this.badQuote) continue;
      runStart = start;
      take(this.badQuote);
    }
    this.rest = start === 0 ? text : text.slice(start);
    flushRun();
  }

  private split(run: string, newline: string): string[][] {
    const parser = new Papa.Parser({
      delimiter: this.dialect.delimiter,
      newline: newline as '\n',
      fastMode: false,
    });
    return parser.parse(this.padding ? run.replace(this.padding, '$1$2') : run, 0, true).data;
  }

  /** The offset of the line end that closes the record at `start`, or -1 if more text is needed. */
  private endOfRecord(text: string, start: number, isLast: boolean): number {
    const { quoteOrLineEnd } = this;
    const { delimiter, isPadded } = this.dialect;
    this.badQuote = undefined;
    quoteOrLineEnd.lastIndex = start;
    while (quoteOrLineEnd.test(text)) {
      const at = quoteOrLineEnd.lastIndex - 1;
      if (text[at] !== '"') return at;
      let before = at;
      while (isPadded && before > start && text[before - 1] === ' ') before--;
      // A quote within a bare cell, as in 5" disk, is only a character. After a bad quote, all are.
      if (this.badQuote || (before > start && text[before - 1] !== delimiter)) continue;
      const close = closingQuote(text, at);
      let after = close + 1;
      while (text[after] === ' ' && delimiter !== ' ') after++;
      if ((close < 0 || after === text.length) && !isLast) return -1;
      const endsCell =
        after === text.length || text[after] === delimiter || text[after] === '\r' || text[after] === '\n';
      if (close >= 0 && endsCell) quoteOrLineEnd.lastIndex = after;
      else this.badQuote = close < 0 || /[\r\n]/.test(text.slice(at, close)) ? 'unclosed' : 'stray';
    }
    return isLast ? text.length : -1;
  }
}

function lineEndAt(text: string, at: number): string {
  if (text[at] !== '\r') return '\n';
  return text[at + 1] === '\n' ? '\r\n' : '\r';
}

function recordTooLong(): FileError {
  const message = `The row is longer than ${MAX_RECORD_LENGTH} characters. Look for a quote that is never closed.`;
  const isOfRow = true;
  return new FileError('limit', message, isOfRow);
}
