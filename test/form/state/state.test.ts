import { createForm } from 'callbyname/form';
import { validate } from 'callbyname/schema';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { expectPathError } from '../../support/errors.js';
import { seeded } from '../../support/seeded.js';

const Order = z.object({
  name: z.string().min(1, 'Name, please.'),
  age: z.number().optional(),
  copies: z.int().default(1),
  gift: z.boolean(),
  address: z.object({ city: z.string(), floor: z.int().optional(), isHome: z.boolean() }).optional(),
  lines: z.array(z.object({ sku: z.string(), quantity: z.int().min(1).default(1) })).max(50),
  payment: z.discriminatedUnion('type', [
    z.object({ type: z.literal('card'), number: z.string(), note: z.string().optional() }),
    z.object({ type: z.literal('cash'), number: z.number().default(0), note: z.string().optional() }),
  ]),
  stay: z
    .object({ from: z.number().default(0), to: z.number().default(0) })
    .refine(({ from, to }) => from <= to, { path: ['to'] }),
});
const valid = { name: 'Ada', payment: { type: 'cash' } } as const;
const faults = (issues) => issues.map(({ path, code }) => `${path} ${code}`).sort();
const settle = () => new Promise((resolve) => setTimeout(resolve));

describe('values', () => {
  test('begin with the defaults, and never change a snapshot', () => {
    const values = structuredClone(valid);
    const form = createForm(Order, { values });
    const before = form.values;
    form.input('age', '36');
    expect(before).toStrictEqual({
      name: 'Ada',
      copies: 1,
      gift: false,
      lines: [],
      payment: { type: 'cash', number: 0 },
      stay: { from: 0, to: 0 },
    });
    expect(values).toStrictEqual(valid);
    expect(form.values.lines).toBe(before.lines);
    expect(form.changes()).toEqual([{ op: 'add', path: 'age', after: 36 }]);
    form.input('age', '');
    expect(form.changes()).toEqual([]);
  });

  test.each(['-', '1e', '1,234'])('%j stays in its field, and writes no NaN', async (text) => {
    const form = createForm(Order, { values: { ...valid, age: 3 } });
    form.input('age', text);
    expect(form.field('age')).toMatchObject({
      value: undefined,
      text,
      dirty: true,
      touched: true,
      blurred: false,
      issues: [{ path: 'age' }],
    });
    expect((await form.submit()).issues).toEqual(form.issues);
    form.set('age', 4);
    expect(form.field('age')).toMatchObject({ text: '4', issues: [], blurred: true });
  });

  test('a blank tuple has an issue at each place', () => {
    expect(faults(createForm(z.object({ at: z.tuple([z.int(), z.int()]) })).issues)).toEqual([
      'at[0] required',
      'at[1] required',
    ]);
  });

  test('text follows the locale', () => {
    const form = createForm(Order, { values: { age: 1.5 }, locale: 'de-DE' });
    expect(form.field('age').text).toBe('1,5');
    form.input('age', '1.234');
    expect(form.get('age')).toBe(1234);
  });

  test('a blank is the default or an issue, in the words of the schema', () => {
    const form = createForm(Order);
    expect(form.field('name').issues).toEqual([{ path: 'name', code: 'required', message: 'Name, please.' }]);
    form.input('copies', '');
    expect(form.field('copies')).toMatchObject({ value: 1, text: '', issues: [] });
  });

  test('an optional object comes with its first entry and goes with its last', () => {
    const form = createForm(Order, { values: valid });
    form.input('address.floor', '2');
    expect(form.get('address')).toStrictEqual({ floor: 2, isHome: false });
    expect(faults(form.issues)).toEqual(['address.city required']);
    form.input('address.city', '');
    form.input('address.floor', '');
    expect([form.get('address'), form.issues, form.changes()]).toEqual([undefined, [], []]);
  });

  test('a new arm keeps only what it shares with the old', () => {
    const form = createForm(Order, { values: { payment: { type: 'card', number: '007', note: 'x' } } });
    form.input('payment.type', 'cash');
    expect(form.get('payment')).toStrictEqual({ type: 'cash', number: 0, note: 'x' });
    form.input('payment.number', '007');
    expect(form.get('payment.number')).toBe(7);
  });

  test('text in a control of another arm is no issue', () => {
    const Either = z.discriminatedUnion('by', [
      z.object({ by: z.literal('a') }),
      z.object({ by: z.literal('b'), n: z.int() }),
    ]);
    const form = createForm(Either, { values: { by: 'a' } });
    form.input('n', 'x');
    expect(form.issues).toEqual([]);
  });

  test('submit gives the output, and reset the start', async () => {
    const form = createForm(z.object({ n: z.number().transform((n) => n * 2) }), { values: { n: 1 } });
    form.input('n', '4');
    expect(await form.submit()).toEqual({ success: true, data: { n: 8 } });
    form.reset();
    expect(form.field('n')).toEqual({
      value: 1,
      text: '1',
      issues: [],
      dirty: false,
      touched: false,
      blurred: false,
    });
  });

  test('a wrong path or index is an error, and changes nothing', () => {
    const form = createForm(Order);
    const before = form.values;
    expectPathError(() => form.input('address.cty', 'x'), 'missing', /Did you mean "city"/);
    expectPathError(() => form.set('__proto__.x', 1), 'missing');
    expectPathError(() => form.input('lines[999999999].sku', 'x'), 'limit');
    expectPathError(() => form.remove('lines', 0), 'missing', /0 items/);
    expectPathError(() => form.insert('name', 0), 'not-container');
    expect(form.values).toBe(before);
  });
});

