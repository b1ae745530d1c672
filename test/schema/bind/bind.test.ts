import { bind, validate } from 'callbyname/schema';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import * as mini from 'zod/mini';

const post = (schema, query) => bind(schema, new URLSearchParams(query));
const data = (schema, query) => {
  const result = post(schema, query);
  return result.success ? result.data : result.issues;
};
const faults = (result) => result.issues.map(({ path, code }) => `${path} ${code}`);

const Line = z.object({ sku: z.string(), quantity: z.int().min(1) });
const Order = z.object({
  customer: z.object({ name: z.string(), age: z.number().optional() }),
  lines: z.array(Line),
  tags: z.array(z.string()),
  gift: z.boolean(),
});

describe('entries', () => {
  const pairs = [
    ['customer.name', 'Ada'],
    ['lines[0][sku]', '007'],
    ['lines.0.quantity', '2'],
    ['tags', 'a'],
  ];
  const form = new FormData();
  for (const [name, text] of pairs) form.append(name, text);

  test.each([
    ['pairs', pairs],
    ['a record', Object.fromEntries(pairs)],
    ['a Map', new Map(pairs)],
    ['FormData', form],
    ['URLSearchParams', new URLSearchParams(pairs)],
    [
      'nested values',
      {
        customer: { name: 'Ada' },
        lines: [{ sku: '007', quantity: '9', extra: 1 }],
        'lines[0].quantity': 2,
        'tags[]': ['a'],
      },
    ],
  ])('may be %s', (_, entries) => {
    expect(bind(Order, entries)).toStrictEqual({
      success: true,
      data: { customer: { name: 'Ada' }, lines: [{ sku: '007', quantity: 2 }], tags: ['a'], gift: false },
    });
  });

  test('that are no entries get a clear error', () => {
    expect(() => bind(Order, Promise.resolve(form))).toThrow(/promise\. Await it/);
    expect(() => bind(Order, null)).toThrow(/Expected entries/);
    expect(() => bind({}, {})).toThrow(/Expected a zod 4 schema/);
  });
});

describe('lists', () => {
  const Lists = z.object({ n: z.array(z.number()), rows: z.array(Line).optional() });
  test.each([
    ['', { n: [] }],
    ['n=1&n=2&n=3', { n: [1, 2, 3] }],
    ['n[]=1&n[]=2', { n: [1, 2] }],
    ['n[10]=3&n[9]=2&n[1700000000000]=4&n[-1]=9&n[x]=9', { n: [2, 3, 4] }],
    ['n=&n=1&rows[0].sku=&rows[0].quantity=', { n: [1] }],
    ['rows[999999999].sku=a&rows[999999999].quantity=1', { n: [], rows: [{ sku: 'a', quantity: 1 }] }],
    [
      'rows[].sku=a&rows[].quantity=1&rows[].sku=b&rows[].quantity=2',
      {
        n: [],
        rows: [
          { sku: 'a', quantity: 1 },
          { sku: 'b', quantity: 2 },
        ],
      },
    ],
  ])('%s', (query, value) => expect(data(Lists, query)).toStrictEqual(value));

  test('rows without indexes are not guessed at when one lacks a field', () => {
    expect(faults(post(Lists, 'rows[].sku=a&rows[].sku=b&rows[].quantity=2'))).toEqual(['rows ambiguous']);
  });

  test('tuples, sets, records and maps', () => {
    const All = z.object({
      t: z.tuple([z.string().optional(), z.number()], z.boolean()),
      s: z.set(z.number()),
      r: z.record(z.string(), z.number()),
      e: z.partialRecord(z.enum(['a', 'b']), z.number()),
      m: z.map(z.number(), z.date()),
      holes: z.array(z.number().nullable()),
    });
    expect(
      data(
        All,
        't[1]=2&t[5]=on&s=1&s=1&r["a.b"]=1&r.7=2&r.none=&e.a=1&e.b=&e.c=3&m[3]=2024-01-02&holes=&holes=1&holes=',
      ),
    ).toStrictEqual({
      t: [undefined, 2, true],
      s: new Set([1]),
      r: { 'a.b': 1, 7: 2 },
      e: { a: 1 },
      m: new Map([[3, new Date('2024-01-02')]]),
      holes: [null, 1],
    });
  });

  test('a repeated name for one value is an issue, unless it is a checkbox with its hidden twin', () => {
    const One = z.object({ a: z.string(), on: z.boolean() });
    expect(data(One, 'a=x&a=x&on=false&on=true')).toEqual({ a: 'x', on: true });
    expect(data(One, 'a=&a=x&on=true&on=false')).toEqual({ a: 'x', on: true });
    expect(faults(post(One, 'a=x&a=y'))).toEqual(['a ambiguous']);
  });
});

