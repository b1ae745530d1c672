import { createForm, describe } from 'callbyname/form';
import { fromJsonSchema, withConditions } from 'callbyname/schema';
import { expect, test } from 'vitest';
import { z } from 'zod';

const formOf = (shape, values) => createForm(z.object(shape), { values });
const allNodes = (form, path = '') => {
  const node = describe(form, path);
  return [node, ...node.children.flatMap((child) => allNodes(form, child))];
};
/** The paths whose nodes an edit makes or replaces. */
const changedBy = (form, edit) => {
  const before = new Set(allNodes(form));
  edit();
  return allNodes(form)
    .filter((node) => !before.has(node))
    .map(({ path }) => path);
};

test('a field has its label, its control and its bounds', () => {
  const form = formOf({ age: z.int().min(18).max(99).meta({ description: 'In years', unit: 'a' }) });
  expect(describe(form)).toMatchObject({ path: '', kind: 'group', children: ['age'] });
  expect(describe(form, 'age')).toMatchObject({
    path: 'age',
    kind: 'field',
    label: 'Age',
    description: 'In years',
    control: 'number',
    required: true,
    readOnly: false,
    options: undefined,
    min: 18,
    max: 99,
    meta: { unit: 'a' },
    children: [],
  });
  expect(() => describe(form, 'agee')).toThrow('Did you mean "age"?');
});

test('options keep their types, and a list of choices is one field', () => {
  const form = formOf({
    size: z.literal([1, 2]).meta({ optionLabels: { 1: 'Small' } }),
    days: z.array(z.enum(['mon', 'tue'])),
  });
  expect(describe(form, 'size').options).toEqual([
    { value: 1, label: 'Small' },
    { value: 2, label: '2' },
  ]);
  expect(describe(form, 'days')).toMatchObject({ kind: 'field', control: 'checkboxes', multiple: true });
});

test('lists, tuples and records list what they hold', () => {
  const form = formOf(
    {
      lines: z.array(z.object({ sku: z.string() })),
      point: z.tuple([z.number(), z.number().meta({ label: 'Y' })]),
      notes: z.object({ main: z.string() }).catchall(z.string()),
    },
    { lines: [{}], notes: { 'a.b': 'x', 7: 'y' } },
  );
  expect(allNodes(form).map(({ path, kind, label, removable }) => [path, kind, label, removable])).toEqual([
    ['', 'group', '', false],
    ['lines', 'list', 'Lines', false],
    ['lines[0]', 'group', 'Line 1', true],
    ['lines[0].sku', 'field', 'Sku', false],
    ['point', 'group', 'Point', false],
    ['point[0]', 'field', 'Point 1', false],
    ['point[1]', 'field', 'Y', false],
    ['notes', 'record', 'Notes', false],
    ['notes.main', 'field', 'Main', false],
    [expect.stringContaining('7'), 'field', '7', true],
    ['notes["a.b"]', 'field', 'a.b', true],
  ]);
  expect(changedBy(form, () => form.input('lines[0].sku', 'A'))).toEqual([]);
  expect(changedBy(form, () => form.insert('lines', 1))).toEqual(['lines', 'lines[1]', 'lines[1].sku']);
  form.remove('lines', 1);
  expect(describe(form, 'lines[1].sku').label).toBe('Sku');
});

test('a union lists its tag and the option that is chosen', () => {
  const form = formOf({
    pay: z.discriminatedUnion('method', [
      z.object({ method: z.literal('card'), number: z.string() }),
      z.object({ method: z.literal('sepa'), iban: z.string() }),
    ]),
  });
  expect(describe(form, 'pay').children).toEqual(['pay.method']);
  expect(changedBy(form, () => form.input('pay.method', 'sepa'))).toEqual(['pay', 'pay.iban']);
  expect(changedBy(form, () => form.input('pay.iban', 'DE'))).toEqual([]);
  expect(describe(form, 'pay').children).toEqual(['pay.method', 'pay.iban']);
});

test('a member is listed while its condition holds', () => {
  const form = createForm(
    withConditions(z.object({ total: z.number(), reason: z.string() }), {
      reason: ({ total }) => total > 100,
    }),
  );
  expect(changedBy(form, () => form.input('total', '10'))).toEqual([]);
  expect(changedBy(form, () => form.input('total', '101'))).toEqual(['', 'reason']);
  expect(describe(form, 'reason').required).toBe(true);
});

