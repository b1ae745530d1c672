import type { Result } from 'callbyname/schema';
import {
  type Cell,
  type Column,
  type CsvImportOptions,
  type CsvOptions,
  type CsvPreviewOptions,
  csvStream,
  fromCsv,
  type ImportOptions,
  type ImportResult,
  type Preview,
  type PreviewOptions,
  previewCsv,
  type ReadCsvOptions,
  readCsv,
  type StreamOptions,
  type TableError,
  type TableIssue,
  type TableOptions,
  toCsv,
  toTable,
} from 'callbyname/table';
import type { z } from 'zod';
import { bytes, is, Order, orders, signal, some, text } from '../shared.js';

export const columns: Column<Order>[] = [
  'id',
  '..sku',
  (o) => o.customer.name,
  {
    path: 'lines[*].price',
    header: 'Price',
    numberFormat: '0.00',
    width: 12,
    format: (price: number) => price,
  },
  { value: (o) => o.lines.length, label: 'Lines', numberFormat: undefined, width: undefined },
];

// What a column states can be read back.
for (const column of columns) {
  if (typeof column !== 'object' || !('path' in column)) continue;
  const look: { width: number | undefined; code: string | undefined } = {
    width: column.width,
    code: column.numberFormat?.trim(),
  };
  toCsv([look]);
}

interface Writing extends TableOptions, StreamOptions {
  owner: string;
}
export const writing: Writing = {
  lists: 'rows',
  separator: '|',
  locale: 'de-DE',
  timeZone: 'Europe/Berlin',
  signal,
  onProgress: (rows) => rows + 1,
  owner: 'me',
};
const csv: CsvOptions = { ...writing, delimiter: ';', bom: true, escapeFormulas: false };
is<{ columns: string[]; rows: Cell[][] }>()(toTable(orders, columns, writing));
is<string | number | bigint | boolean | Date | null>()(some<Cell>());
is<string>()(toCsv(orders, [{ path: 'placed', width: 12, format: (date) => is<Date>()(date) }], csv));
is<ReadableStream<Uint8Array<ArrayBuffer>>>()(csvStream(orders, columns, writing));

export const reading: ImportOptions = {
  columns: [{ path: 'id', header: 'Id' }],
  header: true,
  headerRow: 2,
  skip: ([first], row) => first === 'Total' || row > 9,
  trim: false,
  blanks: ['-'],
  groupBy: ['id'],
  locale: 'de-DE',
  timeZone: 'UTC',
  separator: '|',
};
export const glance: PreviewOptions = { header: true, headerRow: 2, maxRows: 5 };
const dialect = { delimiter: ';', encoding: 'utf-8', escapeFormulas: false, owner: 'me' };
const importing: CsvImportOptions = { ...reading, ...dialect, groupBy: 'id' };
const streaming: ReadCsvOptions = { ...importing, signal, onUnmapped: (headers) => headers.join() };
const previewing: CsvPreviewOptions = { ...glance, ...dialect };
is<ImportResult<typeof Order>>()(fromCsv(bytes, Order, importing));
is<AsyncGenerator<Result<typeof Order, TableIssue>, void, undefined>>()(readCsv([text], Order, streaming));
is<Preview>()(previewCsv(bytes, previewing));
is<Promise<Preview>>()(Promise.resolve(text).then(previewCsv));

export const preview: Preview = { headers: ['id'], rows: [['7']] };
export const nothing = <S extends z.ZodType>(): ImportResult<S> => ({ rows: [], issues: [], unmapped: [] });
export const download = <T>(rows: T[], own: Column<T>[]): string => toCsv(rows, own);

interface UploadError extends TableError {
  file: string;
}
const error = some<UploadError>();
is<TableIssue[]>()(error.issues);
is<string[]>()(error.unmapped);
