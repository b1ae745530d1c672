import { bind, fields, fromJsonSchema, validate, withConditions } from 'callbyname/schema';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';

const text = { type: 'string' };
const object = (properties, more = {}) => ({ type: 'object', properties, ...more });
const takes = (schema, value, options = {}) => fromJsonSchema(schema, options).safeParse(value).success;
const issuesOf = (schema, value, options = {}) =>
  (validate(fromJsonSchema(schema, options), value).issues ?? []).map(({ path, code }) => `${path} ${code}`);
const api = (schemas, openapi = '3.0.3') => ({ root: { openapi, components: { schemas } } });
const ref = (name) => ({ $ref: `#/components/schemas/${name}` });

describe('issues', () => {
  test.each([
    [{ type: 'string', minLength: 2 }, '😀', 'a too_small'],
    [{ type: 'string', pattern: '^\\_\\d$' }, '_x', 'a invalid_format'],
    [{ type: 'string', format: 'email' }, 'ann@', 'a invalid_format'],
    [{ type: 'string', format: 'date' }, '2023-02-29', 'a invalid_format'],
    [{ type: 'string', format: 'date-time' }, '2024-02-29T10:00:00', 'a invalid_format'],
    [{ type: 'integer' }, 1.5, 'a invalid_type'],
    [{ type: 'integer', format: 'int32' }, 2 ** 31, 'a too_big'],
    [{ type: 'number', minimum: 1, exclusiveMinimum: true }, 1, 'a too_small'],
    [{ type: 'number', multipleOf: 0.01 }, 19.999, 'a not_multiple_of'],
    [{ enum: ['x', 1] }, '1', 'a invalid_value'],
    [{ oneOf: [{ const: 1 }, { const: 2 }] }, 3, 'a invalid_value'],
    [{ oneOf: [{ minimum: 1 }, { maximum: 5 }] }, 3, 'a invalid_union'],
    [{ type: 'array', items: text, uniqueItems: true }, ['x', 'y', 'x'], 'a[2] custom'],
    [{ type: 'array', prefixItems: [text], items: false }, ['x', 'y'], 'a too_big'],
    [{ type: 'object', propertyNames: { maxLength: 1 } }, { xy: 1 }, 'a.xy invalid_key'],
    [object({}, { additionalProperties: false }), { x: 1 }, 'a unrecognized_keys'],
    [object({ x: text, y: text }, { dependentRequired: { x: ['y'] } }), { x: '' }, 'a.y required'],
    [object({ x: text, y: text }, { dependencies: { x: ['y'] } }), { x: '' }, 'a.y required'],
    [object({ x: text }, { not: { required: ['x'] } }), { x: '' }, 'a.x custom'],
    [object({ x: { ...text, default: 'x' } }, { required: ['x'] }), {}, 'a.x required'],
  ])('%j refuses %j', (a, value, issue) => {
    expect(issuesOf(object({ a }), { a: value })).toEqual([issue]);
  });

  test('a multiple goes by decimal digits', () => {
    expect(takes({ multipleOf: 0.01 }, 19.99)).toBe(true);
  });

  test('a format is a note in the drafts that say so, unless it is asked for', () => {
    const schema = { $schema: 'https://json-schema.org/draft/2020-12/schema', format: 'email' };
    expect(takes(schema, 'x')).toBe(true);
    expect(takes(schema, 'x', { checkFormats: true })).toBe(false);
    expect(takes({ format: 'email' }, 'x', { checkFormats: false })).toBe(true);
  });
});

