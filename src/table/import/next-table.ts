import { amountOf } from '../../text/amount.js';
import type { BoundColumn } from './bound-column.js';
import { isBlankCell } from './line.js';

/** What a row below a blank one may be, other than data. */
export type Role = 'title' | 'header';

/** One word may be the title of another table. A row of them may be its header, if they stand where numbers or dates belong. */
export function roleAfterBlank(cells: readonly unknown[], columns: readonly BoundColumn[]): Role | undefined {
  const filled = cells.filter((cell) => !isBlankCell(cell));
  if (!filled.every((cell) => typeof cell === 'string' && /\p{L}/u.test(cell))) return undefined;
  if (filled.length === 1) return 'title';
  const texts = cells as readonly string[];
  const telling = columns.filter((column) => {
    const text = texts[column.index]!;
    return needsDigits(column) && !isBlankCell(text) && !column.isBlankText?.(text);
  });
  const isHeader = telling.length > 0 && telling.every((column) => isName(texts[column.index]!, column));
  return isHeader ? 'header' : undefined;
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
