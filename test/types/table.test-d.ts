import { fields } from 'callbyname/schema';
import { type Column, csvStream, fromCsv, toCsv } from 'callbyname/table';
import { toWorkbook, toXlsx, type WorkbookSheet } from 'callbyname/xlsx';
import { expectTypeOf, test } from 'vitest';
import { z } from 'zod';

const Order = z.object({
  id: z.int(),
  customer: z.object({ name: z.string() }).optional(),
  lines: z.array(z.object({ price: z.number() })),
});
type Order = z.output<typeof Order>;
declare const orders: Order[];
declare const arriving: AsyncIterable<Order>;

test('literal paths are checked against the rows', () => {
  toCsv(orders, [
    'id',
    'lines[*].price',
    (o) => o.customer?.name,
    { path: 'customer.name', header: 'Name' },
    { value: (o) => o.id * 2 },
  ]);
  toCsv(orders, [
    {
      path: 'lines[*].price',
      format: (price, order) => expectTypeOf([price, order.id]).toEqualTypeOf<number[]>(),
    },
  ]);
  // @ts-expect-error a typo
  toCsv(orders, ['id', 'customer.nam']);
  // @ts-expect-error a typo
  void toXlsx(orders, [{ path: 'lines[*].prize' }]);
  // @ts-expect-error a typo
  csvStream(arriving, ['di']);
});

test('columns that are not literals compile', () => {
  const declared: Column<Order>[] = ['id', { path: 'id', format: (id: number) => id + 1 }];
  toCsv(orders, declared);
  toCsv(orders, fields(Order));
  toCsv(orders, [] as string[]);
  toCsv(orders, [] as { path: string; header: string }[]);
  toCsv([] as unknown[], ['any.thing']);
  toCsv(orders, undefined, { bom: true });
  expectTypeOf(fromCsv('', Order).rows).toEqualTypeOf<Order[]>();
});

test('each sheet of a workbook is typed by its own rows', () => {
  const people = [{ name: 'Ada', born: new Date() }];
  void toWorkbook([
    {
      sheet: 'Orders',
      rows: orders,
      columns: [
        'id',
        (order) => order.customer?.name,
        { path: 'lines[*].price', numberFormat: '0.00', width: 12 },
        { value: (order) => expectTypeOf(order).toEqualTypeOf<Order>() },
        { path: 'id', format: (id) => expectTypeOf(id).toEqualTypeOf<number>() },
      ],
    },
    {
      sheet: 'People',
      rows: new Set(people),
      columns: ['name', { path: 'born', format: (born) => expectTypeOf(born).toEqualTypeOf<Date>() }],
    },
    { sheet: 'Inferred', rows: people },
    { sheet: 'Fields', rows: orders, columns: fields(Order) },
  ]);
  void toWorkbook([
    { sheet: 'Orders', rows: orders, columns: ['id'] },
    // @ts-expect-error a path of the other sheet
    { sheet: 'People', rows: people, columns: ['id'] },
  ]);
  // @ts-expect-error a typo
  void toWorkbook([{ sheet: 'Orders', rows: orders, columns: [{ path: 'lines[*].prize' }] }]);
  // @ts-expect-error no rows
  void toWorkbook([{ sheet: 'Orders' }]);
});

test('sheets that are not literals compile', () => {
  const declared: Column<Order>[] = ['id'];
  void toWorkbook(['A', 'B'].map((sheet) => ({ sheet, rows: orders, columns: declared })));
  void toWorkbook(['A', 'B'].map((sheet) => ({ sheet, rows: orders, columns: ['id'] })));
  void toWorkbook(
    ['A', 'B'].map((sheet) => ({ sheet, rows: orders })),
    { timeZone: 'UTC' },
  );
  expectTypeOf(toWorkbook([] as WorkbookSheet<Order>[])).resolves.toEqualTypeOf<Uint8Array<ArrayBuffer>>();
  const one = { rows: orders, columns: declared };
  const eight = [one, one, one, one, one, one, one, one] as const;
  void toWorkbook([
    ...eight,
    one,
    { rows: [{ a: 1 }], columns: ['a', { path: 'a', format: (a: number) => a }] },
  ]);
  const months = ['A', 'B'].map((sheet) => ({ sheet, rows: orders }));
  void toWorkbook([{ sheet: 'Sums', rows: [{ sum: 1 }], columns: ['sum'] }, ...months]);
});

test("a grid's columns compile, and their paths are still checked", () => {
  const grid = [
    { path: 'id', width: '8rem', numberFormat: { style: 'percent' }, pinned: true },
    { path: 'customer.name', width: null },
  ] as const;
  expectTypeOf(toCsv(orders, grid)).toEqualTypeOf<string>();
  void toWorkbook([{ rows: orders, columns: grid }]);
  expectTypeOf(grid).toExtend<readonly Column<Order>[]>();
  // @ts-expect-error a typo
  void toXlsx(orders, [{ path: 'idd', width: '20%' }]);
});
