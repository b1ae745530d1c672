import { type ClassData, field, schemaOf } from 'callbyname/classes';
import { createForm } from 'callbyname/form';
import { fromCsv } from 'callbyname/table';
import { expectTypeOf, test } from 'vitest';
import { z } from 'zod';

class Line {
  @field(z.string()) sku = '';
  @field(z.int().optional()) quantity = 1;
  @field(() => schemaOf(Line).optional()) replaces?: Line;

  double(): number {
    return this.quantity * 2;
  }
}

test('the output is the class', () => {
  expectTypeOf(z.array(schemaOf(Line)).parse([])).toEqualTypeOf<Line[]>();
  expectTypeOf(fromCsv('', schemaOf(Line)).rows).toEqualTypeOf<Line[]>();
  expectTypeOf<keyof ClassData<Line>>().toEqualTypeOf<'sku' | 'quantity' | 'replaces'>();
});

test('a union of classes narrows', () => {
  class Card {
    @field(z.literal('card')) readonly kind = 'card';
  }
  class Cash {
    @field(z.literal('cash')) readonly kind = 'cash';
  }
  const Payment = z.discriminatedUnion('kind', [schemaOf(Card), schemaOf(Cash)]);
  expectTypeOf(Payment.parse({})).toEqualTypeOf<Card | Cash>();
});

test('a form is typed by the members', () => {
  const form = createForm(schemaOf(Line), { values: new Line() });
  expectTypeOf(form.get('replaces.quantity')).toEqualTypeOf<number | undefined>();
  // @ts-expect-error A method is no field.
  form.get('double');
});

test('a schema must fit its member', () => {
  class Wrong {
    // @ts-expect-error Text is no number.
    @field(z.string()) count = 0;
    // @ts-expect-error The member takes no null.
    @field(z.string().nullable()) accessor name = '';
    // @ts-expect-error It is static.
    @field(z.string()) static label = '';
    // @ts-expect-error It is a method.
    @field(z.string()) run(): void {}
  }
  // @ts-expect-error Text is no number.
  schemaOf(Line, { quantity: z.string() });
  // @ts-expect-error There is no such member.
  schemaOf(Line, { quantty: z.int() });
  expectTypeOf(schemaOf(Wrong).parse({})).toEqualTypeOf<Wrong>();
});
