import { declaredFields, schemaOf } from 'callbyname/classes';
import { bind, metaAt, schemaAt, validate } from 'callbyname/schema';
import { expect, test } from 'vitest';
import { z } from 'zod';
import * as mini from 'zod/mini';
import { anOrder, CustomerSchema, describeOrder, Line, LineSchema, OrderSchema, orderData } from './shop.js';

class Card {
  kind = 'card';
  number = '';
}

class Cash {
  amount = 0;

  get kind() {
    return 'cash';
  }
}

const Payment = z.discriminatedUnion('kind', [
  schemaOf(Card, { kind: z.literal('card'), number: z.string() }),
  schemaOf(Cash, { kind: z.literal('cash'), amount: z.number() }),
]);

test('an absent member keeps its initial value, if the schema lets it be absent', () => {
  expect(LineSchema.parse({ sku: 'a', price: 2 }).quantity).toBe(1);
  expect(LineSchema.parse({ sku: 'a', price: 2, quantity: undefined }).quantity).toBe(1);
  expect(validate(LineSchema, { price: 2 }).issues).toMatchObject([{ path: 'sku', code: 'required' }]);
});

test('what the class does not declare never reaches the instance', () => {
  const line = LineSchema.parse(JSON.parse('{"sku":"a","price":1,"isAdmin":true,"__proto__":{"x":1}}'));
  expect(Object.keys(line)).toEqual(['sku', 'quantity', 'price']);
  expect(Object.getPrototypeOf(line)).toBe(Line.prototype);
});

test('a setter that throws is an issue at its path', () => {
  const data = { ...orderData(), customer: { name: 'Ada', email: 'a@b.invalid' } };
  expect(validate(OrderSchema, data).issues).toMatchObject([
    { path: 'customer.email', message: 'No mail goes there.' },
  ]);
});

test('a constructor that throws is an issue at the path of its instance', () => {
  class Broken {
    constructor() {
      throw new Error('Not today.');
    }
  }
  const schema = z.object({ parts: z.array(schemaOf(Broken, { n: z.int() })) });
  expect(bind(schema, { 'parts[0].n': '1' }).issues).toMatchObject([
    { path: 'parts[0]', message: 'Not today.' },
  ]);
});

test('a refinement sees the instance, and only a whole one', () => {
  const schema = LineSchema.refine((line) => line.total < 10, 'Too dear.');
  expect(validate(schema, { sku: 'a', price: 6, quantity: 2 }).issues[0].message).toBe('Too dear.');
  const mailed = CustomerSchema.refine((customer) => customer.email !== 'none@example.com');
  expect(validate(mailed, { name: 'A', email: 'a@b.invalid' }).issues).toHaveLength(1);
});

test('a discriminated union gives the class of its arm', () => {
  const [card, cash] = z.array(Payment).parse([
    { kind: 'card', number: '42' },
    { kind: 'cash', amount: 5 },
  ]);
  expect([card.constructor, cash.constructor]).toEqual([Card, Cash]);
  expect(bind(Payment, { kind: 'cash', amount: '5' }).data).toStrictEqual(cash);
});

test('encoding gives plain data, with private state and lone getters', () => {
  const data = z.encode(OrderSchema, anOrder());
  expect(data.customer).toStrictEqual({ name: 'Ada', email: 'ada@example.com' });
  expect(data.lines[0]).toStrictEqual({ sku: '007', quantity: 2, price: 1.5, total: 3 });
  expect(z.encode(Payment, new Cash())).toStrictEqual({ kind: 'cash', amount: 0 });
});

test('an instance is valid input, and is copied', () => {
  const order = anOrder();
  const { data } = validate(OrderSchema, order);
  expect(describeOrder(data)).toEqual(describeOrder(order));
  expect(data.customer).not.toBe(order.customer);
});

test('members may come from zod/mini, and be async', async () => {
  const sku = mini.string().check(mini.refine(async (text) => text !== 'gone'));
  const schema = schemaOf(Line, { sku });
  expect(await schema.parseAsync({ sku: 'a' })).toBeInstanceOf(Line);
  expect((await validate(schema, { sku: 'gone' }, { async: true })).issues).toMatchObject([{ path: 'sku' }]);
});

test('the input has a JSON Schema', () => {
  expect(z.toJSONSchema(LineSchema, { io: 'input' })).toMatchObject({
    required: ['sku', 'price'],
    properties: { total: { type: 'number', readOnly: true } },
  });
});

test('meta and schemas are found by path', () => {
  expect(metaAt(OrderSchema, 'lines[*].quantity')).toEqual({ label: 'Qty' });
  expect(metaAt(OrderSchema, 'customer')).toEqual({ audited: true });
  expect(metaAt(OrderSchema, 'customer.age')).toBeUndefined();
  expect(schemaAt(OrderSchema, 'lines[0]').parse({ sku: 'a', price: 1 })).toBeInstanceOf(Line);
});

test('a class without fields, and what is no class, are refused', () => {
  expect(() => declaredFields(Line)).toThrow('The class "Line" declares no fields');
  expect(() => schemaOf(undefined)).toThrow('pass @field a function');
});
