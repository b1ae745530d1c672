import type { TableIssue } from 'callbyname/table';
import { fromXlsx, readCells, toXlsx, xlsxStream } from 'callbyname/xlsx';
import { bytes, is, Order, orders, some } from '../shared.js';
import { columns, grid, reading, streaming, writing } from './table.js';

type File = Uint8Array<ArrayBuffer>;
const settings = { ...writing, ...streaming, sheet: 'Orders' };

is<Promise<File>>()(toXlsx(orders, columns, settings));
is<Promise<File>>()(toXlsx(orders, grid));
is<Promise<File>>()(Promise.resolve(orders).then(toXlsx));
is<ReadableStream<File>>()(xlsxStream(some<ReadableStream<Order>>(), grid, settings));

const imported = await fromXlsx(bytes, Order, { ...reading, sheet: 1 });
is<Order[]>()(imported.rows);
is<TableIssue[]>()(imported.issues);
is<string[]>()(imported.unmapped);

const cells = await readCells(bytes, Order, { id: 'B2' }, settings);
is<Order | undefined>()(cells.data);
is<number | undefined>()(cells.issues?.[0]?.row);
