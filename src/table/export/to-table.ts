import type { Cell } from './cell.js';
import type { Columns } from './column.js';
import { layoutOf, type TableOptions, toArray } from './layout.js';

/**
 * The headers and cells of a table. An empty cell is `null`, and an object in a cell is JSON.
 *
 * @example
 * toTable([{ id: 1, tags: ['a', 'b'] }], ['id', 'tags[*]']); // { columns: ['id', 'tags[*]'], rows: [[1, 'a, b']] }
 *
 * @throws {PathError} `syntax` for a malformed column; `unwritable` for a value that holds itself.
 * @throws {TypeError} If the rows or the columns are not a list.
 * @throws {RangeError} For an option that is not valid, such as an unknown locale.
 * @see `docs/tables.md`
 */
export function toTable<T, const P extends readonly unknown[]>(
  rows: Iterable<T>,
  columns?: Columns<T, P>,
  options: TableOptions = {},
): { columns: string[]; rows: Cell[][] } {
  const all = toArray(rows);
  const { headers, linesOf } = layoutOf(all, columns, options);
  const lines: Cell[][] = [];
  for (const row of all) linesOf(row, (line) => lines.push(line));
  return { columns: [...headers], rows: lines };
}
