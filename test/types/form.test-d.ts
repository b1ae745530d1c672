import { createForm } from 'callbyname/form';
import { bind, schemaAt } from 'callbyname/schema';
import { expectTypeOf, test } from 'vitest';
import { z } from 'zod';

const Order = z.object({
  id: z.string().transform(Number),
  placed: z.date(),
  lines: z.array(z.object({ sku: z.string(), quantity: z.int().default(1) })),
});

test('results are typed by the schema', () => {
  const result = bind(Order, new FormData());
  expectTypeOf(result.data?.id).toEqualTypeOf<number | undefined>();
  if (result.success) expectTypeOf(result.data.id).toEqualTypeOf<number>();
  else expectTypeOf(result.partial.lines?.[0]?.sku).toEqualTypeOf<string | undefined>();
  expectTypeOf(bind(Order, {}, { async: true })).resolves.toEqualTypeOf<
    ReturnType<typeof bind<typeof Order>>
  >();
  expectTypeOf(schemaAt(Order, 'id')?.safeParse(1).success).toEqualTypeOf<boolean | undefined>();
});

test("a form's paths and values are typed by the schema", () => {
  const form = createForm(Order, { values: { lines: [{ sku: 'a' }] } });
  expectTypeOf(form.get('placed')).toEqualTypeOf<Date | undefined>();
  expectTypeOf(form.field('lines[0].quantity').value).toEqualTypeOf<number | undefined>();
  form.insert('lines', 0, { sku: 'b' });
  createForm(z.object({ terms: z.literal(true) })).set('terms', false);
  form.subscribe('', () => {});
  for (const at of [0, 1]) form.input(`lines[${at}].sku`, 'x');
  // @ts-expect-error a typo
  form.input('lines[0].sk', 'x');
  // @ts-expect-error the wrong type
  form.set('placed', 'today');
  // @ts-expect-error the wrong item
  form.insert('lines', 0, { sku: 1 });
  // @ts-expect-error the wrong start
  createForm(Order, { values: { id: 1 } });
});
