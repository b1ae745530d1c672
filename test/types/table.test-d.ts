import { fields } from 'callbyname/schema';
import { type Column, csvStream, fromCsv, toCsv } from 'callbyname/table';
import { toXlsx } from 'callbyname/xlsx';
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
