import { createForm, type FormStatus } from 'callbyname/form';
import { expectTypeOf, test } from 'vitest';
import { z } from 'zod';

const form = createForm(
  z.object({
    due: z.date(),
    note: z.string().optional(),
    lines: z.array(z.object({ count: z.string().transform(Number) })),
  }),
);

test('a form loads JSON, and its handler gets the output', () => {
  form.load({ due: '2024-03-10', note: null, lines: null });
  // @ts-expect-error A note is text.
  form.load({ note: 1 });
  void form.submit((data) => expectTypeOf(data.lines[0]!.count).toEqualTypeOf<number>());
  // @ts-expect-error The handler wants what the schema does not give.
  void form.submit((data: { id: number }) => data.id);
  expectTypeOf(form.status).toEqualTypeOf<FormStatus>();
  // @ts-expect-error There is no such list.
  form.keys('rows');
});

test('submit serves as a listener, as it did with no parameter', () => {
  document.body.addEventListener('click', form.submit);
  void Promise.resolve().then(form.submit);
  void Promise.resolve<unknown>(1).then(form.submit);
  const plain: () => Promise<unknown> = form.submit;
  expectTypeOf(plain).toBeFunction();
});

test('parts of a form, and records', () => {
  const Shop = z.object({
    name: z.string(),
    tags: z.array(z.string()),
    rates: z.record(z.string(), z.number()),
  });
  const shop = createForm(Shop);
  expectTypeOf(shop.validate('name')).toEqualTypeOf<Promise<boolean>>();
  shop.onEdit('name', (name) => expectTypeOf(name).toEqualTypeOf<string | undefined>());
  shop.reset('tags[0]');
  shop.reset(new Event('reset'));
  shop.insert('rates', 'usd', 1);
  shop.remove('rates', 'usd');
  shop.rename('rates', 'usd', 'eur');
  // @ts-expect-error There is no such member.
  void shop.validate('nam');
  // @ts-expect-error There is no such member.
  shop.reset('nam');
  // @ts-expect-error There is no such member.
  shop.reset(['nam']);
  // @ts-expect-error A rate is a number.
  shop.insert('rates', 'usd', 'one');
  // @ts-expect-error A list has indexes.
  shop.remove('tags', 'new');
});
