import { schemaOf } from 'callbyname/classes';
import { convertAt, setText } from 'callbyname/schema';
import { expectTypeOf, test } from 'vitest';
import { z } from 'zod';

declare function dataOf<D>(result: { success: true; data: D } | { success: false }): D;

class Line {
  quantity = 1;
}
const Order = z.object({
  id: z.string().transform(Number),
  note: z.string().optional(),
  ship: z.object({ on: z.date().nullable() }).optional(),
  lines: z.array(z.object({ quantity: z.int().default(1) })),
  tags: z.array(z.string()),
  rates: z.record(z.string(), z.number()),
  pair: z.tuple([z.string(), z.boolean()]),
  pay: z.union([z.object({ iban: z.string() }), z.object({ card: z.int() })]),
  sum: z.object({ n: z.int() }).transform(({ n }) => ({ n: String(n) })),
  line: schemaOf(Line, { quantity: z.int() }),
});

test('convertAt gives the type of the cell', async () => {
  expectTypeOf(dataOf(convertAt(Order, 'id', ''))).toEqualTypeOf<number>();
  expectTypeOf(dataOf(convertAt(Order, 'note', ''))).toEqualTypeOf<string | undefined>();
  expectTypeOf(dataOf(convertAt(Order, 'ship.on', ''))).toEqualTypeOf<Date | null>();
  expectTypeOf(dataOf(convertAt(Order, 'lines[0].quantity', ''))).toEqualTypeOf<number>();
  expectTypeOf(dataOf(convertAt(Order, 'lines[*].quantity', ''))).toEqualTypeOf<number>();
  expectTypeOf(dataOf(convertAt(Order, 'tags[0]', ''))).toEqualTypeOf<string | undefined>();
  expectTypeOf(dataOf(convertAt(Order, 'rates.EUR', ''))).toEqualTypeOf<number | undefined>();
  expectTypeOf(dataOf(convertAt(Order, 'pair[1]', ''))).toEqualTypeOf<boolean>();
  expectTypeOf(dataOf(convertAt(Order, 'pay.card', ''))).toEqualTypeOf<number>();
  expectTypeOf(dataOf(convertAt(Order, 'sum.n', ''))).toEqualTypeOf<number>();
  expectTypeOf(dataOf(convertAt(Order, 'line.quantity', ''))).toEqualTypeOf<number>();
  expectTypeOf(dataOf(convertAt(Order, 'id' as string, ''))).toBeUnknown();
  expectTypeOf(dataOf(await convertAt(Order, 'id', '', { async: true }))).toEqualTypeOf<number>();
  // @ts-expect-error The schema has no such path.
  void convertAt(Order, 'lines[0].quantty', '');
});

test('setText gives what it may have written', () => {
  const target = { name: '', lines: [new Line()], scores: [1], due: null as Date | null };
  expectTypeOf(dataOf(setText(target, 'name', ''))).toEqualTypeOf<string>();
  expectTypeOf(dataOf(setText(target, 'lines[0].quantity', ''))).toEqualTypeOf<number | null>();
  expectTypeOf(dataOf(setText(target, 'scores', ['1']))).toEqualTypeOf<number[]>();
  expectTypeOf(dataOf(setText(target, 'due', ''))).toEqualTypeOf<Date | string | null>();
  expectTypeOf(dataOf(setText(target, 'name' as string, ''))).toBeUnknown();
  // @ts-expect-error The target has no such path.
  setText(target, 'nmae', '');
  // @ts-expect-error A value is no text.
  setText(target, 'name', 1);
});
