import { getAll } from 'callbyname';
import { fields, inferFields, metaAt, schemaAt } from 'callbyname/schema';
import { describe, expect, test } from 'vitest';
import countries from 'world-countries';
import { z } from 'zod';
import * as mini from 'zod/mini';
import { expectPathError } from '../../support/errors.js';

const brief = (list) => list.map(({ path, kind, required }) => `${path} ${kind}${required ? '!' : ''}`);
const Payment = z.discriminatedUnion('type', [
  z.object({ type: z.literal('card'), number: z.string(), amount: z.number() }),
  z.object({ type: z.literal('cash'), amount: z.number() }),
]);
const Order = z.object({
  id: z.bigint(),
  placed: z.iso.date(),
  customer: z.object({ firstName: z.string(), vip: z.boolean() }).optional(),
  lines: z.array(z.object({ sku: z.string(), note: z.string().nullable() })),
  at: z.tuple([z.number(), z.number()]),
  prices: z.record(z.string(), z.number()),
  payment: Payment,
  both: z.object({ a: z.date() }).and(z.object({ b: z.file() })),
});

describe('fields', () => {
  test('lists the leaves in order', () => {
    expect(brief(fields(Order))).toEqual([
      'id bigint!',
      'placed date!',
      'customer.firstName string',
      'customer.vip boolean',
      'lines[*].sku string!',
      'lines[*].note string',
      'at[0] number!',
      'at[1] number!',
      'prices[*] number!',
      'payment.type enum!',
      'payment.number string',
      'payment.amount number!',
      'both.a date!',
      'both.b unknown!',
    ]);
    expect(brief(fields(z.object({ j: z.json() })))).toEqual(['j unknown']);
    expect(fields(Payment)[0].options).toEqual(['card', 'cash']);
  });

  test('reads labels, bounds and defaults through wrappers', () => {
    const Described = z.object({
      age: z.int().positive().max(120).meta({ label: 'Years', unit: 'y' }).default(18),
      name: z.string().min(2).meta({ title: 'Full name' }).optional(),
      tags: z.array(z.string()).meta({ label: 'Topics' }),
      maßEinheit: z.enum(['m']),
    });
    expect(fields(Described)).toStrictEqual([
      {
        path: 'age',
        label: 'Years',
        kind: 'number',
        required: false,
        min: 1,
        max: 120,
        default: 18,
        meta: { label: 'Years', unit: 'y' },
      },
      {
        path: 'name',
        label: 'Full name',
        kind: 'string',
        required: false,
        min: 2,
        meta: { title: 'Full name' },
      },
      { path: 'tags[*]', label: 'Topics', kind: 'string', required: true, meta: { label: 'Topics' } },
      { path: 'maßEinheit', label: 'Maß Einheit', kind: 'enum', required: true, options: ['m'], meta: {} },
    ]);
    expect(fields(mini.object({ n: mini.optional(mini.number().check(mini.gte(3))) }))).toMatchObject([
      { min: 3, required: false },
    ]);
  });

  test('follows recursion once, or to maxDepth', () => {
    const Person = z.object({
      name: z.string(),
      get boss() {
        return Person.optional();
      },
    });
    expect(brief(fields(Person))).toEqual(['name string!', 'boss.name string']);
    expect(fields(Person, { maxDepth: 4 }).at(-1).path).toBe('boss.boss.boss.name');
    const Fork = z.object({
      n: z.int(),
      get a() {
        return Fork;
      },
      get b() {
        return Fork;
      },
    });
    expectPathError(() => fields(Fork, { maxDepth: 50 }), 'limit', /maxDepth/);
  });
});

test('schemaAt', () => {
  expect(schemaAt(Order, '')).toBe(Order);
  expect(schemaAt(Order, 'lines[3].sku')).toBe(Order.shape.lines.element.shape.sku);
  expect(schemaAt(Order, 'prices.*')).toBe(Order.shape.prices.valueType);
  expect(
    ['card', 'cash', 'iou'].map((type) => schemaAt(Order, 'payment.type').safeParse(type).success),
  ).toEqual([true, true, false]);
  for (const path of ['nope', 'id.x', 'at[2]', 'lines.length', 'constructor', 'prices.__proto__'])
    expect(schemaAt(Order, path)).toBeUndefined();
});

test('metaAt gives each caller its own object, and each schema its own answer', () => {
  const [One, Other] = ['One', 'Other'].map((label) => z.object({ a: z.string().meta({ label }) }));
  metaAt(One, 'a').label = 'Changed';
  expect([metaAt(One, 'a'), metaAt(Other, 'a')]).toEqual([{ label: 'One' }, { label: 'Other' }]);
});

describe('inferFields', () => {
  test('merges what all the rows hold', () => {
    class Row {
      id = 2;
      get when() {
        return new Date();
      }
    }
    const rows = [
      { id: 1, note: null, mixed: 1, tags: [], lines: [{ sku: 'a', n: 1 }, { sku: 'b' }], run() {} },
      new Row(),
      new Map([
        ['id', 3],
        ['mixed', 'x'],
        ['a.b', true],
      ]),
    ];
    expect(brief(inferFields(rows))).toEqual([
      'id number!',
      'note unknown',
      'mixed unknown',
      'tags[*] unknown',
      'lines[*].sku string!',
      'lines[*].n number',
      'when date',
      '["a.b"] boolean',
    ]);
    expect(inferFields([])).toEqual([]);
  });

  test('is limited to 100,000 fields', () => {
    const row = (length) => new Map(Array.from({ length }, (_, at) => [`k${at}`, 1]));
    expect(inferFields([row(100_000)])).toHaveLength(100_000);
    expectPathError(() => inferFields([row(100_001)]), 'limit');
  });

  test('stops at a cycle', () => {
    const order = { id: 1, lines: [] };
    order.lines.push({ order, sku: 'a' });
    expect(brief(inferFields([order]))).toEqual(['id number!', 'lines[*].sku string!']);
  });

  test('each path it finds in real data resolves', () => {
    const found = inferFields(countries);
    expect(found.length).toBeGreaterThan(500);
    expect(found.filter(({ path }) => !countries.some((row) => getAll(row, path).length > 0))).toEqual([]);
  });
});
