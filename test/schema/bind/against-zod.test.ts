import { createForm } from 'callbyname/form';
import { bind, fields } from 'callbyname/schema';
import { fromCsv, toCsv } from 'callbyname/table';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';

const json = z.fromJSONSchema;
const day = new Date('2024-01-02');
const onText = (change) => (value) => (typeof value === 'string' ? change(value) : value);
const strip = onText((text) => text.replace('kg', ''));
const number = { type: 'number' };
const patterns = { type: 'object', patternProperties: { '^n_': number, '^s_': { type: 'string' } } };

function read(a, text, options?) {
  const result = bind(z.object({ a }), { a: text }, options);
  return result.success ? result.data.a : result.issues.map(({ code }) => code).join();
}

/** A schema, a value that zod takes, and that value as text. */
const KINDS = [
  ['string', z.string().trim().toUpperCase(), ' a', ' a'],
  ['int32', z.int32(), 5, '5'],
  ['int64', z.int64(), 5n, '5'],
  ['date', z.date(), day, '2024-01-02'],
  ['duration', z.iso.duration(), 'P1D', 'P1D'],
  ['time', z.iso.time(), '14:30', '14:30'],
  ['templateLiteral', z.templateLiteral([z.number(), 'px']), '5px', '5px'],
  ['stringbool', z.stringbool(), 'enabled', 'enabled'],
  ['literals', z.literal([1, 2n, true, 'x']), 2n, '2'],
  ['nan', z.nan(), NaN, NaN],
  ['null', z.null(), null, ''],
  ['undefined', z.undefined(), undefined, ''],
  ['void', z.void(), undefined, ''],
  ['any', z.any(), 'x', 'x'],
  ['unknown', z.unknown(), { b: ['', null] }, { b: ['', null] }],
  ['unknown, optional', z.unknown().optional(), 'x', 'x'],
  ['unknown items', z.array(z.unknown()), ['', null, 1], ['', null, 1]],
  [
    'json',
    z.json(),
    { a: '', b: ['', ' ', null], c: { 0: '1' } },
    { a: '', b: ['', ' ', null], c: { 0: '1' } },
  ],
  ['json values', z.record(z.string(), z.json()), { a: '' }, { a: '' }],
  ['custom', z.custom((value) => value === 'x'), 'x', 'x'],
  ['instanceof', z.instanceof(URL), new URL('a:b'), new URL('a:b')],
  ['or undefined', z.number().or(z.undefined()), 5, '5'],
  ['exactOptional', z.number().exactOptional(), 5, '5'],
  ['nonoptional', z.number().optional().nonoptional(), 5, '5'],
  ['nonoptional default', z.number().default(1).nonoptional(), 5, '5'],
  ['nullish', z.number().nullish(), 5, '5'],
  ['prefault', z.number().prefault(1), 5, '5'],
  ['catch', z.number().catch(1), 5, '5'],
  ['readonly brand', z.number().brand('n').readonly(), 5, '5'],
  ['lazy', z.lazy(() => z.number()), 5, '5'],
  ['pipe', z.string().pipe(z.coerce.number()), '5', '5'],
  [
    'codec',
    z.codec(z.iso.date(), z.date(), { decode: (text) => new Date(text), encode: String }),
    '2024-01-02',
    '2024-01-02',
  ],
  ['transform', z.transform((value) => [value]).optional(), 'x', 'x'],
  ['xor', z.xor([z.number(), z.string()]), 5, '5'],
  [
    'arms told by a check',
    z.union([z.object({ b: z.number().min(9) }), z.object({ b: z.string() })]),
    { b: '5' },
    { b: '5' },
  ],
  ['intersection', z.number().and(z.int()), 5, '5'],
  ['number keys', z.record(z.number(), z.number()), { 1: 2 }, { 1: '2' }],
  ['loose record', z.looseRecord(z.string().regex(/^n/), z.number()), { n: 1, s: 'x' }, { n: '1', s: 'x' }],
  ['catchall', z.object({}).catchall(z.date()), { b: day }, { b: '2024-01-02' }],
  ['patternProperties', json(patterns), { n_a: 1, s_a: '1' }, { n_a: '1', s_a: '1' }],
  [
    'patterns and properties',
    json({ ...patterns, properties: { b: number } }),
    { b: 1, s_a: 'x' },
    { b: '1', s_a: 'x' },
  ],
  [
    'minProperties',
    json({ type: 'object', additionalProperties: number, minProperties: 1 }),
    { b: 1 },
    { b: '1' },
  ],
  ['uniqueItems', json({ type: 'array', items: number, uniqueItems: true }), [1], '1'],
  [
    'prefixItems',
    json({ type: 'array', prefixItems: [number, { type: 'boolean' }] }),
    [1, true],
    ['1', 'yes'],
  ],
  ['types', json({ type: ['integer', 'null'] }), 5, '5'],
  ['allOf', json({ allOf: [{ minimum: 1 }, number] }), 5, '5'],
  ['oneOf', json({ oneOf: [number, { type: 'boolean' }] }), true, 'yes'],
  [
    'anyOf',
    json({ type: 'object', properties: { b: number }, anyOf: [{ required: ['b'] }, { required: ['c'] }] }),
    { b: 1 },
    { b: '1' },
  ],
  ['mixed enum', json({ enum: [1, 'a', null] }), 1, '1'],
];

