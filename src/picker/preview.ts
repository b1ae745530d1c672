import { element } from '../dom/element.js';
import type { Cell } from '../table/export/cell.js';
import type { TableOptions } from '../table/export/layout.js';
import { textOf } from '../text/text-of.js';
import type { Corner, PreviewTable } from './preview-table.js';
import type { Words } from './words.js';

const MAX_TEXT = 200;

/** The first rows, as an export of these columns would hold them. */
export function previewOf(
  table: PreviewTable,
  columns: readonly unknown[],
  options: TableOptions,
  words: Words,
): HTMLElement[] {
  if (table.rows.length === 0 || columns.length === 0) return [];
  const bar = element(
    'div',
    { class: 'bar' },
    element('span', { class: 'title', part: 'title' }, words.preview),
  );
  const note = (text: string): void => bar.append(element('span', { class: 'note', part: 'note' }, text));
  try {
    const corner = table.cornerOf(columns, options);
    const shown = corner.lines.length;
    // To count the lines of a file with one for each item would take all of the export's work.
    if (corner.hasMoreLines)
      note(options.lists === 'rows' ? words.firstLines(shown) : words.firstRows(shown, table.rows.length));
    if (corner.hiddenColumns > 0) note(words.moreColumns(corner.hiddenColumns));
    return [
      bar,
      element(
        'div',
        { class: 'grid', role: 'group', tabindex: 0, 'aria-label': words.preview },
        tableOf(corner),
      ),
    ];
  } catch (error) {
    // The export would fail in the same way, so this is the place to learn of it.
    const message = error instanceof Error ? error.message : String(error);
    return [bar, element('p', { class: 'empty warning', part: 'error', role: 'alert' }, message)];
  }
}

function tableOf({ headers, lines, conventions }: Corner): HTMLElement {
  const cellOf = (cell: Cell): HTMLElement =>
    element(
      'td',
      { part: 'cell', class: isNumber(cell) && 'number' },
      element('bdi', {}, textOf(cell, conventions).slice(0, MAX_TEXT)),
    );
  const isNumeric = (at: number): boolean => lines.some((line) => isNumber(line[at]));
  const head = element(
    'tr',
    {},
    ...headers.map((header, at) =>
      element(
        'th',
        { scope: 'col', part: 'cell heading', class: isNumeric(at) && 'number' },
        element('bdi', {}, header),
      ),
    ),
  );
  const body = lines.map((line) => element('tr', {}, ...line.map(cellOf)));
  return element('table', { part: 'table' }, element('thead', {}, head), element('tbody', {}, ...body));
}

function isNumber(cell: unknown): boolean {
  return typeof cell === 'number' || typeof cell === 'bigint';
}
