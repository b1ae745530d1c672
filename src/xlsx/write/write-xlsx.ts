import type { Rows } from '../../io/source.js';
import { type StreamOptions, toStream } from '../../io/streams.js';
import type { Columns } from '../../table/export/column.js';
import type { TableOptions } from '../../table/export/layout.js';
import { workbookBytes, workbookChunks } from './workbook-chunks.js';

/**
 * The options of `toXlsx` and `xlsxStream`.
 *
 * @example
 * const options: XlsxOptions = { sheet: 'Orders' };
 *
 * @see `docs/tables.md`
 */
export interface XlsxOptions extends TableOptions, StreamOptions {
  /** The name of the sheet. */
  sheet?: string | undefined;
}

/**
 * Writes rows as an Excel workbook, with typed cells, a bold frozen header and a filter.
 *
 * @example
 * await toXlsx(orders, ['id', 'customer.name', 'placed'], { sheet: 'Orders' });
 *
 * @throws {PathError} `limit` for more rows, columns or characters than Excel holds; `syntax` for a malformed column.
 * @throws {RangeError} For a name of a sheet that Excel refuses, or another option that is not valid.
 * @see `docs/tables.md`
 */
export async function toXlsx<T, const P extends readonly unknown[]>(
  rows: Iterable<T>,
  columns?: Columns<T, P>,
  options: XlsxOptions = {},
): Promise<Uint8Array<ArrayBuffer>> {
  return workbookBytes([{ sheet: options.sheet, rows, columns }], options);
}

/**
 * As `toXlsx`, no faster than the stream is read. The rows may arrive over time.
 *
 * @example
 * new Response(xlsxStream(database.orders(), ['id', 'customer.name']));
 *
 * @throws {PathError} `limit` for more rows, columns or characters than Excel holds; `syntax` for a malformed column.
 * @throws {TypeError} If the rows arrive over time and no columns are named.
 * @throws {RangeError} For a name of a sheet that Excel refuses, or another option that is not valid.
 * @see `docs/tables.md`
 */
export function xlsxStream<T, const P extends readonly unknown[]>(
  rows: Rows<T>,
  columns?: Columns<T, P>,
  options: XlsxOptions = {},
): ReadableStream<Uint8Array<ArrayBuffer>> {
  const write = workbookChunks([{ sheet: options.sheet, rows, columns }], options);
  return toStream(rows, options.signal, (source) => write(() => source));
}
