import { fromXml, toXml } from 'callbyname/xml';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { seeded } from '../../support/seeded.js';
import { outcome, xml } from '../../support/xml.js';

const epoch = z.codec(z.int(), z.date(), {
  decode: (s) => new Date(s * 1000),
  encode: (d) => d.getTime() / 1000,
});
const hex = z.codec(z.string().regex(/^x[\da-f]+$/), z.int(), {
  decode: (text) => Number.parseInt(text.slice(1), 16),
  encode: (number) => `x${number.toString(16)}`,
});
const shifted = z.codec(z.int(), z.int(), { decode: (n) => n + 7, encode: (n) => n - 7 });
const prefixed = z.codec(z.string(), z.string(), {
  decode: (name) => name.slice(2),
  encode: (key) => `k_${key}`,
});

const whole = fc.integer({ min: 7, max: 2e9 });
const date = whole.map((seconds) => new Date(seconds * 1000));

/** Each kind is a schema with what makes its outputs. */
const codecs = fc.constantFrom(
  [epoch, date],
  [hex, whole],
  [shifted, whole],
  [hex.pipe(epoch), date],
  [hex.pipe(shifted).pipe(epoch), date],
  [hex.pipe(shifted.pipe(shifted)), whole.map((n) => n + 7)],
  [z.string().trim().pipe(hex), whole],
  [z.stringbool({ truthy: ['ja'], falsy: ['nein'] }), fc.boolean()],
);
const or = (values, other) => fc.oneof(values, fc.constant(other));
const leaves = fc
  .tuple(
    codecs,
    fc.constantFrom(
      (kind) => kind,
      ([schema, values]) => [z.union([schema, z.literal('never')]), or(values, 'never')],
      ([schema, values]) => [z.union([z.literal('never'), z.lazy(() => schema)]), or(values, 'never')],
      ([schema, values]) => [schema.or(z.literal('')), or(values, '')],
      ([schema, values]) => [schema.or(z.null()), or(values, null)],
      ([schema, values]) => [schema.or(z.email()).or(z.literal('never')), or(values, 'a@b.de')],
    ),
  )
  .map(([kind, wrap]) => wrap(kind));
const holders = fc.constantFrom(
  (kind) => kind,
  ([schema, values]) => [z.array(schema).meta({ xml: { item: 'one' } }), fc.array(values, { maxLength: 3 })],
  ([schema, values]) => [z.record(prefixed, schema), values.map((value) => ({ 'a-b': value }))],
  ([schema, values]) => [z.record(hex, schema), values.map((value) => ({ 255: value }))],
  ([schema, values]) => [
    z.map(hex.pipe(epoch), schema),
    fc.tuple(date, values).map((entry) => new Map([entry])),
  ],
  ([schema, values]) => [
    z.discriminatedUnion('kind', [
      z.object({ kind: z.literal('a'), value: z.string() }),
      z.object({ kind: z.literal('b'), value: schema }),
    ]),
    values.map((value) => ({ kind: 'b', value })),
  ],
  ([schema, values]) => [
    z.union([z.object({ id: z.int(), value: schema }), z.object({ name: z.string(), value: z.string() })]),
    or(
      values.map((value) => ({ id: 1, value })),
      { name: 'a', value: 'b' },
    ),
  ],
);

test('what goes through a codec reads back, wherever the codec stands', () => {
  const documents = fc.tuple(leaves, holders).chain(([leaf, hold]) => {
    const [schema, values] = hold(leaf);
    return values.map((held) => [z.object({ held: schema }), { held }]);
  });
  fc.assert(
    fc.property(documents, ([schema, value]) => {
      const text = toXml(value, schema);
      expect([text, outcome(text, schema)]).toEqual([text, value]);
    }),
    seeded,
  );
});

const body = (value, schema) =>
  toXml({ v: value }, z.object({ v: schema }), { declaration: false }).slice(6, -7);

test('the option that takes a value writes it', () => {
  const either = z.union([shifted.refine((n) => n > 100), z.int()]);
  expect([body(107, either), body(8, either)]).toEqual(['<v>100</v>', '<v>8</v>']);
  expect(body('', epoch.or(z.literal('')))).toBe('<v/>');
  expect(body(3, z.union([epoch, z.string().transform(Number)]))).toBe('<v>3</v>');
});

test('a default beside a codec is an output, and a prefault an input', () => {
  const either = shifted.or(z.literal('never'));
  expect([body(undefined, either.default(8)), body(undefined, either.prefault(8))]).toEqual([
    '<v>1</v>',
    '<v>8</v>',
  ]);
});

test('the members at the far end of a pipe are encoded, and so is a null that a codec makes', () => {
  const piped = z.object({ n: z.string() }).pipe(z.object({ n: hex }));
  expect(body({ n: 255 }, piped)).toBe('<v><n>xff</n></v>');
  const dash = z.codec(z.string(), z.null(), { decode: () => null, encode: () => '-' });
  expect(body(null, dash)).toBe('<v>-</v>');
});

test('an edit of a kept document is encoded too', () => {
  const Config = z.object({
    '@mask': hex.or(z.literal('all')),
    names: z.record(prefixed, hex),
    rest: xml(z.unknown(), { unknown: true }),
  });
  const { data } = fromXml('<c mask="all"><!-- c --><names><k_a>x1</k_a></names></c>', Config);
  expect(toXml({ ...data, '@mask': 255, names: { a: 16 } }, Config, { declaration: false })).toBe(
    '<c mask="xff"><!-- c --><names><k_a>x10</k_a></names></c>',
  );
});