describe('blanks', () => {
  const Blanks = z.object({
    d: z.number().default(5),
    o: z.number().optional(),
    n: z.number().nullable(),
    e: z.email().or(z.literal('')),
    address: z.object({ city: z.string(), isHome: z.boolean() }).optional(),
    geo: z.object({ lat: z.number() }).nullable(),
  });

  test('a caller can tell what was absent from what was given', () => {
    expect(data(Blanks, '')).toStrictEqual({ d: 5, n: null, e: '', geo: null });
    expect(data(Blanks, 'd=&o=&n=&e=&address.city=&address.other=x&geo.lat=')).toStrictEqual({
      d: 5,
      o: undefined,
      n: null,
      e: '',
      geo: null,
    });
  });

  test('an optional object that is begun must be finished', () => {
    expect(faults(post(Blanks, 'address.isHome=on&e=x'))).toEqual([
      'address.city required',
      'e invalid_format',
    ]);
  });

  test('a coercion never makes a value of nothing', () => {
    const Coerced = z.object({ s: z.coerce.string(), n: z.coerce.number(), d: z.coerce.date() });
    expect(faults(post(Coerced, 'n='))).toEqual(['s required', 'n required', 'd required']);
  });
});

describe('schemas', () => {
  const Payment = z.discriminatedUnion('type', [
    z.object({ type: z.literal('card'), number: z.string() }),
    z.object({ type: z.literal('cash'), number: z.number() }),
  ]);

  test('the chosen arm decides the conversion', () => {
    expect(data(Payment, 'number=007&type=card')).toEqual({ type: 'card', number: '007' });
    expect(data(Payment, 'number=007&type=CASH')).toEqual({ type: 'cash', number: 7 });
    expect(faults(post(Payment, 'number=1'))).toEqual(['type required']);
    expect(post(Payment, 'type=iou').issues).toEqual([
      { path: 'type', code: 'invalid_value', message: '"iou" is not "card" or "cash".' },
    ]);
    expect(data(z.object({ p: Payment.optional() }), 'p.type=&p.number=')).toStrictEqual({});
    expect(faults(post(z.object({ p: Payment.optional() }), 'p.type=&p.number=1'))).toEqual([
      'p.type required',
    ]);
    expect(data(Payment.and(z.object({ id: z.int() })), 'id=1&type=cash&number=2')).toEqual({
      id: 1,
      type: 'cash',
      number: 2,
    });
  });

  test('plain unions', () => {
    const Size = z.object({ x: z.union([z.int(), z.literal('auto'), z.string(), z.array(z.int())]) });
    expect(['x=1', 'x=AUTO', 'x=1.5', 'x=1&x=2'].map((query) => data(Size, query).x)).toEqual([
      1,
      'auto',
      '1.5',
      [1, 2],
    ]);
    expect(faults(post(Size, 'x=1,234'))).toEqual(['x ambiguous']);
    const Shape = z.union([
      z.object({ radius: z.number() }),
      z.object({ width: z.number(), height: z.number().min(1) }),
    ]);
    expect(data(Shape, 'width=1&height=2')).toEqual({ width: 1, height: 2 });
    expect(faults(post(Shape, 'width=1&height=0'))).toEqual(['height too_small']);
  });

  test('recursion', () => {
    const Tree = z.object({
      n: z.number(),
      get kids() {
        return z.array(Tree);
      },
    });
    expect(data(Tree, 'n=1&kids[0].n=2&kids[0].kids[0].n=3')).toEqual({
      n: 1,
      kids: [{ n: 2, kids: [{ n: 3, kids: [] }] }],
    });
    expect(bind(z.object({ j: z.json() }), { j: { a: [1, 'x', null, [], {}] } }).data).toEqual({
      j: { a: [1, 'x', null, [], {}] },
    });
  });

  test('pipes, transforms, preprocessors and catches', () => {
    class Money {
      constructor(public cents: number) {}
    }
    const Piped = z.object({
      price: z.object({ amount: z.number() }).transform(({ amount }) => new Money(amount * 100)),
      length: z.string().transform((text) => text.length),
      flag: z.stringbool(),
      checked: z.preprocess((text) => text === 'on', z.boolean()),
      list: z.preprocess((text) => String(text).split('|'), z.array(z.string())),
      count: z.preprocess((text) => text || undefined, z.number()),
      page: z.number().catch(1),
    });
    expect(
      data(Piped, 'price.amount=1.5&length=007&flag=enabled&checked=on&list=a|b&count=3&page=x'),
    ).toStrictEqual({
      price: new Money(150),
      length: 3,
      flag: true,
      checked: true,
      list: ['a', 'b'],
      count: 3,
      page: 1,
    });
  });

  test('files', () => {
    const Upload = z.object({ cv: z.file().max(5), photo: z.file().optional(), more: z.array(z.file()) });
    const [cv, none] = [new File(['abc'], 'cv.txt'), new File([], '')];
    expect(bind(Upload, { cv, photo: none, more: none }).data).toEqual({ cv, more: [] });
    expect(faults(bind(Upload, { cv: none, more: 'text' }))).toEqual(['cv required', 'more[0] invalid_type']);
  });

  test('zod/mini', () => {
    const Small = mini.object({
      n: mini._default(mini.number(), 4),
      s: mini.string().check(mini.minLength(3)),
    });
    expect(data(Small, 's=abc')).toEqual({ n: 4, s: 'abc' });
    expect(data(Small, 's=a')).toEqual([
      { path: 's', code: 'too_small', message: 'This must have at least 3 characters.' },
    ]);
  });

  test('async checks need the option', async () => {
    const Name = z.object({ name: z.string().refine(async (name) => name !== 'root', 'Taken.') });
    expect(() => bind(Name, { name: 'root' })).toThrow(/async: true/);
    expect(faults(await bind(Name, { name: 'root' }, { async: true }))).toEqual(['name custom']);
    expect((await validate(Name, { name: 'ada' }, { async: true })).success).toBe(true);
  });
});

