import { checkedDelimiter } from './delimiter.js';

const LF = 10;
const CR = 13;
/** The code of a mark that a file does not have. */
const NONE = -1;

/** The characters that say where a cell ends. */
export interface Marks {
  readonly delimiter: string;
  readonly quote: string | false;
  readonly escape: string | undefined;
}

/** What the options say of the marks. */
export type StatedMarks = { readonly [K in keyof Marks]?: Marks[K] | undefined };

/** @throws {RangeError} If the marks could not be told apart. */
export function checkMarks({ delimiter, quote = '"', escape }: StatedMarks): void {
  if (delimiter !== undefined) checkedDelimiter(delimiter);
  const isMark = (mark: unknown): boolean =>
    typeof mark === 'string' && /^[^ \t\r\n]$/.test(mark) && mark !== delimiter;
  const rule = 'one character, other than the delimiter or white space';
  if (quote !== false && !isMark(quote)) throw new RangeError(`quote is false, or ${rule}.`);
  if (escape !== undefined && !isMark(escape)) throw new RangeError(`escape is ${rule}.`);
}

/** Finds the end of one cell, and its text. This runs for each character of a file, so it reads character codes. */
export class CellSyntax {
  readonly delimiter: number;
  readonly quote: number;
  readonly #escape: number;
  /** After a search that found no end: the offset from which more text may change what was read. */
  undecidedFrom = 0;
  /** Whether the last search passed an escape or a doubled quote. */
  #hasEscapes = false;

  constructor({ delimiter, quote, escape }: Marks) {
    this.delimiter = delimiter.charCodeAt(0);
    this.quote = quote ? quote.charCodeAt(0) : NONE;
    this.#escape = escape && escape !== quote ? escape.charCodeAt(0) : NONE;
  }

  /** The offset of the delimiter or line end after a cell without quotes, or the text's length. */
  bareEnd(text: string, from: number): number {
    const { delimiter } = this;
    const escape = this.#escape;
    const { length } = text;
    this.#hasEscapes = false;
    this.undecidedFrom = length;
    for (let at = from; at < length; at++) {
      const code = text.charCodeAt(at);
      if (code === delimiter || code === LF || code === CR) return at;
      if (code === escape) at = this.#passEscape(text, at);
    }
    return length;
  }

  /** The offset of the quote that closes a cell, or the text's length. `from` is within the cell. */
  quotedEnd(text: string, from: number): number {
    const { quote } = this;
    const escape = this.#escape;
    const { length } = text;
    this.#hasEscapes = false;
    this.undecidedFrom = length;
    for (let at = from; at < length; at++) {
      const code = text.charCodeAt(at);
      if (code === escape) at = this.#passEscape(text, at);
      if (code !== quote) continue;
      if (at + 1 === length) this.undecidedFrom = at;
      if (at + 1 === length || text.charCodeAt(at + 1) !== quote) return at;
      this.#hasEscapes = true;
      at++;
    }
    return length;
  }

  /** The text of the cell whose end was found last. */
  textOf(raw: string, isQuoted: boolean): string {
    if (!this.#hasEscapes) return raw;
    const quote = String.fromCharCode(this.quote);
    if (this.#escape === NONE) return raw.split(quote + quote).join(quote);
    let text = '';
    for (let at = 0; at < raw.length; at++) {
      const code = raw.charCodeAt(at);
      const isEscape = code === this.#escape && this.#isEscapable(raw.charCodeAt(at + 1));
      if (isEscape || (isQuoted && code === this.quote)) at++;
      text += raw[at];
    }
    return text;
  }

  /** Gives the offset of the last character that the escape at `at` covers. */
  #passEscape(text: string, at: number): number {
    const next = text.charCodeAt(at + 1);
    if (at + (next === CR ? 2 : 1) === text.length) this.undecidedFrom = at;
    if (!this.#isEscapable(next)) return at;
    this.#hasEscapes = true;
    return next === CR && text.charCodeAt(at + 2) === LF ? at + 2 : at + 1;
  }

  /** Before any other character an escape is itself, as in `C:\temp` and `\N`. */
  #isEscapable(code: number): boolean {
    return (
      code === this.quote || code === this.#escape || code === this.delimiter || code === LF || code === CR
    );
  }
}