test('rows of one schema each list their own members', () => {
  const Row = withConditions(z.object({ kind: z.string(), a: z.string(), b: z.string() }), {
    a: { path: 'kind', oneOf: ['a'] },
    b: { path: 'kind', oneOf: ['b'] },
  });
  const form = formOf({ rows: z.array(Row) }, { rows: [{ kind: 'a' }, { kind: 'b' }] });
  const lastMembers = () => [0, 1].map((row) => describe(form, ['rows', row]).children.at(-1));
  expect(lastMembers()).toEqual(['rows[0].a', 'rows[1].b']);
  expect(changedBy(form, () => form.input('rows[0].a', 'x'))).toEqual([]);
  form.input('rows[0].kind', 'b');
  form.input('rows[1].kind', 'c');
  expect(lastMembers()).toEqual(['rows[0].b', 'rows[1].kind']);
});

test('the members of an optional group are required once it is begun', () => {
  const form = formOf({ address: z.object({ city: z.string(), note: z.string().optional() }).optional() });
  expect(describe(form, 'address.city').required).toBe(false);
  expect(changedBy(form, () => form.input('address.note', 'x'))).toEqual(['address.city']);
  expect(describe(form, 'address.city').required).toBe(true);
});

test('a schema that holds itself is unfolded as far as the value goes', () => {
  const Person = z.object({
    name: z.string(),
    get boss() {
      return Person.optional();
    },
  });
  const form = createForm(Person);
  expect(describe(form, 'boss')).toMatchObject({ children: [], onDemand: { isPresent: false } });
  describe(form, 'boss').onDemand.add();
  expect(allNodes(form).map(({ path }) => path)).toEqual(['', 'name', 'boss', 'boss.name', 'boss.boss']);
  describe(form, 'boss').onDemand.remove();
  expect(form.values).toEqual({});
});

test('readOnly is inherited, and a frozen object is not read-only', () => {
  const form = formOf(
    {
      audit: z.object({ by: z.array(z.string()) }).meta({ readOnly: true }),
      frozen: z.object({ name: z.string() }).readonly(),
      serial: z.string().readonly().optional(),
      open: z.string().readonly().meta({ readOnly: false }),
      id: fromJsonSchema({ type: 'integer', readOnly: true }),
    },
    { audit: { by: ['Ann'] } },
  );
  const readOnly = allNodes(form).filter((node) => node.readOnly);
  expect(readOnly.map(({ path }) => path)).toEqual(['audit', 'audit.by', 'audit.by[0]', 'serial', 'id']);
});

test('a union within a union asks for one tag after the other', () => {
  const card = (network, shape) =>
    z.object({ method: z.literal('card'), network: z.literal(network), ...shape });
  const form = createForm(
    z.discriminatedUnion('method', [
      z.object({ method: z.literal('cash') }),
      z.discriminatedUnion('network', [card('visa', { cvv: z.string() }), card('amex', { cid: z.string() })]),
    ]),
  );
  expect(describe(form, 'method').options.map(({ value }) => value)).toEqual(['cash', 'card']);
  form.input('method', 'card');
  expect(describe(form).children).toEqual(['method', 'network']);
  form.input('network', 'amex');
  expect(describe(form).children).toEqual(['method', 'network', 'cid']);
});

test('a union without a tag shows one option, and another can be chosen', async () => {
  const form = formOf(
    {
      pay: z.union([
        z.object({ cardNumber: z.string() }),
        z.object({ iban: z.string() }).meta({ title: 'Bank' }),
      ]),
    },
    { pay: { iban: 'DE1' } },
  );
  expect(describe(form, 'pay')).toMatchObject({
    children: ['pay.iban'],
    alternatives: {
      chosen: 1,
      options: [
        { value: 0, label: 'Card Number' },
        { value: 1, label: 'Bank' },
      ],
    },
  });
  expect(changedBy(form, () => form.input('pay.iban', ''))).toEqual([]);
  form.input('pay.iban', 'DE2');
  describe(form, 'pay').alternatives.choose(0);
  expect(describe(form, 'pay').children).toEqual(['pay.cardNumber']);
  form.input('pay.cardNumber', '4');
  expect((await form.submit()).data).toEqual({ pay: { cardNumber: '4' } });
  expect(() => describe(form, 'pay').alternatives.choose(2)).toThrow(RangeError);
});

test('a union of single values and a list is a field or a list', () => {
  const form = formOf({ to: z.union([z.string(), z.number(), z.array(z.string())]) }, { to: 5 });
  expect(describe(form, 'to')).toMatchObject({ kind: 'field', control: 'text', alternatives: { chosen: 0 } });
  describe(form, 'to').alternatives.choose(1);
  form.insert('to', 0);
  expect(describe(form, 'to')).toMatchObject({ kind: 'list', children: ['to[0]'] });
  describe(form, 'to').alternatives.choose(0);
  expect(describe(form, 'to').kind).toBe('field');
});