describe.each(KINDS)('%s', (_, a, value, text) => {
  test('binds to what zod parses', () => {
    expect(read(a, value ?? '')).toEqual(a.parse(value));
    expect(read(a, text)).toEqual(a.parse(value));
  });

  test('is required if, and only if, bind wants it', () => {
    const Row = z.object({ a });
    const field = fields(Row).find(({ path }) => path === 'a');
    const { success, data } = bind(Row, {});
    // A group has no field of its own.
    expect(field?.required ?? !success).toBe(!success);
    expect(Row.safeParse({}).data ?? data).toEqual(data);
  });
});

describe('a preprocessor', () => {
  test.each([
    [strip, z.number(), '1,234.5kg', 1234.5],
    [strip, z.number().min(9), '5kg', 'too_small'],
    [strip, z.number().min(9), '5', 'too_small'],
    [strip, z.number(), 'xkg', 'invalid_type'],
    [strip, z.number().catch(0), '5', 5],
    [strip, z.number().catch(0), 'x', 0],
    [strip, z.number().optional(), 'kg', undefined],
    [strip, z.number(), 'kg', 'required'],
    [strip, z.string(), '', 'required'],
    [strip, z.union([z.email(), z.number()]), '5kg', 5],
    [onText((text) => text.split('|')), z.array(z.number()), '1|2', [1, 2]],
    [onText((text) => text.replaceAll('.', '')), z.number(), '1.234', 1234],
    [(text) => Number(text.replace('kg', '')), z.number().min(9), '5kg', 'too_small'],
    [(value) => Number(value) * 10, z.number().min(99), '5', 'too_small'],
    [Number, z.number(), '1,5', 1.5],
    [(text) => (text === '' ? 0 : Number(text)), z.number(), '', 0],
    [(text) => (text === '' ? undefined : Number(text)), z.number().optional(), '', undefined],
    [(value) => value ?? 7, z.number(), undefined, 7],
    [String, z.string(), undefined, 'required'],
  ])('%#', (prepare, schema, text, value) =>
    expect(read(z.preprocess(prepare, schema), text)).toEqual(value),
  );

  test('that writes a decimal point is not misread by the locale', () => {
    const pointed = z.preprocess(
      onText((text) => text.replace(',', '.')),
      z.number(),
    );
    expect(read(pointed, '1,234', { locale: 'de-DE' })).toBe(1.234);
  });
});

test('empty strings within z.json() survive CSV', () => {
  const Row = z.object({ j: z.json() });
  const rows = [{ j: { a: '', b: ['', 'x'] } }];
  expect(fromCsv(toCsv(rows, fields(Row)), Row).rows).toEqual(rows);
});

test('an error function gets the whole path, in a form too', () => {
  const error = ({ path, code }) => `${path.join('.')} ${code}`;
  const Row = z.object({
    a: z.object({ n: z.number({ error }).min(9), d: z.iso.date({ error }).optional() }),
  });
  expect(bind(Row, { 'a.n': 'x', 'a.d': 'x' }).issues.map(({ message }) => message)).toEqual([
    'a.n invalid_type',
    'a.d invalid_format',
  ]);
  const form = createForm(Row);
  const messageFor = (text) => {
    form.input('a.n', text);
    return form.field('a.n').issues[0].message;
  };
  expect(['x', '1', ''].map(messageFor)).toEqual(['a.n invalid_type', 'a.n too_small', 'a.n invalid_type']);
});

test.each([
  [z.date().check(z.gt(day)), '2024-01-02', 'This must be after 2024-01-02.'],
  [z.date().check(z.lt(day)), '2024-01-02', 'This must be before 2024-01-02.'],
  [z.date().min(day), '2024-01-01', 'This must be on or after 2024-01-02.'],
  [z.map(z.string(), z.string()).min(2), { b: 'x' }, 'This must have at least 2 entries.'],
  [z.tuple([z.string()]), ['a', 'b'], 'This must have at most 1 item.'],
  [
    z.record(z.string().min(2), z.string()),
    { b: 'x' },
    'This name is not allowed. This must have at least 2 characters.',
  ],
])('wording %#', (a, text, message) => {
  expect(bind(z.object({ a }), { a: text }).issues[0].message).toBe(message);
});

test.each([300, 2000, 50_000])('a name of %i steps is past the limit', (steps) => {
  const Nested = z.object({
    get a() {
      return Nested.optional();
    },
  });
  for (const step of ['.a', '["a"]'])
    expect(bind(Nested, { [`a${step.repeat(steps)}`]: '1' }).issues[0].code).toBe('limit');
});