describe('subscriptions', () => {
  test('fire at, above and below the path, and for issues that change elsewhere', () => {
    const form = createForm(Order, { values: valid });
    const heard = [];
    const stops = ['', 'name', 'stay', 'stay.from', 'stay.to'].map((path) =>
      form.subscribe(path, () => heard.push(path)),
    );
    const after = (act) => {
      act();
      return heard.splice(0).sort((a, b) => a.localeCompare(b));
    };
    expect(after(() => form.input('stay.from', '-1'))).toEqual(['', 'stay', 'stay.from']);
    expect(after(() => form.input('stay.from', '5'))).toEqual(['', 'stay', 'stay.from', 'stay.to']);
    expect(after(() => form.set('stay', { from: 1, to: 2 }))).toEqual(['', 'stay', 'stay.from', 'stay.to']);
    expect(after(() => form.set('name', 'Ada'))).toEqual([]);
    for (const stop of stops) stop();
    expect(after(form.reset)).toEqual([]);
  });

  test('a field is the same object until it changes', () => {
    const form = createForm(Order);
    const [name, issues] = [form.field('name'), form.issues];
    form.input('age', '3');
    expect(form.field('name')).toBe(name);
    expect(form.issues).toBe(issues);
    form.blur('name');
    expect(form.field('name')).not.toBe(name);
  });
});

test('text, issues and touched state follow their row', async () => {
  const form = createForm(Order, { values: { ...valid, lines: [{ sku: 'a' }, { sku: 'b' }] } });
  const rows = () =>
    form.values.lines.map((line, at) => {
      const { text, touched, issues } = form.field(`lines[${at}].quantity`);
      return `${line.sku} ${text} ${touched} ${faults(issues).join()}`.trim();
    });
  form.input('lines[1].quantity', '1e');
  form.insert('lines', 0, { sku: 'c' });
  expect(rows()).toEqual(['c 1 false', 'a 1 false', 'b 1e true lines[2].quantity invalid_type']);
  form.move('lines', 2, 0);
  form.remove('lines', 1);
  expect(rows()).toEqual(['b 1e true lines[0].quantity invalid_type', 'a 1 false']);
  await form.submit();
  form.insert('lines', 2);
  expect([1, 2].map((at) => form.field(`lines[${at}].sku`).blurred)).toEqual([true, false]);
});

test('checking only what an edit concerns gives the issues of checking it all', () => {
  const paths = [
    'name',
    'age',
    'address.city',
    'address.floor',
    'lines[0].sku',
    'lines[1].quantity',
    'lines[3].quantity',
    'payment.number',
    'stay.from',
    'stay.to',
  ];
  const edits = fc.oneof(
    fc.tuple(fc.constantFrom(...paths), fc.constantFrom('', '0', '5')).map(
      ([path, text]) =>
        (form) =>
          form.input(path, text),
    ),
    fc.constantFrom(...paths, 'address', 'lines').map((path) => (form) => form.set(path, undefined)),
    fc.constantFrom('card', 'cash', '').map((type) => (form) => form.input('payment.type', type)),
    fc.constant((form) => form.insert('lines', 0)),
    fc.constant((form) => form.values.lines?.length > 1 && form.move('lines', 0, 1)),
    fc.constant((form) => form.values.lines?.length > 0 && form.remove('lines', 0)),
  );
  fc.assert(
    fc.property(fc.array(edits, { maxLength: 12 }), (steps) => {
      const form = createForm(Order, { values: valid });
      for (const step of steps) step(form);
      expect(faults(form.issues)).toEqual(faults(validate(Order, form.values).issues ?? []));
    }),
    seeded,
  );
});

describe('async checks', () => {
  function slow() {
    const waiting = new Map();
    const isFree = vi.fn((name) => new Promise((resolve, reject) => waiting.set(name, { resolve, reject })));
    const answer = (name, isOk) => {
      waiting.get(name).resolve(isOk);
      return settle();
    };
    return { name: z.string().refine(isFree, 'Taken.'), isFree, answer, waiting };
  }

  test('a late one never overwrites a newer one', async () => {
    const { name, isFree, answer } = slow();
    const form = createForm(z.object({ name, age: z.int() }), { values: { name: 'first' } });
    form.input('name', 'old');
    form.input('name', 'new');
    form.input('age', '3');
    await answer('new', true);
    await answer('old', false);
    await answer('first', false);
    expect(form.issues).toEqual([]);
    expect(isFree).toHaveBeenCalledTimes(3);
  });

  test('one lands on its row, wherever that has moved', async () => {
    const { name, answer } = slow();
    const form = createForm(z.object({ names: z.array(name) }));
    form.insert('names', 0, 'a');
    form.insert('names', 0, 'b');
    await answer('a', false);
    await answer('b', true);
    expect(faults(form.issues)).toEqual(['names[1] custom']);
  });

  test('submit waits for them, and throws what they throw', async () => {
    const { name, answer, waiting } = slow();
    const form = createForm(z.object({ name }), { values: { name: 'a' } });
    const result = form.submit();
    await answer('a', false);
    expect(faults((await result).issues)).toEqual(['name custom']);
    const failed = form.submit();
    waiting.get('a').reject(new Error('offline'));
    await expect(failed).rejects.toThrow('offline');
    expect(faults(form.issues)).toEqual([' unchecked']);
  });
});
