import { type Cell, toCell } from '../../table/export/cell.js';
import type { ColumnSpec } from '../../table/export/column.js';
import { isoMoment } from '../../text/iso-moment.js';
import { serialOf } from '../serial.js';
import { numberFormatOf } from './column-looks.js';
import { showsDay } from './number-format.js';

const ISO_DAY = /^\d{4}-\d\d-\d\d$/;
const DECIMAL = /^-?(0|[1-9]\d*)(?:\.(\d+))?(?:e[+-]?\d+)?$/i;
/** Excel keeps so many digits of a number, within this range. */
const MAX_DIGITS = 15;
const SMALLEST = 1e-307;
const LARGEST = 1e307;
const TEXT_FORMAT = '@';

/** As `toCell`, but in a column with a number format, a decimal class is a number, and so is an ISO day in a date's format. */
export function workbookCell(value: unknown, column: ColumnSpec): Cell {
  const cell = toCell(value, column);
  if (typeof cell !== 'string' || !column.numberFormat) return cell;
  const numberFormat = numberFormatOf(column);
  if (!numberFormat || numberFormat === TEXT_FORMAT) return cell;
  if (ISO_DAY.test(cell) && showsDay(numberFormat)) return serialOfDay(cell) ?? cell;
  return typeof value === 'object' ? (exactNumber(cell) ?? cell) : cell;
}

/** A day is the same in every time zone. */
function serialOfDay(text: string): number | undefined {
  const moment = isoMoment(text);
  return moment && serialOf(new Date(moment.time));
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
