import { createForm } from 'callbyname/form';
import { withConditions } from 'callbyname/schema';
import { expect, test, vi } from 'vitest';
import { z } from 'zod';

const isSepa = { path: 'method', oneOf: ['sepa'] };
const shape = { method: z.enum(['cash', 'sepa']), iban: z.string().min(4), fee: z.number().default(2) };
const Payment = withConditions(z.object(shape), { iban: isSepa, fee: isSepa });
const places = (form) => form.issues.map(({ path, code }) => `${path} ${code}`).sort();

test.each([
  ['at the root', Payment, '', undefined, (value) => value],
  ['refined', Payment.refine(() => true), '', undefined, (value) => value],
  ['in a group', z.object({ pay: Payment.optional() }), 'pay.', undefined, (pay) => ({ pay })],
  ['in a row', z.object({ all: z.array(Payment) }), 'all[0].', { all: [{}] }, (row) => ({ all: [row] })],
  [
    'in an option',
    z.discriminatedUnion('kind', [
      Payment.safeExtend({ kind: z.literal('a') }),
      z.object({ kind: z.literal('b') }),
    ]),
    '',
    { kind: 'a' },
    (value) => ({ kind: 'a', ...value }),
  ],
])('what was typed goes and comes back with its condition, %s', async (_, schema, at, values, whole) => {
  const form = createForm(schema, { values });
  form.input(`${at}method`, 'sepa');
  expect(places(form)).toEqual([`${at}iban required`]);
  form.input(`${at}iban`, 'DE');
  form.input(`${at}fee`, 'much');

  form.input(`${at}method`, 'cash');
  expect(form.status.valid).toBe(true);
  expect((await form.submit()).data).toStrictEqual(whole({ method: 'cash' }));

  form.input(`${at}method`, 'sepa');
  expect(places(form)).toEqual([`${at}fee invalid_type`, `${at}iban too_small`]);
  expect(form.field(`${at}fee`).text).toBe('much');
  form.input(`${at}iban`, 'DE12');
  form.input(`${at}fee`, '');
  expect((await form.submit()).data).toEqual(whole({ method: 'sepa', iban: 'DE12', fee: 2 }));
});

test('an edit of an absent member raises no issue', () => {
  const form = createForm(Payment, { values: { method: 'cash' } });
  form.input('fee', 'much');
  form.set('iban', 'x');
  expect(form.issues).toEqual([]);
});

test('a keystroke checks and tells only its field, and those whose condition it changes', () => {
  const checks = { reason: vi.fn(() => true), note: vi.fn(() => true) };
  const object = z.object({
    total: z.number(),
    reason: z.string().refine(checks.reason),
    note: z.string().refine(checks.note),
  });
  const schema = withConditions(object, { reason: (values) => values.total > 100 });
  const form = createForm(schema, { values: { total: 1, reason: 'r', note: 'n' } });
  const heard = [];
  for (const path of ['reason', 'note']) form.subscribe(path, () => heard.push(path));
  checks.note.mockClear();
  for (const text of ['10', '101', '1010', '10']) form.input('total', text);
  expect(heard).toEqual(['reason', 'reason']);
  expect(checks.reason).toHaveBeenCalledTimes(1);
  expect(checks.note).not.toHaveBeenCalled();
});

test('a condition may look at the rows of a list', () => {
  const object = z.object({ guests: z.array(z.string().default('x')), table: z.string() });
  const form = createForm(withConditions(object, { table: ({ guests }) => guests.length > 0 }));
  form.insert('guests', 0);
  expect(places(form)).toEqual(['table required']);
  form.remove('guests', 0);
  expect(places(form)).toEqual([]);
});

test('an optional group goes when only absent members are filled, and they come back with it', async () => {
  const gift = withConditions(z.object({ isGift: z.boolean(), card: z.string() }), {
    card: { path: 'isGift', oneOf: [true] },
  });
  const form = createForm(z.object({ gift: gift.optional() }));
  form.input('gift.isGift', 'on');
  form.input('gift.card', 'Love');
  form.input('gift.isGift', 'off');
  expect((await form.submit()).data).toEqual({});
  form.input('gift.isGift', 'on');
  expect((await form.submit()).data).toEqual({ gift: { isGift: true, card: 'Love' } });
});

test('a late answer about a member that has gone is dropped', async () => {
  const answer = Promise.resolve(false);
  const iban = z.string().refine(() => answer);
  const form = createForm(withConditions(z.object({ ...shape, iban }), { iban: isSepa }));
  form.input('method', 'sepa');
  form.input('iban', 'x');
  form.input('method', 'cash');
  await new Promise((resolve) => setTimeout(resolve));
  expect(form.status.valid).toBe(true);
});

test('a member that appears after a submit does not show its issue at once', async () => {
  const form = createForm(Payment);
  await form.submit();
  form.input('method', 'sepa');
  expect(form.field('iban').blurred).toBe(false);
});
