import { hasCells, isBlankRow, type Line, type NumberedLine, type RowStage } from './line.js';

/** How many rows settle whether a file ends each row with a delimiter that its header lacks. */
const ROWS_TO_SETTLE = 10;

/**
 * Turns a row with more cells than the header into an issue. Blank cells too many count as well, since an unquoted
 * `1,250` pushes a blank last cell out. Only where most rows have them are they the file's way of writing.
 */
export function widthCheck(headerWidth: number, next: (row: number, line: Line) => void): RowStage {
  const held: NumberedLine[] = [];
  let width: number | undefined;

  function push(row: number, line: Line): void {
    if (held.length === 0 && hasCells(line) && line.length <= headerWidth) width ??= headerWidth;
    if (width !== undefined)
      return next(row, hasCells(line) && line.length > headerWidth ? checked(line) : line);
    held.push({ row, line });
    if (held.length >= ROWS_TO_SETTLE) flush();
  }

  function flush(): void {
    const widths = held.flatMap(({ line }) => (hasCells(line) && isBlankBeyond(line) ? [line.length] : []));
    // The widest that over half of the rows reach.
    const usual = widths.sort((a, b) => a - b)[(widths.length - 1) >> 1] ?? 0;
    width ??= Math.max(usual, headerWidth);
    for (const { row, line } of held.splice(0)) push(row, line);
  }

  function checked(cells: readonly unknown[]): Line {
    if (cells.length <= width! && isBlankBeyond(cells)) return cells;
    const message = `There are ${cells.length} cells, and the header has ${headerWidth}. Quote any cell that holds the delimiter, or pass the right delimiter.`;
    return { path: '', code: 'too_many_cells', message };
  }

  function isBlankBeyond(cells: readonly unknown[]): boolean {
    return isBlankRow(cells.slice(headerWidth));
  }

  return { push, flush };
}
