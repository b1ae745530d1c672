import { quote } from '../../path/path-error.js';
import type { Layout } from '../../table/export/layout.js';
import { flawOf } from './number-format.js';

const MAX_WIDTH = 255;

/** Throws for a `numberFormat` or a `width` with which Excel would not open the workbook. */
export function checkLooks({ headers, looks }: Layout): void {
  looks.forEach(({ numberFormat, width }, at) => {
    const column = `Column ${quote(headers[at]!)}`;
    if (numberFormat != null) checkNumberFormat(numberFormat, column);
    if (width != null && !(typeof width === 'number' && width > 0 && width <= MAX_WIDTH))
      throw new RangeError(
        `${column}: width must be a number of characters above 0 and up to ${MAX_WIDTH}, not ${quote(String(width))}.`,
      );
  });
}

function checkNumberFormat(numberFormat: unknown, column: string): void {
  if (typeof numberFormat !== 'string')
    throw new TypeError(`${column}: numberFormat must be one of Excel's format codes, such as "#,##0.00".`);
  const flaw = flawOf(numberFormat);
  if (flaw)
    throw new RangeError(`${column}: Excel cannot use the numberFormat ${quote(numberFormat)}. ${flaw}`);
}
