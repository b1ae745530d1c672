import { createForm } from 'callbyname/form';
import { bind, fields, fromFields, metaAt, validate } from 'callbyname/schema';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { seeded } from '../../support/seeded.js';

const leaf = fc.constantFrom(
  z.string(),
  z.string().min(2).max(9),
  z.string().default('x'),
  z.int().min(-1).max(5),
  z.number().default(0),
  z.bigint().max(9n),
  z.boolean().default(false),
  z.boolean(),
  z.date().min(new Date(0)),
  z.enum(['b', 'a']),
  z.literal([1, 2]).default(2),
  z.unknown(),
);
const meta = fc.constantFrom({}, { label: 'Name' }, { title: 'Title', control: 'radio' });
const { group } = fc.letrec((tie) => ({
  member: fc
    .tuple(fc.oneof({ maxDepth: 3 }, leaf, leaf, tie('group'), tie('holder')), meta, fc.boolean())
    .map(([schema, notes, isOptional]) => (isOptional ? schema.optional() : schema).meta(notes)),
  group: fc
    .dictionary(fc.constantFrom('a', 'firstName', 'x.y', '*', 'é "'), tie('member'), {
      minKeys: 1,
      maxKeys: 3,
    })
    .map((shape) => z.object(shape)),
  holder: fc
    .tuple(tie('member'), fc.nat(2))
    .map(([item, at]) => [z.array(item), z.record(z.string(), item), z.tuple([z.string(), item])][at]),
}));

test('the fields of the schema are the fields that it was made of', () => {
  fc.assert(
    fc.property(group, (schema) => {
      const listed = fields(schema);
      expect(fields(fromFields(listed))).toEqual(listed);
    }),
    { ...seeded, numRuns: seeded.numRuns / 2 },
  );
});

test('paths make groups, lists and records', () => {
  const schema = fromFields([
    { path: 'customer.name', kind: 'string', required: true },
    { path: 'lines', kind: 'list', label: 'Items', required: true, min: 1 },
    { path: 'lines[*].quantity', kind: 'number', required: true },
    { path: 'prices.*', kind: 'number' },
    { path: 'notes[*]', kind: 'string' },
    { path: 'notes', kind: 'record' },
  ]);
  const post = { 'customer.name': 'Ann', 'lines[0].quantity': '2', 'prices.tea': '4', 'notes.a': 'b' };
  expect(bind(schema, post).data).toEqual({
    customer: { name: 'Ann' },
    lines: [{ quantity: 2 }],
    prices: { tea: 4 },
    notes: { a: 'b' },
  });
  expect(bind(schema, {}).issues.map(({ path }) => path)).toEqual(['customer.name', 'lines']);
  expect(metaAt(schema, 'lines')).toEqual({ label: 'Items' });
});

test('rows are taken as a database gives them', () => {
  const blank = {
    id: 1,
    label: null,
    required: null,
    options: null,
    min: null,
    max: null,
    default: null,
    meta: null,
  };
  const schema = fromFields([
    { ...blank, path: 'due', kind: 'date', min: '2024-03-01', default: '2024-03-02T10:00:00+02:00' },
    { ...blank, path: 'price', kind: 'number', max: '9.50' },
    { ...blank, path: 'size', kind: 'enum', options: [{ value: 's', label: 'Small' }, 'm'] },
  ]);
  expect(fields(schema)).toMatchObject([
    { min: new Date('2024-03-01'), default: new Date('2024-03-02T08:00Z'), required: false },
    { max: 9.5 },
    { options: ['s', 'm'], meta: { optionLabels: { s: 'Small' } } },
  ]);
});

test("a required field's default starts a form, and excuses no data", () => {
  const schema = fromFields([{ path: 'count', kind: 'number', required: true, default: 1 }]);
  expect(createForm(schema).values).toEqual({ count: 1 });
  expect(validate(schema, {}).issues[0].code).toBe('required');
});

test.each([
  [null, ': it must be an object'],
  [{ kind: 'string' }, ': "path" must be text'],
  [{ path: 'b', kind: 'text' }, ', "b": "kind" must be'],
  [{ path: 'b[', kind: 'string' }, ', "b[": Cannot parse'],
  [{ path: 'a.x', kind: 'string' }, ', "a.x": definition 0 has the same path'],
  [{ path: 'a', kind: 'string' }, ', "a": it cannot be a field'],
  [{ path: 'a.x.y', kind: 'string' }, ', "a.x.y": "a.x" is a field itself'],
  [{ path: 'a', kind: 'list' }, ', "a": a list holds "[*]"'],
  [{ path: 'b', kind: 'list' }, ', "b": a list needs a definition'],
  [{ path: 'b[1]', kind: 'string' }, ', "b[1]": the positions of "b" lack [0]'],
  [{ path: '__proto__.b', kind: 'string' }, ', "__proto__.b": no member can be named'],
  [{ path: 'b', kind: 'enum', options: [] }, ', "b": an enum needs "options"'],
  [{ path: 'b', kind: 'enum', options: [{ label: 'x' }] }, ', "b": each option must be'],
  [{ path: 'b', kind: 'string', options: ['x'] }, ', "b": only an enum has "options"'],
  [{ path: 'b', kind: 'string', required: 'no' }, ', "b": "required" must be true or false'],
  [{ path: 'b', kind: 'number', min: 'few' }, ', "b": "min" must be a number'],
  [{ path: 'b', kind: 'date', min: '2023-02-30' }, ', "b": "min" must be a date'],
  [{ path: 'b', kind: 'boolean', max: 1 }, ', "b": the kind "boolean" has no "max"'],
  [{ path: 'b', kind: 'number', min: 2, max: 1 }, ', "b": "min" is above "max"'],
  [{ path: 'b', kind: 'number', min: 2, default: 1 }, ', "b": its "default" does not fit'],
])('%j is refused', (definition, message) => {
  expect(() => fromFields([{ path: 'a.x', kind: 'string' }, definition])).toThrow(`definition 1${message}`);
});
