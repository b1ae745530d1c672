import { Zip, ZipDeflate } from 'fflate/browser';
import { concat } from '../../io/bytes.js';
import { batchesOf, type Rows, type StreamOptions, toStream } from '../../io/streams.js';
import { PathError } from '../../path/path-error.js';
import type { Columns } from '../../table/export/column.js';
import { type Cell, type Layout, layoutOf, type TableOptions, toArray } from '../../table/export/layout.js';
import { checkSheetName, openingParts, SHEET_PART, sheetEnd, sheetStart, workbookPart } from './parts.js';
import { SheetRows, widthsFor } from './sheet-rows.js';

// hucre's streaming writer can give a sheet neither a bold header nor a filter, so the parts are written here.

/**
 * The options of `toXlsx` and `xlsxStream`.
 *
 * @example
 * const options: XlsxOptions = { sheet: 'Orders' };
 */
export interface XlsxOptions extends TableOptions, StreamOptions {
  /** The name of the sheet. */
  sheet?: string | undefined;
}

type Chunk = Uint8Array<ArrayBuffer>;

const LINES_FOR_WIDTHS = 1000;
/** A ZIP archive without extensions holds no larger part. */
const MAX_PART_SIZE = 2 ** 32 - 1;

/**
 * Writes rows as an Excel workbook, with typed cells, a bold frozen header and a filter.
 *
 * @example
 * await toXlsx(orders, ['id', 'customer.name', 'placed'], { sheet: 'Orders' });
 *
 * @throws {PathError} `limit` for more rows, columns or characters than Excel holds.
 */
export async function toXlsx<T, const P extends readonly unknown[]>(
  rows: Iterable<T>,
  columns?: Columns<T, P>,
  options: XlsxOptions = {},
): Promise<Chunk> {
  const chunks: Chunk[] = [];
  for await (const chunk of workbookOf(toArray(rows), columns, options)(options.signal)) chunks.push(chunk);
  return concat(chunks);
}

/**
 * As `toXlsx`, no faster than the stream is read. The rows may arrive over time.
 *
 * @example
 * new Response(xlsxStream(database.orders(), ['id', 'customer.name']));
 */
export function xlsxStream<T, const P extends readonly unknown[]>(
  rows: Rows<T>,
  columns?: Columns<T, P>,
  options: XlsxOptions = {},
): ReadableStream<Chunk> {
  return toStream(options.signal, workbookOf(rows, columns, options));
}

function workbookOf(
  rows: Rows<unknown>,
  columns: readonly unknown[] | undefined,
  options: XlsxOptions,
): (signal?: AbortSignal) => AsyncGenerator<Chunk> {
  const { sheet = 'Sheet1', onProgress } = options;
  checkSheetName(sheet);
  const layout = layoutOf(Array.isArray(rows) ? rows : undefined, columns, options);
  const writer = new SheetRows(layout.headers);

  return async function* (signal) {
    const encoder = new TextEncoder();
    const ready: Uint8Array[] = [];
    const zip = new Zip((error, chunk) => {
      if (error) throw error;
      ready.push(chunk);
    });
    const open = (name: string): ZipDeflate => {
      // A low level is several times as fast, and XML this regular shrinks well all the same.
      const part = new ZipDeflate(name, { level: 1 });
      zip.add(part);
      return part;
    };
    const finish = (part: ZipDeflate, xml = ''): void => {
      const isLast = true;
      part.push(encoder.encode(xml), isLast);
    };
    for (const [name, xml] of openingParts()) finish(open(name), xml);

    const part = open(SHEET_PART);
    let size = 0;
    for await (const xml of sheetOf(batchesOf(rows, signal, onProgress), layout, writer)) {
      const bytes = encoder.encode(xml);
      size += bytes.length;
      if (size > MAX_PART_SIZE)
        throw new PathError('limit', '', 'The sheet is over 4 GB unpacked. Split the export, or export CSV.');
      part.push(bytes);
      if (ready.length > 0) yield concat(ready.splice(0));
    }
    finish(part);
    finish(open('xl/workbook.xml'), workbookPart(sheet, layout.headers.length, writer.count));
    zip.end();
    yield concat(ready);
  };
}

async function* sheetOf(
  batches: AsyncIterable<unknown[]>,
  { headers, linesOf }: Layout,
  writer: SheetRows,
): AsyncGenerator<string> {
  const lines: Cell[][] = [];
  const drain = (): string => {
    const start = writer.count === 0 ? sheetStart(widthsFor(headers, lines)) + writer.xmlOf(headers) : '';
    const rows = lines.splice(0).map((line) => writer.xmlOf(line));
    return start + rows.join('');
  };
  for await (const batch of batches) {
    for (const row of batch) linesOf(row, (line) => lines.push(line));
    // The widths come first in the file, so the first lines wait for them.
    if (writer.count > 0 || lines.length >= LINES_FOR_WIDTHS) yield drain();
  }
  yield drain() + sheetEnd(headers.length, writer.count);
}