describe('references', () => {
  test('what stands beside a $ref counts by the draft', () => {
    const schema = { ...ref('Name'), maxLength: 1, title: 'Nickname' };
    expect(takes(schema, 'Ann', api({ Name: text }))).toBe(true);
    expect(takes(schema, 'Ann', api({ Name: text }, '3.1.0'))).toBe(false);
    expect(fields(fromJsonSchema(object({ a: schema }), api({ Name: text })))[0].label).toBe('Nickname');
  });

  test('a schema may recur', () => {
    const tree = object({
      name: text,
      parent: { $ref: '#' },
      children: { type: 'array', items: { $ref: '#' } },
    });
    expect(issuesOf(tree, { children: [{ parent: { name: 1 } }] })).toEqual([
      'children[0].parent.name invalid_type',
    ]);
    expect(fields(fromJsonSchema(tree)).map(({ path }) => path)).toEqual([
      'name',
      'parent.name',
      'children[*].name',
    ]);
  });

  test('anchors, ids and dynamic references are followed', () => {
    const list = { $id: 'list', items: { $dynamicRef: '#item' }, $defs: { any: { $dynamicAnchor: 'item' } } };
    const schema = {
      $id: 'https://example.com/a',
      $ref: 'list',
      $defs: { list, item: { ...text, $dynamicAnchor: 'item' } },
    };
    expect([takes(schema, ['x']), takes(schema, [1])]).toEqual([true, false]);
  });

  test.each(['allOf', 'anyOf', 'oneOf', 'properties'])(
    'what %s shares is not laid out in full',
    (keyword) => {
      const $defs = { 40: object({ x: text }) };
      for (let at = 0; at < 40; at++) {
        const pair = [{ $ref: `#/$defs/${at + 1}` }, { $ref: `#/$defs/${at + 1}` }];
        $defs[at] =
          keyword === 'properties' ? object({ a: pair[0], b: pair[1], x: text }) : { [keyword]: pair };
      }
      expect(issuesOf({ $ref: '#/$defs/0', $defs }, { x: 1 })).toEqual(['x invalid_type']);
    },
  );
});

describe('OpenAPI', () => {
  const schemas = {
    Cat: { allOf: [ref('Pet'), object({ lives: { type: 'integer' } })] },
    Dog: { allOf: [ref('Pet'), object({ tricks: { type: 'integer' } })] },
  };
  const discriminator = { propertyName: 'kind', mapping: { cat: '#/components/schemas/Cat' } };
  const parent = object({ kind: text }, { discriminator });

  test.each([
    ['a oneOf', { ...parent, oneOf: [ref('Cat'), ref('Dog')] }],
    ['the schemas that extend it', parent],
  ])('a discriminator chooses among %s', (_, Pet) => {
    const options = api({ ...schemas, Pet });
    expect(issuesOf(ref('Pet'), { kind: 'Dog', lives: 'x' }, options)).toEqual([]);
    expect(issuesOf(ref('Pet'), { kind: 'cat', lives: 'x' }, options)).toEqual(['lives invalid_type']);
    expect(issuesOf(ref('Pet'), { kind: 'Cat' }, options)).toEqual(['kind invalid_value']);
    expect(issuesOf(ref('Pet'), {}, options)).toEqual(['kind required']);
    expect(fields(fromJsonSchema(ref('Pet'), options))[0].options).toEqual(['cat', 'Dog']);
  });

  test('nullable admits null', () => {
    expect(takes({ allOf: [ref('Name')], nullable: true }, null, api({ Name: text }))).toBe(true);
    expect(takes({ allOf: [ref('Name')] }, null, api({ Name: text }))).toBe(false);
  });

  test('an enum beside nullable must list null', () => {
    expect(takes({ ...text, nullable: true, enum: ['a'] }, null)).toBe(false);
    expect(takes({ ...text, nullable: true, enum: ['a', null] }, null)).toBe(true);
  });

  test('a request need not send what is read-only', () => {
    const schema = object({ id: { ...text, readOnly: true } }, { required: ['id'] });
    expect([takes(schema, {}, api({})), takes(schema, {})]).toEqual([true, false]);
  });
});

describe('refusals', () => {
  const nested = (depth) => Array.from({ length: depth }).reduce((items) => ({ items }), text);
  const chain = Object.fromEntries(
    Array.from({ length: 5000 }, (_, at) => [at, { $ref: `#/$defs/${at + 1}` }]),
  );

  test.each([
    [
      '"$ref" at #/properties/a/$ref: "https://example.com/a" is not in',
      object({ a: { $ref: 'https://example.com/a' } }),
    ],
    ['Pass the document that holds it as root', ref('Pet')],
    ['"#/constructor" is not in the document', { $ref: '#/constructor' }],
    ['cycle', { $ref: '#' }],
    [
      'cycle',
      object({ a: { $ref: '#/$defs/a' } }, { $defs: { a: { anyOf: [text, { $ref: '#/$defs/a' }] } } }),
    ],
    [
      '"minLength" at #/properties/a~1b/minLength: it must be a whole number',
      object({ 'a/b': { minLength: '1' } }),
    ],
    ['"required" at #/required', { required: true }],
    ['"type" at #/type', { type: 'text' }],
    ['"pattern" at #/pattern', { pattern: '(' }],
    ['"formatMinimum" at #/formatMinimum', { formatMinimum: '2020-01-01' }],
    ['"$schema" at #/$schema', { $schema: 'https://example.com/own' }],
    ['at #/items: a schema must be', { items: 3 }],
    ['The limit is 100 levels', nested(100_000)],
    ['The limit is 100 levels', { const: nested(100_000) }],
    ['The limit is 100.', { $ref: '#/$defs/0', $defs: { ...chain, 5000: text } }],
    ['The limit is 100000 schemas', { anyOf: Array.from({ length: 100_001 }, () => ({})) }],
  ])('%s', (message, schema) => {
    expect(() => fromJsonSchema(schema)).toThrow(message);
  });
});

