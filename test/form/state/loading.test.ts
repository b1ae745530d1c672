import { createForm } from 'callbyname/form';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';

const formOf = (shape, values?) => createForm(z.object(shape), { values });
const dataOf = async (form) => (await form.submit()).data;

describe('a record as an API sends it', () => {
  test.each([
    ['an ISO date', z.date(), '2024-03-10T14:30:00+01:00', new Date('2024-03-10T13:30Z')],
    ['a day at midnight', z.iso.date(), '2024-03-10T00:00:00.000Z', '2024-03-10'],
    ['a date or a number', z.union([z.date(), z.number()]), '2024-03-10', new Date('2024-03-10')],
    ['a date or text', z.union([z.date(), z.string()]), '2024-03-10', '2024-03-10'],
    ['a decimal as text', z.number(), '12.500', 12.5],
    ['a long integer', z.bigint(), '9007199254740993', 9007199254740993n],
    ['a set', z.set(z.date()), ['2024-03-10'], new Set([new Date('2024-03-10')])],
    ['a null date', z.coerce.date().optional(), null, undefined],
    ['a null number', z.coerce.number().optional(), null, undefined],
    ['a blank number', z.coerce.number().nullable(), '', null],
    ['a null list', z.array(z.int()), null, []],
    [
      'a null behind a preprocessor',
      z.preprocess((text) => (text === '' ? undefined : text), z.string().optional()),
      null,
      undefined,
    ],
    ['nulls in rows', z.array(z.object({ note: z.string().optional() })), [{ note: null }], [{}]],
    ['a null that may stay', z.string().nullish(), null, null],
  ])('saves untouched: %s', async (_, schema, sent, saved) => {
    const record = structuredClone({ member: sent });
    const form = formOf({ member: schema }, record);
    expect((await dataOf(form)).member).toStrictEqual(saved);
    expect([form.status.dirty, record]).toEqual([false, { member: sent }]);
  });

  test('has an issue for a null where a value is required, and for text that is unclear', () => {
    const form = formOf({ fee: z.coerce.number(), due: z.date() }, { fee: null, due: '03/04/2024' });
    expect(form.issues.map(({ path, code }) => `${path} ${code}`)).toEqual([
      'fee required',
      'due invalid_type',
    ]);
  });
});

describe('clearing', () => {
  test.each([
    ['a nullish member that held a value', z.string().nullish(), { member: 'old' }, '{"member":null}'],
    ['a nullish member that was null', z.string().nullish(), { member: null }, '{"member":null}'],
    ['a nullish member that was absent', z.string().nullish(), {}, '{}'],
    ['a nullable member with a default', z.number().nullable().default(10), { member: 5 }, '{"member":null}'],
  ])('%s', async (_, member, values, json) => {
    const form = formOf({ member }, values);
    form.input('member', '1');
    form.input('member', '');
    expect(JSON.stringify(await dataOf(form))).toBe(json);
  });

  test('goes by what a row held at first, wherever it has moved', () => {
    const form = formOf(
      { lines: z.array(z.object({ note: z.string().nullish() })) },
      { lines: [{ note: 'a' }, {}] },
    );
    form.move('lines', 0, 1);
    for (const path of ['lines[0].note', 'lines[1].note']) form.input(path, '');
    expect(form.values.lines).toStrictEqual([{}, { note: null }]);
  });

  test.each([
    [{ sku: 'tea' }, {}],
    [{ sku: 'tea', quantity: 1 }, { line: { quantity: 1 } }],
  ])('keeps an optional object for a default only if that was loaded: %o', (line, values) => {
    const form = formOf(
      { line: z.object({ sku: z.string(), quantity: z.int().default(1) }).optional() },
      { line },
    );
    form.input('line.sku', '');
    expect(form.values).toStrictEqual(values);
    form.set('line', line);
    form.input('line.sku', '');
    expect(form.values).toStrictEqual(values);
  });

  test('makes a nullish object null', () => {
    const form = formOf(
      { home: z.object({ city: z.string(), isMain: z.boolean() }).nullish() },
      { home: { city: 'Oslo', isMain: true } },
    );
    form.input('home.city', '');
    form.input('home.isMain', 'false');
    expect(form.values).toStrictEqual({ home: null });
  });
});

describe('an optional object stays', () => {
  const retry = z.object({ times: z.int().default(3), mode: z.enum(['a', 'b']).default('a') }).optional();

  test('when a default is typed, or was loaded', () => {
    const typed = formOf({ retry });
    typed.input('retry.times', '3');
    const loaded = formOf({ retry }, { retry: { times: 5, mode: 'a' } });
    loaded.input('retry.times', '');
    for (const form of [typed, loaded]) expect(form.values).toEqual({ retry: { times: 3, mode: 'a' } });
    typed.input('retry.times', '');
    expect(typed.values).toEqual({});
  });

  test('when its box is unchecked, or its question is answered with no', () => {
    const form = formOf(
      {
        mail: z.object({ isOn: z.boolean() }).optional(),
        health: z.object({ smokes: z.boolean().meta({ control: 'radio' }) }).optional(),
      },
      { mail: { isOn: true } },
    );
    form.input('mail.isOn', 'false');
    form.input('health.smokes', 'false');
    expect(form.values).toEqual({ mail: { isOn: false }, health: { smokes: false } });
  });
});

