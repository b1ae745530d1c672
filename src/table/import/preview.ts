import { columnLetter } from '../column-letters.js';
import { MAX_TITLE_ROWS } from './headers.js';
import { likelyHeader } from './likely-header.js';
import { cellText, hasCells, headersIn, isBlankRow, type Line } from './line.js';
import { checkHeaderRow, type ImportOptions } from './options.js';

/**
 * What a preview takes.
 *
 * @example
 * const options: PreviewOptions = { maxRows: 3 };
 *
 * @see `docs/importing.md`
 */
export interface PreviewOptions extends Pick<ImportOptions, 'header' | 'headerRow' | 'messages'> {
  /** How many rows to give below the header. The default is 10. */
  maxRows?: number | undefined;
}

/**
 * The top of a table, as text. Each row has a cell for each header.
 *
 * @example
 * const { headers, rows }: Preview = previewCsv(text);
 *
 * @see `docs/importing.md`
 */
export interface Preview {
  /** With `header: false` they are `$A`, `$B` and so on, which the `columns` option takes. */
  headers: string[];
  rows: string[][];
}

const DEFAULT_ROWS = 10;

/** The top of a sheet, whose lines begin with row 1. */
interface SheetTop {
  /** Takes the next line, and says whether it now has all that it needs. */
  readonly push: (line: Line) => boolean;
  isFull(): boolean;
  preview(): Preview;
}

export function sheetTop(options: PreviewOptions = {}): SheetTop {
  const { headerRow = 1, maxRows = DEFAULT_ROWS } = options;
  checkHeaderRow(options);
  if (!(maxRows >= 0)) throw new RangeError('maxRows is a number from 0 up.');
  const top: string[][] = [];
  const isFull = (): boolean => top.length > MAX_TITLE_ROWS + maxRows;
  let row = 0;

  function push(line: Line): boolean {
    row++;
    if (row >= headerRow && hasCells(line) && (row === options.headerRow || !isBlankRow(line)))
      top.push(Array.from(line, cellText));
    return isFull();
  }

  return { push, isFull, preview: () => previewOf(top, options) };
}

function previewOf(top: readonly string[][], options: PreviewOptions): Preview {
  const { header, maxRows = DEFAULT_ROWS } = options;
  const at = options.headerRow === undefined ? likelyHeader(top.slice(0, MAX_TITLE_ROWS + 1)) : 0;
  const rows = header === false ? top.slice(0, maxRows) : top.slice(at + 1, at + 1 + maxRows);
  const named = header === false ? [] : headersIn(top[at] ?? []);
  const width = rows.reduce(
    (widest, cells) => Math.max(widest, cells.findLastIndex((cell) => cell !== '') + 1),
    named.length,
  );
  const headers = Array.from({ length: width }, (_, index) =>
    header === false ? `$${columnLetter(index)}` : (named[index] ?? ''),
  );
  return { headers, rows: rows.map((cells) => headers.map((_, index) => cells[index] ?? '')) };
}
