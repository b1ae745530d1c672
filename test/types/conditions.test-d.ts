import { bind, withConditions } from 'callbyname/schema';
import { expectTypeOf, test } from 'vitest';
import { z } from 'zod';
import * as mini from 'zod/mini';

const object = z.object({ total: z.number(), iban: z.string(), fee: z.number().default(2) });

test('a conditional member is optional in input and output', () => {
  const schema = withConditions(object, {
    iban: { path: 'total', oneOf: [1] },
    fee: (values) => {
      expectTypeOf(values.total).toEqualTypeOf<number>();
      expectTypeOf(values.iban).toEqualTypeOf<string | undefined>();
      return values.total > 100;
    },
  });
  type Payment = { total: number; iban?: string | undefined; fee?: number | undefined };
  expectTypeOf<z.input<typeof schema>>().toEqualTypeOf<Payment>();
  expectTypeOf(bind(schema.meta({}).refine(Boolean), {}).data).toEqualTypeOf<Payment | undefined>();
});

test('functions alone name the members too, and zod/mini stays zod/mini', () => {
  const schema = withConditions(mini.object({ total: mini.number(), why: mini.string() }), {
    why: (values) => values.total > 100,
  });
  expectTypeOf(schema.parse({})).toEqualTypeOf<{ total: number; why?: string | undefined }>();
});

test('only members take conditions', () => {
  // @ts-expect-error There is no such member.
  expectTypeOf(withConditions(object, { ibn: () => true })).toBeObject();
});
