import { amountOf } from '../../text/amount.js';
import type { BoundColumn } from './bound-column.js';
import { isBlankCell } from './line.js';

const MAX_TITLES = 3;

/** What a row below a blank one may be, other than data. */
type Role = 'title' | 'header';

/**
 * Finds a second table whose headers the schema does not know: below a blank row, and perhaps a title, a row of words
 * with one where a number or a date belongs, and a row right below that which is no wider. Rows that may begin one wait here.
 */
export class NextTable {
  private readonly held: { row: number; cells: readonly unknown[]; role: Role }[] = [];

  constructor(
    private readonly columns: readonly BoundColumn[],
    /** Takes the rows that turn out to be data. */
    private readonly next: (row: number, cells: readonly unknown[]) => void,
  ) {}

  get isWaiting(): boolean {
    return this.held.length > 0;
  }

  /** Takes a row that follows a blank row, or one that waits. Gives the row of the other header, once that is clear. */
  push(
    row: number,
    cells: readonly unknown[],
    { isAfterBlank }: { isAfterBlank: boolean },
  ): number | undefined {
    const last = this.held.at(-1);
    if (last?.role === 'header' && !isAfterBlank && cells.slice(last.cells.length).every(isBlankCell)) {
      this.held.length = 0;
      return last.row;
    }
    if (last?.role === 'header') this.flush();
    const role = this.roleOf(cells);
    if (role) this.held.push({ row, cells, role });
    else {
      this.flush();
      this.next(row, cells);
    }
    return undefined;
  }

  flush(): void {
    for (const { row, cells } of this.held.splice(0)) this.next(row, cells);
  }

  private roleOf(cells: readonly unknown[]): Role | undefined {
    const filled = cells.filter((cell) => !isBlankCell(cell));
    if (!filled.every((cell) => typeof cell === 'string' && /\p{L}/u.test(cell))) return undefined;
    if (filled.length === 1) return this.held.length < MAX_TITLES ? 'title' : undefined;
    const texts = cells as readonly string[];
    const telling = this.columns.filter((column) => {
      const text = texts[column.index]!;
      return needsDigits(column) && !isBlankCell(text) && !column.isBlankText?.(text);
    });
    const isHeader = telling.length > 0 && telling.every((column) => isName(texts[column.index]!, column));
    return isHeader ? 'header' : undefined;
  }
}

/** Above numbers, a name may have digits, as `Q1` and `Total 2024` do. */
function isName(text: string, { subject, conventions }: BoundColumn): boolean {
  if (!/\p{Nd}/u.test(text)) return true;
  return subject === 'number' && /^\s*\p{L}/u.test(text) && !amountOf(text, conventions.locale);
}

function needsDigits({ models }: BoundColumn): boolean {
  return models.every(
    (model) =>
      model.type === 'leaf' &&
      !model.isPreprocessed &&
      !model.catches &&
      (/^(number|bigint|date)$/.test(model.kind) || model.limits.format === 'time'),
  );
}
