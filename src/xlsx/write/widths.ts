import type { Cell } from '../../table/export/cell.js';
import type { Layout } from '../../table/export/layout.js';
import { textOf } from '../../text/text-of.js';
import { numberFormatOf, statedWidthOf } from './column-looks.js';
import { dateCellOf } from './date-cell.js';
import { widthIn } from './number-format.js';

export const LINES_FOR_WIDTHS = 1000;
const MIN_WIDTH = 8;
const MAX_WIDTH = 60;
const DAY_WIDTH = 10;
const TIME_WIDTH = 19;
/** A formatted number that does not fit shows as ####, so leave room for lines not yet seen to hold this much more. */
const GROWTH = 1000;

/** The width that a column states, or else one that fits its header, with the filter button, and the first lines. */
export function columnWidth(
  { headers, looks, conventions }: Layout,
  lines: readonly (readonly Cell[])[],
  at: number,
): number {
  const look = looks[at]!;
  const width = statedWidthOf(look);
  if (width) return width;
  const growth = lines.length >= LINES_FOR_WIDTHS ? GROWTH : 1;
  const numberFormat = numberFormatOf(look);
  const formattedWidth = numberFormat ? widthIn(numberFormat) : undefined;
  const widthOf = (cell: Cell): number => {
    if (cell instanceof Date) {
      const serial = dateCellOf(cell, conventions);
      if (typeof serial === 'string') return serial.length;
      return formattedWidth?.(serial) ?? (Number.isInteger(serial) ? DAY_WIDTH : TIME_WIDTH);
    }
    const isNumber = typeof cell === 'bigint' || Number.isFinite(cell);
    if (formattedWidth && isNumber) return formattedWidth(Number(cell) * growth);
    return textWidth(textOf(cell, conventions));
  };
  const widest = lines.reduce(
    (most, line) => Math.max(most, widthOf(line[at]!)),
    textWidth(headers[at]!) + 3,
  );
  return Math.min(MAX_WIDTH, Math.max(MIN_WIDTH, Math.ceil(widest) + 2));
}

function textWidth(text: string): number {
  const lines = text.slice(0, 500).split('\n');
  // East Asian characters and emoji take two places, and capitals more than one.
  return Math.max(
    ...lines.map(
      (line) =>
        line.length +
        (line.match(/[\u1100-\u11ff\u2e80-\ud7af\uff00-\uff60]/g)?.length ?? 0) +
        (line.match(/\p{Lu}/gu)?.length ?? 0) / 4,
    ),
  );
}