test('a new arm takes its own constants, choices and defaults', () => {
  const arm = (kind, sizes, days) =>
    z.object({
      kind: z.literal(kind),
      version: z.literal(`${kind}1`),
      size: z.enum(sizes).optional(),
      days: z.int().default(days),
    });
  const form = createForm(z.discriminatedUnion('kind', [arm('a', ['S'], 7), arm('b', ['L'], 30)]), {
    values: { kind: 'a', size: 'S' },
  });
  form.input('kind', 'b');
  expect(form.values).toEqual({ kind: 'b', version: 'b1', days: 30 });
});

describe('load', () => {
  const Line = z.object({ id: z.int().optional(), sku: z.string(), count: z.int().default(1) });
  const Order = z.object({
    name: z.string(),
    age: z.int().optional(),
    city: z.string().optional(),
    lines: z.array(Line),
  });
  const lines = (...skus) => skus.map((sku) => ({ sku }));
  const shown = (form) => form.values.lines.map(({ sku, count }) => `${sku}${count}`).join(' ');
  const orderOf = (...rows) => createForm(Order, { values: { name: 'Ada', lines: rows } });

  test('starts afresh, and keeps the keys of rows', async () => {
    const form = orderOf(...lines('a', 'b'));
    form.input('age', 'x');
    form.move('lines', 0, 1);
    await form.submit();
    const keys = form.keys('lines');
    form.load({ name: 'Bo', lines: lines('b', 'a') });
    expect(form.status).toEqual({
      submitting: false,
      validating: false,
      submitCount: 0,
      dirty: false,
      valid: true,
    });
    expect([form.field('age').text, form.keys('lines')]).toEqual(['', keys]);
    form.remove('lines', 0);
    form.reset();
    expect([form.values.name, form.keys('lines')]).toEqual(['Bo', keys]);
  });

  test('with keepEdits takes only what the person left alone', () => {
    const form = createForm(Order, { values: { name: 'Ada', city: 'Oslo' } });
    form.input('age', '3x');
    form.input('city', '');
    form.load({ name: 'Bo', age: 4, city: 'Rome' }, { keepEdits: true });
    expect([form.values, form.field('age').text]).toEqual([{ name: 'Bo', lines: [] }, '3x']);
    form.reset();
    expect(form.values).toEqual({ name: 'Bo', age: 4, city: 'Rome', lines: [] });
  });

  test.each([
    ['changed', [{ sku: 'a', count: 2 }, ...lines('b', 'c')], 'a2 b5 c1'],
    ['reordered', lines('c', 'a', 'b'), 'c1 a1 b5'],
    ['removed another', lines('b', 'c'), 'b5 c1'],
    ['removed the edited one', lines('a', 'c'), 'a1 b5 c1'],
    ['added one', lines('z', 'a', 'b', 'c'), 'z1 a1 b5 c1'],
  ])('keeps an edit with its row when the server has %s', (_, rows, expected) => {
    const form = orderOf(...lines('a', 'b', 'c'));
    form.input('lines[1].count', '5');
    const key = form.keys('lines')[1];
    form.load({ name: 'Ada', lines: rows }, { keepEdits: true });
    expect(shown(form)).toBe(expected);
    expect(form.get(`lines[${form.keys('lines').indexOf(key)}].sku`)).toBe('b');
  });

  test('knows rows by their ids, and keeps the rows that the person added and removed', () => {
    const form = orderOf({ id: 1, sku: 'a' }, { id: 2, sku: 'b' });
    form.remove('lines', 0);
    form.insert('lines', 1, { sku: 'n' });
    form.load(
      {
        name: 'Ada',
        lines: [
          { id: 2, sku: 'B' },
          { id: 1, sku: 'A' },
          { id: 3, sku: 'C' },
        ],
      },
      { keepEdits: true },
    );
    expect(shown(form)).toBe('B1 n1 C1');
  });

  test('of a saved record takes its ids, and keeps what was typed during the save', async () => {
    const form = orderOf({ id: 1, sku: 'a' });
    form.input('name', 'Bo');
    form.insert('lines', 0, { sku: 'n' });
    await form.submit((data) => {
      form.input('name', 'Ada');
      form.input('lines[0].count', '2');
      form.load({ ...data, lines: data.lines.map((line) => ({ id: 2, ...line })) }, { keepEdits: true });
    });
    expect(form.values.lines.map(({ id }) => id)).toEqual([2, 1]);
    expect(form.changes().map(({ path }) => path)).toEqual(['name', 'lines[0].count']);
  });
});
