import { get } from 'callbyname';
import { schemaOf } from 'callbyname/classes';
import { bind, convertAt } from 'callbyname/schema';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { z } from 'zod';
import * as mini from 'zod/mini';
import { expectPathError } from '../../support/errors.js';
import { seeded } from '../../support/seeded.js';

const LEAVES = [
  z.string(),
  z.string().min(2, 'Too short').max(4),
  z.number().min(2),
  z.int({ error: ({ path }) => `Bad ${path?.join('/')}` }),
  z.bigint(),
  z.boolean(),
  z.date(),
  z.iso.date(),
  z.enum(['red', 'green']),
  z.email().or(z.literal('')),
  z.union([z.number(), z.boolean(), z.string()]),
  z.array(z.number()),
  z.unknown(),
  mini.number(),
];
const WRAPPERS = [
  (schema) => z.optional(schema),
  (schema) => z.nullable(schema),
  (schema) => z._default(schema, 'default'),
  (schema) => z.catch(schema, 'caught'),
  (schema) => z.lazy(() => schema),
  (schema) =>
    z.pipe(
      schema,
      z.transform((value) => [value]),
    ),
  (schema) => z.preprocess((text) => (typeof text === 'string' ? text.replace('kg', '') : text), schema),
  (schema) => schema.check(z.refine((value) => value !== 3, 'Not three')),
];
class Row {}
/** A schema around the cell, the cell's path, and the entries that make its holder exist. */
const HOLDERS = [
  (cell) => [z.object({ cell }), 'cell', {}],
  (cell) => [z.object({ a: z.object({ id: z.int(), cell }).optional() }), 'a.cell', { 'a.id': '1' }],
  (cell) => [z.array(z.object({ id: z.int(), cell })), '[0].cell', { '[0].id': '1' }],
  (cell) => [z.object({ a: z.tuple([cell, z.int()]) }), 'a[0]', { 'a[1]': '1' }],
  (cell) => [z.object({ a: z.record(z.string(), cell) }), 'a.key', {}],
  (cell) => [z.object({ a: z.map(z.string(), cell) }), 'a.key', {}],
  (cell) => [z.object({ a: z.partialRecord(z.enum(['x', 'y']), cell) }), 'a.x', {}],
  (cell) => [z.object({ id: z.int() }).and(z.object({ cell })), 'cell', { id: '1' }],
  (cell) => [schemaOf(Row, { cell }), 'cell', {}],
  (cell) => [
    z.discriminatedUnion('is', [z.object({ is: z.literal('a') }), z.object({ is: z.literal('b'), cell })]),
    'cell',
    { is: 'b' },
  ],
];
const FILLED = [
  '3',
  '1',
  '1,234',
  '2.5',
  '5kg',
  'yes',
  'RED',
  '2024-03-31',
  '03/04/2024',
  'a@b.co',
  'a\r\nbc',
  7,
];

const cells = fc
  .tuple(fc.constantFrom(...LEAVES), fc.array(fc.constantFrom(...WRAPPERS), { maxLength: 2 }))
  .map(([leaf, wrappers]) => wrappers.reduce((schema, wrap) => wrap(schema), leaf));
const locales = fc.constantFrom(undefined, 'en-US', 'de-DE');

function expectSameAsBind([schema, path, others], text, locale) {
  // A Map, since bind may take a record for JSON, whose empty text is no blank.
  const whole = bind(schema, new Map(Object.entries(others)).set(path, text), { locale });
  const { success, data, issues } = convertAt(schema, path, text, { locale });
  expect({ success, data, issues }).toEqual({
    success: whole.success,
    data: get(whole.data, path),
    issues: whole.issues,
  });
}

test('a cell gives what bind gives at its path', () => {
  const texts = fc.oneof(
    fc.constantFrom('', ' ', null),
    fc.constantFrom(...FILLED),
    fc.constantFrom(...FILLED),
  );
  fc.assert(
    fc.property(fc.constantFrom(...HOLDERS), cells, texts, locales, (hold, cell, text, locale) =>
      expectSameAsBind(hold(cell), text, locale),
    ),
    { ...seeded, numRuns: seeded.numRuns * 2 },
  );
});

