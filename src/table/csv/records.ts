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

/** Takes a record, and whether it has a quoted cell. It gives `true` once it wants no more of the text. */
type TakeRecord = (record: CsvRecord, hasQuotes: boolean) => boolean | void;

/** Takes the next piece of the text. */
export type RecordReader = (chunk: string, isLast: boolean) => void;

/** Splits text that arrives in pieces into records. Any line end closes one, and a bad quote costs only its own line. */
export function recordReader(dialect: Dialect, take: TakeRecord): RecordReader {
  const syntax = new CellSyntax(dialect);
  /** The record that is being read: its finished cells, and how much text they took in earlier pieces. */
  let cells: string[] = [];
  let earlierLength = 0;
  let badQuote: BadQuote | undefined;
  let hasQuotes = false;
  /** The text from the start of the unfinished cell. */
  let rest = '';
  /** How to go on looking for the end of that cell without reading it again. */
  let open: { isQuoted: boolean; tail: string } | undefined;
  let isAfterCr = false;
  let plainLines: PlainLines;

  function push(chunk: string, isLast: boolean): void {
    const text = rest + chunk;
    const mayWait = !isLast && earlierLength + text.length <= MAX_RECORD_LENGTH;
    // Looking again at a cell that cannot have ended would make many small pieces cost their square.
    if (mayWait && (staysOpen(chunk) || !LINE_END.test(chunk))) rest = text;
    else scan(text, isLast);
  }

  function staysOpen(chunk: string): boolean {
    if (!open) return false;
    const { isQuoted, tail } = open;
    const text = tail + chunk;
    const end = isQuoted ? syntax.quotedEnd(text, 0) : syntax.bareEnd(text, 0);
    open = undefined;
    if (end < syntax.undecidedFrom) return false;
    leaveOpen(text, isQuoted);
    return true;
  }

  function leaveOpen(text: string, isQuoted: boolean): number {
    open = { isQuoted, tail: text.slice(syntax.undecidedFrom) };
    return UNFINISHED;
  }

  function scan(text: string, isLast: boolean): void {
    const { length } = text;
    let at = isAfterCr && text.charCodeAt(0) === LF ? 1 : 0;
    let recordStart = at - earlierLength;
    plainLines = plainLinesIn(text, dialect);
    open = undefined;
    isAfterCr = false;
    while (at < length || (isLast && at > recordStart)) {
      const end = readOn(text, at, isLast);
      if ((end === UNFINISHED ? length : end) - recordStart > MAX_RECORD_LENGTH) throw recordTooLong();
      if (end === UNFINISHED) break;
      const mark = end < length ? text.charCodeAt(end) : LF;
      at = end + 1;
      if (mark !== LF && mark !== CR) continue;
      if (mark === CR && at === length) isAfterCr = true;
      else if (mark === CR && text.charCodeAt(at) === LF) at++;
      recordStart = at;
      const isEnough = take(badQuote ?? cells, hasQuotes);
      if (isEnough === true) return;
      cells = [];
      badQuote = undefined;
      hasQuotes = false;
    }
    earlierLength = at - recordStart;
    rest = text.slice(at);
  }

  /** Reads a whole line if it is plain, and else one cell. It gives the offset of what ends that. */
  function readOn(text: string, from: number, isLast: boolean): number {
    if (badQuote) return endOfLine(text, from, isLast);
    const end = cells.length === 0 && !dialect.isPadded ? plainLines.endOf(from) : undefined;
    if (end === undefined) return readCell(text, from, isLast);
    cells = plainLines.cellsOf(from, end);
    return end;
  }

  /** Adds the cell at `from` to the record, and gives the offset of what ends it. */
  function readCell(text: string, from: number, isLast: boolean): number {
    let start = from;
    if (dialect.isPadded) while (text.charCodeAt(start) === SPACE) start++;
    // A quote within a bare cell, as in 5" disk, is only a character.
    if (start < text.length && text.charCodeAt(start) === syntax.quote)
      return readQuotedCell(text, start, isLast);
    const end = syntax.bareEnd(text, start);
    if (end === text.length && !isLast) return leaveOpen(text, false);
    cells.push(syntax.textOf(text.slice(start, end), false));
    return end;
  }

  /** After a bad quote it gives the offset of that quote, from where the rest of the line is passed over. */
  function readQuotedCell(text: string, start: number, isLast: boolean): number {
    const close = syntax.quotedEnd(text, start + 1);
    if (close >= syntax.undecidedFrom && !isLast) return leaveOpen(text, true);
    let end = close + 1;
    while (end < text.length && isPadding(text.charCodeAt(end))) end++;
    if (end === text.length && !isLast) return UNFINISHED;
    const raw = text.slice(start + 1, close);
    const mark = end === text.length ? LF : text.charCodeAt(end);
    if (mark !== syntax.delimiter && mark !== LF && mark !== CR) {
      badQuote = close === text.length || LINE_END.test(raw) ? 'unclosed' : 'stray';
      return start;
    }
    hasQuotes = true;
    cells.push(syntax.textOf(raw, true));
    return end;
  }

  function isPadding(code: number): boolean {
    return (code === SPACE || code === TAB) && code !== syntax.delimiter;
  }

  return push;
}

function endOfLine(text: string, from: number, isLast: boolean): number {
  const length = text.slice(from).search(LINE_END);
  if (length >= 0) return from + length;
  return isLast ? text.length : UNFINISHED;
}

/** The first records of a text. Unless it `isWhole`, one that it cuts short is left out. */
export function recordsIn(text: string, dialect: Dialect, isWhole: boolean, count = 1): CsvRecord[] {
  const records: CsvRecord[] = [];
  const read = recordReader(dialect, (record) => {
    records.push(record);
    return records.length === count;
  });
  read(text, isWhole);
  return records;
}

function recordTooLong(): FileError {
  const message = `The row is longer than ${MAX_RECORD_LENGTH} characters. Look for a quote that is never closed.`;
  const isOfRow = true;
  return new FileError('limit', message, isOfRow);
}