describe('issues', () => {
  test('all are reported, and partial holds what did convert', () => {
    expect(post(Order, 'customer.age=old&lines[3].sku=a&lines[3].quantity=0&gift=on')).toStrictEqual({
      success: false,
      issues: [
        { path: 'customer.name', code: 'required', message: 'A value is required.' },
        { path: 'customer.age', code: 'invalid_type', message: '"old" is not a number.' },
        { path: 'lines[0].quantity', code: 'too_small', message: 'This must be at least 1.' },
      ],
      partial: { customer: {}, lines: [{ sku: 'a', quantity: 0 }], tags: [], gift: true },
    });
  });

  test("the schema's wording comes first, then the application's", () => {
    const Worded = z.object({
      a: z.string().min(1, 'Name, please.'),
      b: z.number('Digits, please.'),
      c: z.number().max(1),
    });
    const messages = () => post(Worded, 'a=&b=x&c=2').issues.map((issue) => issue.message);
    z.config(z.locales.de());
    const german = messages();
    z.config(z.locales.en());
    expect(german).toEqual(['Name, please.', 'Digits, please.', expect.stringMatching(/^Zu groß/)]);
    expect(messages()[2]).toBe('This must be at most 1.');
  });

  test('validate converts nothing, and runs refinements', () => {
    const Range = z
      .object({ from: z.number(), to: z.number() })
      .refine(({ from, to }) => from <= to, { path: ['to'], message: 'Too early.' });
    expect(faults(validate(Range, { from: '1' }))).toEqual(['from invalid_type', 'to required']);
    expect(validate(Range, { from: 2, to: 1 }).issues).toEqual([
      { path: 'to', code: 'custom', message: 'Too early.' },
    ]);
  });
});

describe('names from strangers', () => {
  const Open = z.looseObject({ a: z.string(), r: z.record(z.string(), z.string()), u: z.unknown() });

  test('never reach the result and never throw', () => {
    const names = [
      'isAdmin',
      '',
      'a..b',
      'a[',
      'a.b',
      '__proto__.x',
      'constructor.prototype.x',
      'r.__proto__',
      'r.__proto__.x',
      'u.__proto__.x',
      '[*]',
      'x'.repeat(70_000),
      'a.'.repeat(2000),
    ];
    const result = bind(Open, [['a', 'ok'], ['u.k[0]', '1'], ...names.map((name) => [name, 'bad'])]);
    expect(result.data).toStrictEqual({ a: 'ok', r: {}, u: { k: ['1'] } });
    expect({}.x).toBeUndefined();
  });

  test('the number of entries is limited', () => {
    const entries = (count) => Array.from({ length: count }, () => ['n', '1']);
    const List = z.object({ n: z.array(z.int()) });
    expect(bind(List, entries(100_000)).data.n).toHaveLength(100_000);
    expect(faults(bind(List, entries(100_001)))).toEqual([' limit']);
  });

  test('depth is limited, and nested unions are tried once', () => {
    const Chain = z.lazy(() =>
      z.union([
        z.object({ next: Chain.optional(), a: z.int().optional() }),
        z.object({ next: Chain.optional(), b: z.int() }),
      ]),
    );
    expect(bind(Chain, { [`${'next.'.repeat(255)}a`]: '1' }).success).toBe(true);
    expect(faults(bind(Chain, { [`${'next.'.repeat(256)}a`]: '1' }))).toEqual(['next limit']);
    const cycle = {};
    cycle.next = cycle;
    expect(faults(bind(Chain, cycle))).toEqual(['next limit']);
  });
});

test('a name that was bound before is read anew by each schema', () => {
  const Nested = z.object({ a: z.object({ b: z.int() }) });
  const Flat = z.object({ 'a.b': z.int() });
  const results = [Nested, Flat, Nested].map((schema) => data(schema, 'a.b=1'));
  expect(results).toEqual([{ a: { b: 1 } }, { 'a.b': 1 }, { a: { b: 1 } }]);
});

test('the options of one validate do not last into the next', () => {
  const Name = z.string();
  const calls = [undefined, { messages: { required: 'Needed' } }, undefined];
  const said = calls.map((options) => validate(Name, undefined, options).issues[0].message);
  expect(said).toEqual(['A value is required.', 'Needed', 'A value is required.']);
});