describe('the schema', () => {
  test('keeps the members of a free-form object', () => {
    const value = { data: { a: [1, { b: null }], c: '' } };
    const schema = fromJsonSchema(object({ data: { type: 'object' } }));
    expect(schema.parse(value)).toEqual(value);
    expect(bind(schema, value).data).toEqual(value);
  });

  test('converts a member by the pattern that its name matches', () => {
    const schema = fromJsonSchema({
      type: 'object',
      patternProperties: { '^n': { type: 'number' }, '^s': text },
    });
    expect(bind(schema, { n1: '1', s1: '1' }).data).toEqual({ n1: 1, s1: '1' });
  });

  test('fills in a default, unless that makes the value invalid', () => {
    const properties = { a: { ...text, default: 'x' }, b: { ...text, default: 1 } };
    expect(fromJsonSchema(object(properties)).parse({})).toEqual({ a: 'x' });
    expect(fromJsonSchema(object(properties, { dependentRequired: { a: ['b'] } })).parse({})).toEqual({});
  });

  test('takes the names of Object.prototype as any others', () => {
    const schema = fromJsonSchema(
      JSON.parse('{"properties":{"__proto__":{"type":"object"},"toString":{"type":"string"}}}'),
    );
    expect(schema.safeParse(JSON.parse('{"__proto__":1}')).success).toBe(false);
    const output = schema.parse(JSON.parse('{"__proto__":{"isAdmin":true}}'));
    expect([Object.keys(output), output.isAdmin]).toEqual([[], undefined]);
  });

  test("keeps its rules through zod's methods", async () => {
    const schema = fromJsonSchema(object({ a: text, b: text }, { dependentRequired: { a: ['b'] } }));
    expect(schema).toBeInstanceOf(z.ZodObject);
    const derived = [
      schema.meta({ label: 'A' }),
      schema.refine(() => true),
      schema.safeExtend({
        c: z
          .string()
          .refine(async () => true)
          .optional(),
      }),
      withConditions(schema, { b: () => true }),
    ];
    for (const each of derived) {
      expect((await each.safeParseAsync({ a: '', c: '' })).success).toBe(false);
      expect(await each.parseAsync({ a: '', b: '', c: '' })).toEqual({ a: '', b: '', c: '' });
    }
    expect(schema.safeExtend({ c: z.number() }).safeParse({ c: '' }).success).toBe(false);
  });

  test('runs a check that is added beside its own', () => {
    const word = fromJsonSchema({ type: 'string', minLength: 2 }).refine((value) => value !== 'no');
    expect(['a', 'no', 'yes'].map((value) => word.safeParse(value).success)).toEqual([false, false, true]);
  });

  test('counts code points at each distance from a limit', () => {
    const schema = fromJsonSchema({ type: 'string', minLength: 3, maxLength: 7 });
    for (let narrow = 0; narrow < 9; narrow++)
      for (let wide = 0; wide < 9; wide++) {
        const { success } = schema.safeParse('a'.repeat(narrow) + '😀'.repeat(wide));
        expect(success).toBe(narrow + wide >= 3 && narrow + wide <= 7);
      }
  });

  test('generates no code', () => {
    const made = vi.spyOn(globalThis, 'Function');
    expect(fromJsonSchema(object({ a: object({ b: text }) })).parse({ a: {} })).toEqual({ a: {} });
    expect(made).not.toHaveBeenCalled();
    made.mockRestore();
  });

  test('runs patterns by the engine that it is given, and never on text past maxLength', () => {
    const seen = [];
    const options = { compilePattern: (pattern) => ({ test: (given) => seen.push([pattern, given]) > 0 }) };
    for (const value of ['ab', 'abc']) takes({ pattern: 'x', maxLength: 2 }, value, options);
    expect(seen).toEqual([['x', 'ab']]);
  });
});
