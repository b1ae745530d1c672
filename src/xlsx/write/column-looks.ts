// Columns are often shared with a grid, which has its own idea of a width or a number format.
// What Excel cannot use is taken to be the grid's. No value depends on it, so the export goes on without.

import { getOrAdd } from '../../basics/get-or-add.js';
import type { ColumnLook } from '../../table/export/column.js';
import { isExcelFormat } from './number-format.js';

const MAX_WIDTH = 255;
const hasExcelFormat = /* @__PURE__ */ new WeakMap<ColumnLook, boolean>();

export function statedWidthOf({ width }: ColumnLook): number | undefined {
  return typeof width === 'number' && width > 0 && width <= MAX_WIDTH ? width : undefined;
}

/** It is asked for each cell of text, so each column's answer is kept. */
export function numberFormatOf(look: ColumnLook): string | undefined {
  const { numberFormat } = look;
  if (typeof numberFormat !== 'string') return undefined;
  return getOrAdd(hasExcelFormat, look, () => isExcelFormat(numberFormat)) ? numberFormat : undefined;
}
