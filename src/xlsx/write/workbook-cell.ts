import { type Cell, toCell } from '../../table/export/cell.js';
import type { ColumnSpec } from '../../table/export/column.js';

const DECIMAL = /^-?(0|[1-9]\d*)(?:\.(\d+))?(?:e[+-]?\d+)?$/i;
/** Excel keeps so many digits of a number, within this range. */
const MAX_DIGITS = 15;
const SMALLEST = 1e-307;
const LARGEST = 1e307;
const TEXT_FORMAT = '@';

/** As `toCell`, but a decimal class in a column with a number format is a number, if that loses nothing. */
export function workbookCell(value: unknown, column: ColumnSpec): Cell {
  const cell = toCell(value, column);
  if (typeof value !== 'object' || typeof cell !== 'string') return cell;
  if (!column.numberFormat || column.numberFormat === TEXT_FORMAT) return cell;
  return exactNumber(cell) ?? cell;
}

function exactNumber(text: string): number | undefined {
  const [, whole, fraction = ''] = DECIMAL.exec(text) ?? [];
  if (whole === undefined) return undefined;
  const digits = (whole + fraction).replace(/^0+/, '');
  if (digits === '') return 0;
  const size = Math.abs(Number(text));
  const isExact = /^0*$/.test(digits.slice(MAX_DIGITS)) && size >= SMALLEST && size <= LARGEST;
  return isExact ? Number(text) : undefined;
}
