import { fields, type Result } from 'callbyname/schema';
import { type Column, csvStream, fromCsv, readCsv, type TableIssue, toCsv, toTable } from 'callbyname/table';
import type { z } from 'zod';
import { bytes, is, Order, order, orders, signal, some, text } from '../shared.js';
import type { GridField } from './schema.js';

export const columns: Column<Order>[] = [
  'id',
  ['lines', 0, 'sku'],
  (o) => o.customer.name,
  { path: 'lines[*].price', header: 'Price', label: 'Price', format: (price: number, o) => price * o.id },
  { value: (o) => o.lines.length, header: undefined },
];

// Columns that are a grid's too.
export const grid = [
  { path: 'id', header: 'Id', width: 320, numberFormat: { style: 'percent' }, pinned: true },
  { path: 'note', header: 'Note', width: '20%', numberFormat: false, pinned: false },
  { path: 'paid', header: 'Paid', width: null, numberFormat: (n: number) => n.toFixed(), pinned: false },
];
interface GridColumn<T> {
  value: (row: T) => unknown;
  width?: number | string | { min: number };
  numberFormat?: Intl.NumberFormatOptions;
}
type Sized = Column<Order> & { width: string };
export const sized: Sized = { path: 'id', width: '8rem' };
export const shared: Column<Order>[] = grid;
toCsv(orders, grid);
toCsv(orders, [{ path: 'id', width: '8rem' }] as { path: 'id'; width: string }[]);
toCsv(orders, some<GridField[]>());
export const exportGrid = <T>(rows: T[], own: GridColumn<T>[]): string => toCsv(rows, own);

export const writing = { lists: 'rows', separator: '|', locale: 'de-DE', owner: 'me' } as const;
export const streaming = { signal, onProgress: (rows: number) => rows, owner: 'me' };
const dialect = { delimiter: ';', bom: true, escapeFormulas: false, encoding: 'utf-8' };

const table = toTable(new Set(orders), columns, writing);
is<string[]>()(table.columns);
is<(string | number | bigint | boolean | Date | null)[][]>()(table.rows);
is<string>()(toCsv(orders, fields(Order), { ...writing, ...dialect }));
is<string>()(toCsv(orders, undefined, { lists: 'columns' }));
toCsv(orders, ['id', { path: 'placed', format: (date) => is<Date>()(date) }], { lists: 'join' });
is<ReadableStream<Uint8Array<ArrayBuffer>>>()(
  csvStream(some<AsyncIterable<Order>>(), columns, { ...dialect, ...streaming }),
);
// @ts-expect-error a typo
toCsv(orders, [{ path: 'idd' }]);

export const reading = {
  columns: { Client: 'customer.name', Old: null },
  header: true,
  locale: 'de-DE',
  separator: '|',
  owner: 'me',
};
const imported = fromCsv(bytes, Order, { ...reading, ...dialect });
is<Order[]>()(imported.rows);
is<TableIssue[]>()(imported.issues);
is<string[]>()(imported.unmapped);
fromCsv(some<ArrayBuffer>(), Order, { columns: grid });
is<AsyncGenerator<Result<typeof Order, TableIssue>, void, undefined>>()(
  readCsv(some<ReadableStream<Uint8Array>>(), Order, {
    ...reading,
    ...streaming,
    onUnmapped: (headers) => is<string[]>()(headers),
  }),
);

// As callbacks, and in generic code.
is<Promise<string>>()(Promise.resolve([order]).then(toCsv));
export const download = <T>(rows: T[], own: Column<T>[]): string => toCsv(rows, own);
export const byNames = <T>(rows: T[], names: string[]): string => toCsv(rows, names);
export const upload = <S extends z.ZodType>(schema: S): z.output<S>[] => fromCsv(text, schema).rows;

interface FileIssue extends TableIssue {
  file: string;
}
export const issue: FileIssue = {
  path: 'id',
  code: 'c',
  message: 'm',
  row: 2,
  column: 'A',
  header: 'Id',
  file: 'a.csv',
};
