import type { Result } from 'callbyname/schema';
import type { ImportResult, TableIssue } from 'callbyname/table';
import {
  fromXlsx,
  previewXlsx,
  type ReadCellsOptions,
  type ReadXlsxOptions,
  readCells,
  readXlsx,
  type SheetPreview,
  toWorkbook,
  toXlsx,
  type WorkbookOptions,
  type WorkbookSheet,
  type XlsxImportOptions,
  type XlsxOptions,
  type XlsxPreviewOptions,
  xlsxStream,
} from 'callbyname/xlsx';
import { bytes, cart, is, Order, orders, signal } from '../shared.js';
import { columns, glance, reading, writing } from './table.js';

type File = Uint8Array<ArrayBuffer>;
const named: XlsxOptions = { ...writing, sheet: 'Orders' };
is<Promise<File>>()(toXlsx(orders, columns, named));
is<ReadableStream<File>>()(xlsxStream(orders, ['id'], named));

interface Tab extends WorkbookSheet<Order> {
  colour: string;
}
const tab: Tab = { sheet: 'Orders', rows: orders, columns, colour: 'red' };
is<Promise<File>>()(
  toWorkbook(
    [tab, { rows: [cart], columns: [{ path: 'total', numberFormat: '0.00', width: 9 }] }],
    writing satisfies WorkbookOptions,
  ),
);
is<Promise<File>>()(toWorkbook([tab].map((each) => ({ ...each, sheet: each.colour }))));

const importing: XlsxImportOptions = { ...reading, sheet: 1 };
const streaming: ReadXlsxOptions = { ...importing, signal, onProgress() {}, onUnmapped() {} };
const previewing: XlsxPreviewOptions = { ...glance, sheet: 'Orders' };
const placing: ReadCellsOptions = { sheet: 1, locale: 'de-DE', timeZone: 'UTC' };
is<Promise<ImportResult<typeof Order>>>()(fromXlsx(bytes, Order, importing));
is<AsyncGenerator<Result<typeof Order, TableIssue>, void, undefined>>()(readXlsx(bytes, Order, streaming));
is<Promise<SheetPreview[]>>()(previewXlsx(bytes, previewing));
is<Promise<SheetPreview[]>>()(toXlsx(orders).then(previewXlsx));
is<Order | undefined>()((await readCells(bytes, Order, { id: 'B2' }, placing)).data);
export const preview: SheetPreview = { sheet: 'Orders', headers: [], rows: [] };
