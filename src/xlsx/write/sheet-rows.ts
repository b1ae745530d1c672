import { quote } from '../../basics/quote.js';
import { PathError } from '../../path/path-error.js';
import { columnLetter } from '../../table/column-letters.js';
import type { Cell } from '../../table/export/cell.js';
import type { Layout } from '../../table/export/layout.js';
import { numberFormatOf } from './column-looks.js';
import { dateCellOf } from './date-cell.js';
import { escapeText } from './escape-text.js';
import { STYLE, type Styles } from './styles.js';

const MAX_ROWS = 1_048_576;
const MAX_COLUMNS = 16_384;
const MAX_CELL_LENGTH = 32_767;
/** Excel keeps 15 digits of a number. */
const MAX_EXACT = 1e15;
/** From here on, the General format would show an exponent. */
const LONG_INTEGER = 1e11;

const NEEDS_CARE = /[&<>_\p{Cc}\p{Cs}\ufffe\uffff]|^\s|\s$/u;

/** Writes lines of cells as the rows of a sheet. */
export class SheetRows {
  count = 0;
  private readonly letters: string[];
  /** The style attribute of each column that has a number format, and nothing for the others. */
  private readonly ownStyles: string[];

  constructor(
    private readonly layout: Layout,
    styles: Styles,
  ) {
    const { headers, looks } = layout;
    if (headers.length > MAX_COLUMNS)
      throw overLimit(
        '',
        `There are ${headers.length} columns, and a sheet holds ${MAX_COLUMNS}. Choose fewer, or export CSV.`,
      );
    this.letters = headers.map((_, at) => columnLetter(at));
    this.ownStyles = looks
      .map(numberFormatOf)
      .map((numberFormat) => (numberFormat ? ` s="${styles.indexOf(numberFormat)}"` : ''));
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
    if (typeof cell === 'string') return this.textContentOf(cell, at);
    if (typeof cell === 'boolean') return ` t="b"><v>${Number(cell)}</v>`;
    if (cell instanceof Date) return this.dateContentOf(cell, at);
    const ownStyle = this.ownStyles[at]!;
    if ((typeof cell === 'number' && Number.isFinite(cell)) || typeof cell === 'bigint') {
      const size = Math.abs(Number(cell));
      const isLong = size >= LONG_INTEGER && (typeof cell === 'bigint' || Number.isSafeInteger(cell));
      if (!isLong) return `${ownStyle}><v>${cell}</v>`;
      if (size < MAX_EXACT) return `${ownStyle || ` s="${STYLE.integer}"`}><v>${cell}</v>`;
    }
    return this.textContentOf(String(cell), at);
  }

  private dateContentOf(date: Date, at: number): string {
    const serial = dateCellOf(date, this.layout.conventions);
    if (typeof serial === 'string') return this.textContentOf(serial, at);
    const style = this.ownStyles[at] || ` s="${Number.isInteger(serial) ? STYLE.day : STYLE.time}"`;
    return `${style}><v>${serial}</v>`;
  }

  private textContentOf(text: string, at: number): string {
    if (text.length > MAX_CELL_LENGTH) {
      const header = this.layout.headers[at]!;
      throw overLimit(
        header,
        `Row ${this.count}, column ${quote(header)}: the text has ${text.length} characters, and a cell holds ${MAX_CELL_LENGTH}. Shorten it with format, or export CSV.`,
      );
    }
    let style = this.ownStyles[at]!;
    if (this.count === 1) style = ` s="${STYLE.header}"`;
    else if (text.includes('\n')) style = ` s="${STYLE.lines}"`;
    if (!NEEDS_CARE.test(text)) return `${style} t="inlineStr"><is><t>${text}</t></is>`;
    return `${style} t="inlineStr"><is><t xml:space="preserve">${escapeText(text)}</t></is>`;
  }
}

function overLimit(path: string, message: string): PathError {
  return new PathError('limit', path, message);
}
