import { Ajv2020 } from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';
import { fields, fromJsonSchema } from 'callbyname/schema';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { seeded } from '../../support/seeded.js';

const ajv = addFormats(new Ajv2020({ strict: false, validateSchema: false, allErrors: true }));
// Its tracking of what is evaluated throws for some schemas.
ajv.opts.unevaluated = false;
const key = fc.constantFrom('a', 'b', 'cc');
const keys = fc.uniqueArray(key, { maxLength: 2 });
const type = fc.constantFrom('null', 'boolean', 'integer', 'number', 'string', 'array', 'object', 'object');
const count = fc.nat(2);
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 2 },
    fc.constantFrom(null, true, 0, 1, 2, 1.5, '', 'a', 'cc', '😀'),
    fc.array(tie('value'), { maxLength: 3 }),
    fc.dictionary(key, tie('value'), { noNullPrototype: true }),
  ),
}));

// ajv departs from the specification on `unevaluated…` beside `contains` and failed branches, so those are tested by hand.
const { schema } = fc.letrec((tie) => {
  const sub = tie('schema');
  const several = fc.array(sub, { minLength: 1, maxLength: 3 });
  const named = fc.dictionary(key, sub, { maxKeys: 2, noNullPrototype: true });
  const merged = (keywords) =>
    fc
      .array(fc.oneof(...keywords.map((record) => fc.record(record))), { minLength: 1, maxLength: 3 })
      .map((parts) => Object.assign({}, ...parts));
  const plain = [
    { type },
    { type: fc.uniqueArray(type, { minLength: 1, maxLength: 3 }) },
    { const: value },
    { enum: fc.array(value, { minLength: 1, maxLength: 3 }) },
    { default: value },
    { minimum: count, maxLength: count },
    { exclusiveMaximum: count, minLength: count },
    { multipleOf: fc.constantFrom(0.5, 2), pattern: fc.constant('^c') },
    { minItems: count, maxProperties: count },
    { maxItems: count, minProperties: count },
    { uniqueItems: fc.boolean(), required: keys },
    { dependentRequired: fc.dictionary(key, keys, { noNullPrototype: true }) },
  ];
  const nesting = [
    { properties: named },
    { properties: named, required: keys, type: fc.constant('object') },
    { properties: fc.constant({ a: { $ref: '#' } }) },
    { patternProperties: fc.record({ '^[ac]': sub }) },
    { additionalProperties: sub },
    { propertyNames: sub },
    { dependentSchemas: named },
    { items: sub },
    { prefixItems: several },
    { allOf: several },
    { anyOf: several },
    { oneOf: several },
    { not: sub },
    // oxlint-disable-next-line unicorn/no-thenable -- It is a keyword.
    { if: sub, then: sub, else: sub },
  ];
  return {
    schema: fc.oneof({ maxDepth: 3 }, fc.oneof(fc.boolean(), merged(plain)), {
      arbitrary: merged([...plain, ...nesting, ...nesting]),
      weight: 4,
    }),
  };
});

test('a value passes where ajv takes it, and so does the output', { timeout: 60_000 }, () => {
  fc.assert(
    fc.property(schema, fc.array(value, { minLength: 12, maxLength: 12 }), (json, values) => {
      const accepts = ajv.compile(json);
      const ours = fromJsonSchema(json);
      fields(ours, { maxDepth: 2 });
      for (const given of values) {
        const { success, data } = ours.safeParse(given);
        expect({ given, success }).toEqual({ given, success: accepts(given) });
        expect({ data, isValid: !success || accepts(data) }).toEqual({ data, isValid: true });
      }
      ajv.removeSchema();
    }),
    seeded,
  );
});

test.each([
  ['email', 'a+b@x.example', "o'neil@example.com", 'a..b@example.com', 'a@b', 'é@example.com'],
  ['uri', 'mailto:a@example.com', 'https://example.com/?q=%20#a', 'example.com', 'https://a b', 'a:%2'],
  [
    'date-time',
    '2024-02-29t10:00:00.5+02:00',
    '2023-02-29T10:00:00Z',
    '2024-02-29T10:00Z',
    '2024-02-29T24:00:00Z',
  ],
  ['time', '10:00:00Z', '10:00:00', '10:60:00Z'],
  ['hostname', 'a-b.example.', '-a.example', 'a_b'],
  ['ipv4', '192.0.2.1', '192.0.2.256'],
  ['ipv6', '2001:db8::1', '::ffff:192.0.2.1', '1::2::3'],
  ['uuid', '123e4567-e89b-02d3-0456-426614174000', '123e4567'],
  ['duration', 'P1DT2H', 'P', '1D'],
  ['json-pointer', '', '/a~0', '/a~2', 'a'],
  ['relative-json-pointer', '0#', '1/a', '01', '/a'],
  ['uri-template', '/a{?b,c}', '/a{b'],
  ['regex', '^a+$', '('],
  ['byte', 'YQ==', 'YQ='],
])('the format %s agrees with ajv', (format, ...texts) => {
  const json = { type: 'string', format };
  expect(texts.map((text) => fromJsonSchema(json).safeParse(text).success)).toEqual(
    texts.map((text) => ajv.validate(json, text)),
  );
});

test('what a passing branch has evaluated is not unevaluated', () => {
  const list = fromJsonSchema({
    prefixItems: [true],
    contains: { const: 1 },
    maxContains: 2,
    unevaluatedItems: false,
  });
  expect([[0, 1], [0], [0, 1, 2], [1, 1, 1]].map((given) => list.safeParse(given).success)).toEqual([
    true,
    false,
    false,
    false,
  ]);
  const arms = ['a', 'b'].map((name) => ({ properties: { [name]: { const: 1 } } }));
  const group = fromJsonSchema({ anyOf: arms, unevaluatedProperties: false });
  expect(
    [
      { a: 1, b: 1 },
      { a: 1, b: 2 },
    ].map((given) => group.safeParse(given).success),
  ).toEqual([true, false]);
});
