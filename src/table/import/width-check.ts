import { hasCells, isBlankCell, type Line, type NumberedLine } from './line.js';

/** How many rows settle whether a file ends each row with a delimiter that its header lacks. */
const ROWS_TO_SETTLE = 10;

/**
 * Turns a row with more cells than the header into an issue. Blank cells too many count as well, since an unquoted
 * `1,250` pushes a blank last cell out. Only where most rows have them are they the file's way of writing.
 */
export class WidthCheck {
  private width: number | undefined;
  private readonly held: NumberedLine[] = [];

  constructor(
    private readonly headerWidth: number,
    private readonly next: (row: number, line: Line) => void,
  ) {}

  push(row: number, line: Line): void {
    if (
      this.width === undefined &&
      this.held.length === 0 &&
      hasCells(line) &&
      line.length <= this.headerWidth
    )
      this.width = this.headerWidth;
    if (this.width !== undefined)
      return this.next(row, hasCells(line) && line.length > this.headerWidth ? this.checked(line) : line);
    this.held.push({ row, line });
    if (this.held.length >= ROWS_TO_SETTLE) this.flush();
  }

  flush(): void {
    const widths = this.held.flatMap(({ line }) =>
      hasCells(line) && !this.hasExtraValue(line) ? [line.length] : [],
    );
    // The widest that over half of the rows reach.
    const usual = widths.toSorted((a, b) => a - b)[(widths.length - 1) >> 1] ?? 0;
    this.width ??= Math.max(usual, this.headerWidth);
    for (const { row, line } of this.held.splice(0)) this.push(row, line);
  }

  private checked(cells: readonly unknown[]): Line {
    if (cells.length <= this.width! && !this.hasExtraValue(cells)) return cells;
    const message = `There are ${cells.length} cells, and the header has ${this.headerWidth}. Quote any cell that holds the delimiter, or pass the right delimiter.`;
    return { path: '', code: 'too_many_cells', message };
  }

  private hasExtraValue(cells: readonly unknown[]): boolean {
    return !cells.slice(this.headerWidth).every(isBlankCell);
  }
}
