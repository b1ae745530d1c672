import type { StreamOptions } from '../../io/streams.js';
import type { Column, Columns } from '../../table/export/column.js';
import type { TableOptions } from '../../table/export/layout.js';
import { workbookBytes } from './workbook-chunks.js';

/**
 * The options of `toWorkbook`. They hold for every sheet, and `onProgress` counts the rows of all.
 *
 * @example
 * const options: WorkbookOptions = { timeZone: 'Europe/Paris' };
 *
 * @see `docs/tables.md`
 */
export interface WorkbookOptions extends TableOptions, StreamOptions {}

/**
 * One sheet of `toWorkbook`, whose rows are of type `T`.
 *
 * @example
 * const sheet: WorkbookSheet<Order> = { sheet: 'Orders', rows: orders, columns: ['id', 'total'] };
 *
 * @see `docs/tables.md`
 */
export interface WorkbookSheet<T = unknown, P extends Paths = readonly string[]> {
  /** The name. The default is `Sheet1`, `Sheet2` and so on. */
  sheet?: string | undefined;
  rows: Iterable<T>;
  columns?: Columns<T, P> | undefined;
}

type Paths = readonly unknown[];

// TypeScript cannot infer a row type and a list of literal paths for each item of a list. So the first eight sheets
// have type parameters of their own, and the paths of later ones are not checked.
interface UncheckedSheet extends Omit<WorkbookSheet, 'columns'> {
  columns?: readonly Column<never>[] | undefined;
}

/**
 * Writes a workbook of several sheets, each as `toXlsx` would.
 *
 * @example
 * await toWorkbook([
 *   { sheet: 'Orders', rows: orders, columns: ['id', { path: 'total', numberFormat: '#,##0.00' }] },
 *   { sheet: 'Customers', rows: customers },
 * ]);
 *
 * @throws {RangeError} For a name that Excel refuses, or that two sheets share.
 * @throws {PathError} `limit` for more rows, columns or characters than Excel holds.
 * @see `docs/tables.md`
 */
export async function toWorkbook<
  T1,
  const P1 extends Paths,
  T2,
  const P2 extends Paths,
  T3,
  const P3 extends Paths,
  T4,
  const P4 extends Paths,
  T5,
  const P5 extends Paths,
  T6,
  const P6 extends Paths,
  T7,
  const P7 extends Paths,
  T8,
  const P8 extends Paths,
>(
  sheets: readonly [
    WorkbookSheet<T1, P1>?,
    WorkbookSheet<T2, P2>?,
    WorkbookSheet<T3, P3>?,
    WorkbookSheet<T4, P4>?,
    WorkbookSheet<T5, P5>?,
    WorkbookSheet<T6, P6>?,
    WorkbookSheet<T7, P7>?,
    WorkbookSheet<T8, P8>?,
    ...UncheckedSheet[],
  ],
  options: WorkbookOptions = {},
): Promise<Uint8Array<ArrayBuffer>> {
  if (!Array.isArray(sheets) || sheets.length === 0)
    throw new TypeError(
      'A workbook needs a list of one or more sheets, such as [{ sheet: "Orders", rows }].',
    );
  return workbookBytes(sheets, options);
}
