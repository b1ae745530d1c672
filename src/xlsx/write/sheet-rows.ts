import escapeMarkup from 'lodash/escape.js';
import { PathError, quote } from '../../path/path-error.js';
import { columnLetter } from '../../table/column-letters.js';
import type { Cell } from '../../table/export/layout.js';
import { NEUTRAL } from '../../text/conventions.js';
import { DAY } from '../../text/moment.js';
import { textOf } from '../../text/text-of.js';
import { serialOf } from '../serial.js';
import { STYLE } from './parts.js';

const MAX_ROWS = 1_048_576;
const MAX_COLUMNS = 16_384;
const MAX_CELL_LENGTH = 32_767;
/** Excel keeps 15 digits of a number. */
const MAX_EXACT = 1e15;
/** From here on, the General format would show an exponent. */
const LONG_INTEGER = 1e11;
const MIN_WIDTH = 8;
const MAX_WIDTH = 60;

const NEEDS_CARE = /[&<>_\p{Cc}\p{Cs}\ufffe\uffff]|^\s|\s$/u;
/** What XML cannot hold, and text that would be taken for the escape that stands for it. */
const NEEDS_ESCAPE = /(?![\t\n])[\p{Cc}\p{Cs}\ufffe\uffff]|_(?=x[\da-f]{4})/giu;

/** Writes lines of cells as the rows of a sheet. */
export class SheetRows {
  count = 0;
  private readonly letters: string[];

  constructor(private readonly headers: readonly string[]) {
    if (headers.length > MAX_COLUMNS)
      throw overLimit(
        '',
        `There are ${headers.length} columns, and a sheet holds ${MAX_COLUMNS}. Choose fewer, or export CSV.`,
      );
    this.letters = headers.map((_, at) => columnLetter(at));
  }

  xmlOf(line: readonly Cell[]): string {
    this.count++;
    if (this.count > MAX_ROWS)
      throw overLimit(
        '',
        `A sheet holds ${MAX_ROWS} rows, with its header. Split the export, or export CSV.`,
      );
    let xml = `<row r="${this.count}">`;
    for (let at = 0; at < line.length; at++) {
      const cell = line[at]!;
      if (cell !== null && cell !== '')
        xml += `<c r="${this.letters[at]}${this.count}"${this.contentOf(cell, at)}</c>`;
    }
    return `${xml}</row>`;
  }

  /** What follows a cell's address: its other attributes, the `>`, and its value. */
  private contentOf(cell: Exclude<Cell, null>, at: number): string {
    if (typeof cell === 'boolean') return ` t="b"><v>${Number(cell)}</v>`;
    if ((typeof cell === 'number' && Number.isFinite(cell)) || typeof cell === 'bigint') {
      const size = Math.abs(Number(cell));
      const isLong = size >= LONG_INTEGER && (typeof cell === 'bigint' || Number.isSafeInteger(cell));
      if (!isLong) return `><v>${cell}</v>`;
      if (size < MAX_EXACT) return ` s="${STYLE.integer}"><v>${cell}</v>`;
    }
    const serial = cell instanceof Date ? serialOf(cell) : undefined;
    if (serial !== undefined)
      return ` s="${Number.isInteger(serial) ? STYLE.day : STYLE.time}"><v>${serial}</v>`;
    return this.textContentOf(textOf(cell, NEUTRAL), at);
  }

  private textContentOf(text: string, at: number): string {
    if (text.length > MAX_CELL_LENGTH) {
      const header = this.headers[at]!;
      throw overLimit(
        header,
        `Row ${this.count}, column ${quote(header)}: the text has ${text.length} characters, and a cell holds ${MAX_CELL_LENGTH}. Shorten it with format, or export CSV.`,
      );
    }
    let style = '';
    if (this.count === 1) style = ` s="${STYLE.header}"`;
    else if (text.includes('\n')) style = ` s="${STYLE.lines}"`;
    if (!NEEDS_CARE.test(text)) return `${style} t="inlineStr"><is><t>${text}</t></is>`;
    const escaped = text.replace(
      NEEDS_ESCAPE,
      (character) => `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`,
    );
    return `${style} t="inlineStr"><is><t xml:space="preserve">${escapeMarkup(escaped)}</t></is>`;
  }
}

/** Widths that fit the headers, with their filter buttons, and a sample of the lines. */
export function widthsFor(headers: readonly string[], lines: readonly (readonly Cell[])[]): number[] {
  return headers.map((header, at) => {
    const widest = lines.reduce((width, line) => Math.max(width, widthOf(line[at]!)), widthOf(header) + 3);
    return Math.min(MAX_WIDTH, Math.max(MIN_WIDTH, Math.ceil(widest) + 2));
  });
}

function widthOf(cell: Cell): number {
  if (cell instanceof Date) return cell.getTime() % DAY === 0 ? 10 : 19;
  const lines = textOf(cell, NEUTRAL).slice(0, 500).split('\n');
  // East Asian characters and emoji take two places, and capitals more than one.
  return Math.max(
    ...lines.map(
      (line) =>
        line.length +
        (line.match(/[\u1100-\u11ff\u2e80-\ud7af\uff00-\uff60]/g)?.length ?? 0) +
        (line.match(/\p{Lu}/gu)?.length ?? 0) / 4,
    ),
  );
}

function overLimit(path: string, message: string): PathError {
  return new PathError('limit', path, message);
}
