import { FileError } from '../../io/file-error.js';
import { CellSyntax, type Marks } from './cell-syntax.js';
import { type PlainLines, plainLinesIn } from './plain-lines.js';

export const MAX_RECORD_LENGTH = 1_000_000;

const TAB = 9;
const LF = 10;
const CR = 13;
const SPACE = 32;
const LINE_END = /[\r\n]/;
/** Stands for the end of a cell that needs more text. */
const UNFINISHED = -1;

export interface Dialect extends Marks {
  /** Whether the spaces after a delimiter are only there for the eye. */
  readonly isPadded: boolean;
}

type BadQuote = 'unclosed' | 'stray';

/** The cells of a record, or what is wrong with its quotes. */
export type CsvRecord = string[] | BadQuote;

/** Takes a record. It gives `true` once it wants no more of the text. */
type TakeRecord = (record: CsvRecord) => boolean | void;

/** Splits text that arrives in pieces into records. Any line end closes one, and a bad quote costs only its own line. */
export class RecordReader {
  readonly #dialect: Dialect;
  readonly #syntax: CellSyntax;
  /** The record that is being read: its finished cells, and how much text they took in earlier pieces. */
  #cells: string[] = [];
  #earlierLength = 0;
  #badQuote: BadQuote | undefined;
  /** Whether that record has a quoted cell. It still holds while the record is being taken. */
  hasQuotes = false;
  /** The text from the start of the unfinished cell. */
  #rest = '';
  /** How to go on looking for the end of that cell without reading it again. */
  #open: { isQuoted: boolean; tail: string } | undefined;
  #isAfterCr = false;
  #plainLines!: PlainLines;

  constructor(dialect: Dialect) {
    this.#dialect = dialect;
    this.#syntax = new CellSyntax(dialect);
  }

  /** Gives `take` each record that is now complete. */
  push(chunk: string, isLast: boolean, take: TakeRecord): void {
    const text = this.#rest + chunk;
    const mayWait = !isLast && this.#earlierLength + text.length <= MAX_RECORD_LENGTH;
    // Looking again at a cell that cannot have ended would make many small pieces cost their square.
    if (mayWait && (this.#staysOpen(chunk) || !LINE_END.test(chunk))) this.#rest = text;
    else this.#scan(text, isLast, take);
  }

  #staysOpen(chunk: string): boolean {
    if (!this.#open) return false;
    const { isQuoted, tail } = this.#open;
    const text = tail + chunk;
    const end = isQuoted ? this.#syntax.quotedEnd(text, 0) : this.#syntax.bareEnd(text, 0);
    this.#open = undefined;
    if (end < this.#syntax.undecidedFrom) return false;
    this.#leaveOpen(text, isQuoted);
    return true;
  }

  #leaveOpen(text: string, isQuoted: boolean): number {
    this.#open = { isQuoted, tail: text.slice(this.#syntax.undecidedFrom) };
    return UNFINISHED;
  }

  #scan(text: string, isLast: boolean, take: TakeRecord): void {
    const { length } = text;
    let at = this.#isAfterCr && text.charCodeAt(0) === LF ? 1 : 0;
    let recordStart = at - this.#earlierLength;
    this.#plainLines = plainLinesIn(text, this.#dialect);
    this.#open = undefined;
    this.#isAfterCr = false;
    while (at < length || (isLast && at > recordStart)) {
      const end = this.#readOn(text, at, isLast);
      if ((end === UNFINISHED ? length : end) - recordStart > MAX_RECORD_LENGTH) throw recordTooLong();
      if (end === UNFINISHED) break;
      const mark = end < length ? text.charCodeAt(end) : LF;
      at = end + 1;
      if (mark !== LF && mark !== CR) continue;
      if (mark === CR && at === length) this.#isAfterCr = true;
      else if (mark === CR && text.charCodeAt(at) === LF) at++;
      recordStart = at;
      const isEnough = take(this.#badQuote ?? this.#cells);
      if (isEnough === true) return;
      this.#cells = [];
      this.#badQuote = undefined;
      this.hasQuotes = false;
    }
    this.#earlierLength = at - recordStart;
    this.#rest = text.slice(at);
  }

  /** Reads a whole line if it is plain, and else one cell. It gives the offset of what ends that. */
  #readOn(text: string, from: number, isLast: boolean): number {
    if (this.#badQuote) return endOfLine(text, from, isLast);
    const end =
      this.#cells.length === 0 && !this.#dialect.isPadded ? this.#plainLines.endOf(from) : undefined;
    if (end === undefined) return this.#readCell(text, from, isLast);
    this.#cells = this.#plainLines.cellsOf(from, end);
    return end;
  }

  /** Adds the cell at `from` to the record, and gives the offset of what ends it. */
  #readCell(text: string, from: number, isLast: boolean): number {
    const syntax = this.#syntax;
    let start = from;
    if (this.#dialect.isPadded) while (text.charCodeAt(start) === SPACE) start++;
    // A quote within a bare cell, as in 5" disk, is only a character.
    if (start < text.length && text.charCodeAt(start) === syntax.quote)
      return this.#readQuotedCell(text, start, isLast);
    const end = syntax.bareEnd(text, start);
    if (end === text.length && !isLast) return this.#leaveOpen(text, false);
    this.#cells.push(syntax.textOf(text.slice(start, end), false));
    return end;
  }

  /** After a bad quote it gives the offset of that quote, from where the rest of the line is passed over. */
  #readQuotedCell(text: string, start: number, isLast: boolean): number {
    const syntax = this.#syntax;
    const close = syntax.quotedEnd(text, start + 1);
    if (close >= syntax.undecidedFrom && !isLast) return this.#leaveOpen(text, true);
    let end = close + 1;
    while (end < text.length && this.#isPadding(text.charCodeAt(end))) end++;
    if (end === text.length && !isLast) return UNFINISHED;
    const raw = text.slice(start + 1, close);
    const mark = end === text.length ? LF : text.charCodeAt(end);
    if (mark !== syntax.delimiter && mark !== LF && mark !== CR) {
      this.#badQuote = close === text.length || LINE_END.test(raw) ? 'unclosed' : 'stray';
      return start;
    }
    this.hasQuotes = true;
    this.#cells.push(syntax.textOf(raw, true));
    return end;
  }

  #isPadding(code: number): boolean {
    return (code === SPACE || code === TAB) && code !== this.#syntax.delimiter;
  }
}

function endOfLine(text: string, from: number, isLast: boolean): number {
  const length = text.slice(from).search(LINE_END);
  if (length >= 0) return from + length;
  return isLast ? text.length : UNFINISHED;
}

/** The first records of a text. Unless it `isWhole`, one that it cuts short is left out. */
export function recordsIn(text: string, dialect: Dialect, isWhole: boolean, count = 1): CsvRecord[] {
  const records: CsvRecord[] = [];
  new RecordReader(dialect).push(text, isWhole, (record) => {
    records.push(record);
    return records.length === count;
  });
  return records;
}

function recordTooLong(): FileError {
  const message = `The row is longer than ${MAX_RECORD_LENGTH} characters. Look for a quote that is never closed.`;
  const isOfRow = true;
  return new FileError('limit', message, isOfRow);
}
