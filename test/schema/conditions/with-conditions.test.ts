import { bind, fields, validate, withConditions } from 'callbyname/schema';
import { fromCsv, toCsv } from 'callbyname/table';
import { fromXml, toXml } from 'callbyname/xml';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import * as mini from 'zod/mini';

const method = z.enum(['cash', 'sepa']);
const isSepa = { path: 'method', oneOf: ['sepa'] };
const shape = { method, iban: z.string().min(4), fee: z.number().default(2) };
const Payment = withConditions(z.object(shape), { iban: isSepa, fee: isSepa });
const places = ({ issues }) => (issues ?? []).map(({ path, code }) => `${path} ${code}`);

describe.each([
  ['as it is', Payment],
  ['optional', Payment.optional()],
  ['with meta', Payment.meta({ label: 'Payment' })],
  ['refined after', Payment.refine(() => true)],
  ['refined before', withConditions(z.object(shape).refine(Boolean), { iban: isSepa, fee: isSepa })],
  ['strict', Payment.strict()],
  ['loose', Payment.loose()],
  ['extended', Payment.safeExtend({ note: z.string().optional() })],
  ['intersected', Payment.and(z.object({ note: z.string().optional() }))],
  ['in two steps', withConditions(withConditions(z.object(shape), { iban: isSepa }), { fee: isSepa })],
  ['of zod/mini', withConditions(mini.object(shape), { iban: isSepa, fee: isSepa })],
  ['compiled', z.compile?.(Payment) ?? Payment],
])('an object with conditions, %s', (_, schema) => {
  test('neither checks nor gives an absent member, nor its default', () => {
    for (const value of [
      { method: 'cash', iban: 'x', fee: 'much' },
      { method: 'cash', iban: 'DE12' },
    ]) {
      expect(z.parse(schema, value)).toStrictEqual({ method: 'cash' });
      expect(bind(schema, value).data).toStrictEqual({ method: 'cash' });
      expect(validate(schema, value).data).toStrictEqual({ method: 'cash' });
    }
  });

  test('treats a member that applies as it was written', () => {
    expect(z.parse(schema, { method: 'sepa', iban: 'DE12' })).toEqual({
      method: 'sepa',
      iban: 'DE12',
      fee: 2,
    });
    expect(places(validate(schema, { method: 'sepa' }))).toEqual(['iban required']);
    expect(places(bind(schema, { method: 'sepa', fee: 'much' }))).toEqual([
      'iban required',
      'fee invalid_type',
    ]);
  });
});

test('conditions chain, in whichever order they are written', () => {
  const schema = withConditions(z.object({ c: z.string(), b: z.boolean(), a: z.boolean(), d: z.string() }), {
    d: (values) => !('b' in values),
    c: { path: 'b', oneOf: [true] },
    b: { path: 'a', oneOf: [true] },
  });
  expect(schema.parse({ a: false, b: true, c: 'c', d: 'd' })).toEqual({ a: false, d: 'd' });
  expect(schema.parse({ a: true, b: true, c: 'c', d: 'd' })).toEqual({ a: true, b: true, c: 'c' });
});

test('a condition sees defaults and coerced values, and not what is absent further down', () => {
  const object = z.object({
    payment: Payment,
    count: z.coerce.number(),
    byFee: z.string(),
    byIban: z.string(),
    byCount: z.string(),
  });
  const schema = withConditions(object, {
    byFee: { path: 'payment.fee', oneOf: [2] },
    byIban: (values) => values.payment.iban,
    byCount: { path: 'count', oneOf: [3] },
  });
  const missing = (method, count) => places(validate(schema, { payment: { method, iban: 'DE12' }, count }));
  expect(missing('sepa', '3')).toEqual(['byFee required', 'byIban required', 'byCount required']);
  expect(missing('cash', '4')).toEqual([]);
});

test('a function that trips over a missing value does not hold, and any other error is thrown', () => {
  const object = z.object({ name: z.string(), title: z.string() });
  const schema = withConditions(object, { title: ({ name }) => name.startsWith('Dr') });
  expect(places(validate(schema, {}))).toEqual(['name required']);
  expect(() => withConditions(object, { title: () => 'x'.repeat(-1) }).parse({})).toThrow(RangeError);
});

test('each row, and each level of a recursive schema, has its own answer', () => {
  const object = z.object({
    isOpen: z.boolean(),
    get children() {
      return z.array(Node);
    },
  });
  const Node = withConditions(object, { children: { path: 'isOpen', oneOf: [true] } });
  const entries = {
    isOpen: 'on',
    'children[0].isOpen': 'on',
    'children[1].isOpen': 'no',
    'children[1].children': 'x',
  };
  expect(bind(Node, entries).data).toEqual({
    isOpen: true,
    children: [{ isOpen: true, children: [] }, { isOpen: false }],
  });
});

test('an async check runs only while its member applies', async () => {
  const iban = z.string().refine(async () => false);
  const schema = withConditions(z.object({ method, iban }), { iban: isSepa });
  expect(places(await bind(schema, { method: 'sepa', iban: 'x' }, { async: true }))).toEqual(['iban custom']);
  expect(await schema.parseAsync({ method: 'cash', iban: 'x' })).toEqual({ method: 'cash' });
});

test('it serves as an option of a discriminated union, encodes, and has a JSON Schema', () => {
  const union = z.discriminatedUnion('method', [Payment, z.object({ method: z.literal('card') })]);
  expect(bind(union, { method: 'cash', fee: 'x' }).data).toEqual({ method: 'cash' });
  expect(z.encode(Payment, { method: 'cash' })).toEqual({ method: 'cash' });
  expect(z.toJSONSchema(Payment).required).toEqual(['method']);
});

test('fields, CSV and XML see every member', () => {
  expect(fields(Payment).map(({ path, required }) => `${path} ${required}`)).toEqual([
    'method true',
    'iban false',
    'fee false',
  ]);
  const rows = [{ method: 'cash' }, { method: 'sepa', iban: 'DE12', fee: 3 }];
  expect(fromCsv(toCsv(rows, fields(Payment)), Payment).rows).toEqual(rows);
  expect(fromCsv('method\ncash', Payment).rows).toEqual([rows[0]]);
  for (const row of rows)
    expect(fromXml(toXml(row, Payment, { root: 'payment' }), Payment).data).toEqual(row);
});

test('a mistake in the conditions is named', () => {
  const make = (conditions) => () => withConditions(z.object(shape), conditions).parse({});
  expect(make({ ibn: isSepa })).toThrow('condition for "ibn"');
  expect(make({ iban: { path: 'methd', oneOf: [] } })).toThrow('Did you mean "method"?');
  expect(make({ iban: { path: 'method' } })).toThrow('must be { path, oneOf');
  expect(make({ iban: async () => true })).toThrow('not async');
  expect(() => withConditions(z.string(), {})).toThrow('takes a z.object');
});