test('a filled item gives what bind gives', () => {
  fc.assert(
    fc.property(cells, fc.constantFrom(...FILLED), locales, (cell, text, locale) =>
      expectSameAsBind([z.object({ a: z.array(cell) }), 'a[0]', {}], text, locale),
    ),
    seeded,
  );
});

test('a blank item is left out, unless it may stand in a list', () => {
  expect(convertAt(z.array(z.int()), '[3]', '')).toEqual({ success: true, data: undefined });
  expect(convertAt(z.array(z.int().nullable()), '[3]', '').data).toBe(null);
  expect(convertAt(z.array(z.int().default(1)), '[3]', '').data).toBe(1);
});

test('an issue has the whole path, and partial is what did convert', () => {
  const Order = z.object({ lines: z.array(z.object({ quantity: z.int().min(1) })) });
  for (const path of ['lines[7].quantity', 'lines[*].quantity'])
    expect(convertAt(Order, path, '0')).toEqual({
      success: false,
      issues: [{ path, code: 'too_small', message: 'This must be at least 1.' }],
      partial: 0,
    });
  expect(convertAt(Order, ['lines', 7, 'quantity'], '2').data).toBe(2);
});

test('where several arms have the path, the first that takes the text decides', () => {
  const Shape = z.discriminatedUnion('kind', [
    z.object({ kind: z.literal('a'), size: z.int().max(9) }),
    z.object({ kind: z.literal('b'), size: z.string().max(3) }),
  ]);
  expect(['5', '50', 'XL'].map((text) => convertAt(Shape, 'size', text).data)).toEqual([5, '50', 'XL']);
  expect(convertAt(Shape, 'size', 'large').success).toBe(false);
  expect(convertAt(Shape, 'kind', 'B').data).toBe('b');
  for (const text of ['c', '']) expectSameAsBind([Shape, 'kind', {}], text, undefined);
});

test('both sides of an intersection check a member that they share', () => {
  const Both = z.object({ n: z.number().min(2) }).and(z.object({ n: z.number().max(4) }));
  for (const text of ['1', '3', '5']) expectSameAsBind([Both, 'n', {}], text, undefined);
});

test('below z.unknown(), text stays text', () => {
  for (const text of ['1', ''])
    expectSameAsBind([z.object({ a: z.unknown() }), 'a.b[0]', {}], text, undefined);
});

test('checks and transforms of the holder do not run', () => {
  const Never = z
    .object({ n: z.int() })
    .refine(() => false)
    .transform(() => 'other');
  expect(convertAt(Never, 'n', '1').data).toBe(1);
});

test('a path that the schema lacks is an error', () => {
  const Order = z.object({
    total: z.number(),
    rates: z.record(z.string().length(3), z.number()),
    byId: z.map(z.int(), z.number()),
    extra: z.unknown(),
  });
  expectPathError(() => convertAt(Order, 'totl', '1'), 'missing', /Did you mean "total"/);
  expectPathError(() => convertAt(Order, 'rates.EURO', '1'), 'missing', /"rates" takes no key "EURO"/);
  for (const path of ['total.x', 'byId.x', '__proto__', 'rates.__proto__'])
    expectPathError(() => convertAt(Order, path, '1'), 'missing');
  expectPathError(() => convertAt(Order, 'a[', '1'), 'syntax');
  expect([convertAt(Order, 'rates.EUR', '1').data, convertAt(Order, 'byId[4]', '2').data]).toEqual([1, 2]);
});

test('an async check needs async, and only in its own cell', async () => {
  const id = z.union([z.int().refine(async (value) => value < 10), z.string().length(2)]);
  const User = z.object({ id, age: z.int() });
  expect(() => convertAt(User, 'id', '5')).toThrow(/async check/);
  expect(convertAt(User, 'age', '5').data).toBe(5);
  await expect(convertAt(User, 'age', '5', { async: true })).resolves.toEqual({ success: true, data: 5 });
  for (const text of ['5', '50', '500']) {
    const whole = await bind(User, { id: text, age: '1' }, { async: true });
    const cell = await convertAt(User, 'id', text, { async: true });
    expect([cell.data, cell.issues]).toEqual([whole.data?.id, whole.issues]);
  }
});
