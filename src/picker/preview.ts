import { element } from '../dom/element.js';
import type { Cell } from '../table/export/cell.js';
import type { TableOptions } from '../table/export/layout.js';
import { toTable } from '../table/export/to-table.js';
import { conventionsOf, withTimeZone } from '../text/conventions.js';
import { textOf } from '../text/text-of.js';
import type { PickedColumn } from './selection.js';
import type { PickerWords } from './words.js';

const ROWS = 5;
const MAX_LINES = 12;
const MAX_COLUMNS = 40;
const MAX_TEXT = 200;

/** The first rows, as an export of these columns would hold them. */
export function previewOf(
  rows: readonly unknown[],
  columns: readonly PickedColumn[],
  options: TableOptions,
  words: PickerWords,
): HTMLElement[] {
  if (rows.length === 0 || columns.length === 0) return [];
  const more =
    columns.length > MAX_COLUMNS &&
    element('span', { class: 'note' }, words.moreColumns(columns.length - MAX_COLUMNS));
  const bar = element(
    'div',
    { class: 'bar' },
    element('span', { class: 'title', part: 'title' }, words.preview),
    more,
  );
  try {
    const grid = tableOf(rows, columns, options);
    return [
      bar,
      element('div', { class: 'grid', role: 'group', tabindex: 0, 'aria-label': words.preview }, grid),
    ];
  } catch (error) {
    // The export would fail in the same way, so this is the place to learn of it.
    return [
      bar,
      element(
        'p',
        { class: 'empty warning', part: 'error', role: 'alert' },
        error instanceof Error ? error.message : String(error),
      ),
    ];
  }
}

function tableOf(
  rows: readonly unknown[],
  columns: readonly PickedColumn[],
  options: TableOptions,
): HTMLElement {
  const table = toTable(rows.slice(0, ROWS), columns.slice(0, MAX_COLUMNS), options);
  const conventions = withTimeZone(conventionsOf(options.locale), options.timeZone);
  const cellOf = (cell: Cell): HTMLElement =>
    element(
      'td',
      { part: 'cell', class: isNumber(cell) && 'number' },
      element('bdi', {}, textOf(cell, conventions).slice(0, MAX_TEXT)),
    );
  const isNumeric = (at: number): boolean => table.rows.some((line) => isNumber(line[at]));
  const head = element(
    'tr',
    {},
    ...table.columns.map((header, at) =>
      element(
        'th',
        { scope: 'col', part: 'cell heading', class: isNumeric(at) && 'number' },
        element('bdi', {}, header),
      ),
    ),
  );
  const lines = table.rows.slice(0, MAX_LINES).map((line) => element('tr', {}, ...line.map(cellOf)));
  return element('table', { part: 'table' }, element('thead', {}, head), element('tbody', {}, ...lines));
}

function isNumber(cell: unknown): boolean {
  return typeof cell === 'number' || typeof cell === 'bigint';
}
