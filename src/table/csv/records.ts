import escapeRegExp from 'lodash/escapeRegExp.js';
import Papa from 'papaparse';
import { FileError } from '../../io/file-error.js';
import { closingQuote } from '../quotes.js';

export const MAX_RECORD_LENGTH = 1_000_000;
const RUN_LENGTH = 8192;

export interface Dialect {
  readonly delimiter: string;
  /** Whether the spaces after a delimiter are only there for the eye. */
  readonly isPadded: boolean;
}

/** The cells of a record, or what is wrong with its quotes. */
export type Fields = string[] | 'unclosed' | 'stray';

/**
 * Finds where records end, and has papaparse split them into cells. Left to itself, papaparse takes one kind of
 * line end only, and lets one bad quote swallow the rows after it.
 */
export class RecordReader {
  private rest = '';
  private readonly special = /["\r\n]/g;
  private readonly padding: RegExp | undefined;
  /** Set by `endOfRecord`. */
  private badQuote: Exclude<Fields, string[]> | undefined;

  constructor(private readonly dialect: Dialect) {
    const mark = escapeRegExp(dialect.delimiter);
    this.padding = dialect.isPadded ? new RegExp(`(^|${mark}) *("[^"]*(?:""[^"]*)*")?`, 'g') : undefined;
  }

  /** Gives `take` each record that is now complete. */
  push(chunk: string, isLast: boolean, take: (fields: Fields) => void): void {
    const text = this.rest + chunk;
    // Without a line end nothing is complete, and looking again would make many small pieces cost their square.
    const mayEnd = isLast || /[\r\n]/.test(chunk) || text.length > MAX_RECORD_LENGTH;
    // Records with the same line end go to papaparse together, as one slice of the text.
    let [runStart, start, newline] = [0, 0, '\n'];
    const flush = (): void => {
      const run = text.slice(runStart, start);
      runStart = start;
      if (run !== '')
        for (const record of this.split(start > text.length ? run + newline : run, newline)) take(record);
    };
    while (mayEnd && start < text.length) {
      const end = this.endOfRecord(text, start, isLast);
      if ((end < 0 ? text.length - 1 : end) - start > MAX_RECORD_LENGTH) {
        flush();
        throw new FileError(
          'limit',
          `The row is longer than ${MAX_RECORD_LENGTH} characters. Look for a quote that is never closed.`,
          true,
        );
      }
      // A CR at the very end may be half of a CRLF.
      if (end < 0 || (!isLast && end === text.length - 1 && text[end] === '\r')) break;
      const lineEnd = text[end] !== '\r' ? '\n' : text[end + 1] === '\n' ? '\r\n' : '\r';
      if (this.badQuote || this.padding || lineEnd !== newline || start - runStart > RUN_LENGTH) flush();
      newline = lineEnd;
      start = end + lineEnd.length;
      if (!this.badQuote) continue;
      runStart = start;
      take(this.badQuote);
    }
    this.rest = start === 0 ? text : text.slice(start);
    flush();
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
    const { special } = this;
    const { delimiter, isPadded } = this.dialect;
    this.badQuote = undefined;
    for (special.lastIndex = start; special.test(text); ) {
      const at = special.lastIndex - 1;
      if (text[at] !== '"') return at;
      let before = at;
      while (isPadded && before > start && text[before - 1] === ' ') before--;
      // A quote within a bare cell, as in 5" disk, is only a character. After a bad quote, all are.
      if (this.badQuote || (before > start && text[before - 1] !== delimiter)) continue;
      const close = closingQuote(text, at);
      let after = close + 1;
      while (text[after] === ' ' && delimiter !== ' ') after++;
      if ((close < 0 || after === text.length) && !isLast) return -1;
      if (
        close >= 0 &&
        (after === text.length || text[after] === delimiter || text[after] === '\r' || text[after] === '\n')
      )
        special.lastIndex = after;
      else this.badQuote = close < 0 || /[\r\n]/.test(text.slice(at, close)) ? 'unclosed' : 'stray';
    }
    return isLast ? text.length : -1;
  }
}
