import { createForm, describe as describeForm } from 'callbyname/form';
import { bind, fields, fromJsonSchema, metaAt, validate } from 'callbyname/schema';
import { describe, expect, test } from 'vitest';

const text = { type: 'string' };
const object = (properties, more = {}) => ({ type: 'object', properties, ...more });
const all = (properties, more = {}) => object(properties, { required: Object.keys(properties), ...more });
// oxlint-disable-next-line unicorn/no-thenable -- It is a keyword.
const when = (key, value, then, more = {}) => ({ if: all({ [key]: { const: value } }), then, ...more });

async function submitted(form) {
  const { data, issues } = await form.submit();
  return data ?? issues.map(({ path, code }) => `${path} ${code}`);
}

test('fields have their kinds, limits and notes', () => {
  const schema = fromJsonSchema(
    object(
      {
        name: { ...text, title: '<b>Name</b>', description: 'In full', minLength: 2, default: 'Ann' },
        age: {
          allOf: [
            { type: 'number', maximum: 120 },
            { type: 'integer', exclusiveMinimum: 0 },
          ],
        },
        born: { anyOf: [{ ...text, format: 'date' }, { type: 'null' }] },
        secret: { ...text, format: 'password' },
        id: { ...text, readOnly: true },
        size: {
          oneOf: [
            { const: 's', title: 'Small' },
            { const: 'l', title: 'Large' },
          ],
        },
        tags: { type: 'array', items: { enum: [2, 1], enumNames: ['Two', 'One'] } },
        prices: { type: 'object', additionalProperties: { type: 'number' } },
      },
      { required: ['name'] },
    ),
  );
  expect(fields(schema)).toMatchObject([
    {
      label: '<b>Name</b>',
      kind: 'string',
      required: true,
      min: 2,
      default: 'Ann',
      meta: { description: 'In full' },
    },
    { kind: 'number', required: false, min: 1, max: 120 },
    { kind: 'date' },
    { meta: { control: 'password' } },
    { meta: { readOnly: true } },
    { label: 'Size', options: ['s', 'l'], meta: { optionLabels: { s: 'Small', l: 'Large' } } },
    { path: 'tags[*]', options: [2, 1], meta: { optionLabels: { 1: 'One', 2: 'Two' } } },
    { path: 'prices[*]', kind: 'number' },
  ]);
  const form = createForm(schema);
  expect(form.values).toEqual({ name: 'Ann' });
  expect([describeForm(form, 'id').readOnly, describeForm(form, 'secret').control]).toEqual([
    true,
    'password',
  ]);
});

test('a binary string is a file', () => {
  const schema = fromJsonSchema(all({ scan: { ...text, format: 'binary' } }));
  const scan = new File(['x'], 'scan.pdf');
  const post = new FormData();
  post.set('scan', scan);
  expect(bind(schema, post).data.scan.name).toBe('scan.pdf');
  expect(validate(schema, { scan: 1 }).issues[0].message).toBe('This must be a file.');
});

test.each([
  [{ ...text, format: 'date-time' }, '2024-02-29T10:20:30+02:00'],
  [{ anyOf: [{ type: 'integer' }, { enum: [''] }] }, ''],
  [{ type: ['string', 'integer', 'null'] }, '12'],
  [{ type: 'object' }, { a: [null, ''], 'b.c': {} }],
  [{ enum: [{ x: 1 }, { x: 2 }] }, { x: 2 }],
  [{ properties: { x: text } }, null],
  [object({ x: text }), { unnamed: 1 }],
])('%j loads and submits %j unchanged', async (a, value) => {
  expect(await submitted(createForm(fromJsonSchema(object({ a })), { values: { a: value } }))).toEqual({
    a: value,
  });
});

test('a keystroke checks only its field, unless a rule joins it with others', () => {
  const checked = new Set();
  const compilePattern = (pattern) => ({ test: () => checked.add(pattern).size > 0 });
  const field = (pattern) => ({ ...text, pattern });
  const schema = {
    allOf: [object({ a: field('a') }), object({ b: field('b') }, { required: ['a'] })],
    properties: { pair: object({ c: field('c'), d: field('d') }, { dependentRequired: { c: ['d'] } }) },
  };
  const values = { a: 'x', b: 'x', pair: { c: 'x', d: 'x' } };
  const form = createForm(fromJsonSchema(schema, { compilePattern }), { values });
  const checkedBy = (path) => {
    checked.clear();
    form.input(path, 'y');
    return [...checked];
  };
  expect([checkedBy('a'), checkedBy('pair.c')]).toEqual([['a'], ['c', 'd']]);
});

describe('conditional members', () => {
  const method = { enum: ['cash', 'sepa'] };
  const iban = { ...text, minLength: 4 };
  const payment = all({ method }, when('method', 'sepa', all({ iban })));
  const pets = { oneOf: [object({ method: { const: 'cash' } }), all({ method: { const: 'sepa' }, iban })] };

  test.each([
    ['then', payment],
    ['else', all({ method }, when('method', 'cash', true, { else: all({ iban }) }))],
    ['a closed object', { ...payment, unevaluatedProperties: false }],
    ['a dependency', all({ method }, { dependencies: { method: pets } })],
    [
      'a member that else forbids',
      object(
        { method, iban },
        when('method', 'sepa', { required: ['iban'] }, { else: { not: { required: ['iban'] } } }),
      ),
    ],
  ])('come and go with %s', async (_, schema) => {
    const form = createForm(fromJsonSchema(object({ pay: schema }, { minProperties: 1 })));
    form.input('pay.method', 'sepa');
    expect(await submitted(form)).toEqual(['pay.iban required']);
    form.input('pay.iban', 'DE');
    expect(describeForm(form, 'pay').children).toEqual(['pay.method', 'pay.iban']);
    form.input('pay.method', 'cash');
    expect(describeForm(form, 'pay').children).toEqual(['pay.method']);
    expect(await submitted(form)).toEqual({ pay: { method: 'cash' } });
    form.input('pay.method', 'sepa');
    expect(await submitted(form)).toEqual(['pay.iban too_small']);
  });

  test('a schema may recur through them', () => {
    const next = object({ next: { $ref: '#' } });
    const schema = object(
      { method },
      when('method', 'cash', next, { else: { ...next, properties: { next: { $ref: '#' } } } }),
    );
    expect(fields(fromJsonSchema(schema)).length).toBeLessThan(10);
  });

  test('one that is absent meets no condition itself', async () => {
    const form = createForm(fromJsonSchema({ ...payment, dependentSchemas: { iban: all({ bic: text }) } }), {
      values: { method: 'sepa', iban: 'DE01' },
    });
    expect(await submitted(form)).toEqual(['bic required']);
    form.input('method', 'cash');
    expect(await submitted(form)).toEqual({ method: 'cash' });
  });

  test('one that does not apply is left out of data, or refused where the schema says so', () => {
    const value = { method: 'cash', iban: 7 };
    const schema = fromJsonSchema(payment);
    expect([schema.parse(value), bind(schema, value).data]).toEqual([{ method: 'cash' }, { method: 'cash' }]);
    expect(validate(fromJsonSchema({ ...payment, unevaluatedProperties: false }), value).success).toBe(false);
  });

  test('one that several branches name offers what any of them allows, and takes what applies', () => {
    const sizes = (values) => all({ size: { type: 'integer', enum: values, title: 'Size' } });
    const schema = fromJsonSchema(all({ method }, when('method', 'cash', sizes([1]), { else: sizes([2]) })));
    expect(fields(schema)[1].options).toEqual([1, 2]);
    expect(metaAt(schema, 'size').title).toBe('Size');
    expect(bind(schema, { method: 'cash', size: '1' }).data).toEqual({ method: 'cash', size: 1 });
    expect(bind(schema, { method: 'cash', size: '2' }).issues[0].code).toBe('invalid_value');
  });
});

describe('unions', () => {
  test('the members beside a oneOf last through the choice of an option', async () => {
    const oneOf = [
      all({ kind: { const: 'book' }, pages: { type: 'integer' } }),
      all({ kind: { const: 'film' } }),
    ];
    const form = createForm(fromJsonSchema(all({ title: text }, { oneOf })));
    expect(describeForm(form).children).toEqual(['title', 'kind']);
    expect(await submitted(form)).toEqual(['title required', 'kind required']);
    form.input('title', 'Emma');
    form.input('kind', 'book');
    expect(await submitted(form)).toEqual(['pages required']);
    form.input('pages', '3');
    form.input('kind', 'film');
    expect(await submitted(form)).toEqual({ title: 'Emma', kind: 'film' });
  });

  test('the options of a tag are named by the titles of its constants, or else of the arms', () => {
    const tagOf = (...oneOf) => fields(fromJsonSchema({ oneOf }))[0];
    const named = { label: 'Kind', meta: { optionLabels: { a: 'Card', b: 'Cash' } } };
    const arm = (value, title, more = {}) => all({ kind: { const: value, title } }, more);
    expect(tagOf(arm('a', 'Card'), arm('b', 'Cash'))).toMatchObject(named);
    expect(tagOf(arm('a', 'Kind', { title: 'Card' }), arm('b', 'Kind', { title: 'Cash' }))).toMatchObject(
      named,
    );
  });

  test('without a tag, the issues are those of the option that is being filled', async () => {
    const oneOf = [all({ email: text }), all({ street: text, city: text, zip: text, land: text })];
    const form = createForm(fromJsonSchema(all({ to: { oneOf } }, { minProperties: 1 })));
    form.input('to.street', 'High Street');
    expect(await submitted(form)).toEqual(['to.city required', 'to.zip required', 'to.land required']);
  });
});

test('the keywords of a form reach meta, also beside a reference', () => {
  const size = { $ref: '#/definitions/size', control: 'radio', optionLabels: { s: 'Small', l: 5 } };
  const properties = {
    size,
    pin: { ...text, format: 'password', control: 'pin', autocomplete: 'off' },
    odd: { ...text, control: 5, optionLabels: ['x'] },
  };
  const definitions = { size: { enum: ['s', 'l'], enumNames: ['S', 'L'], control: 'select' } };
  const form = createForm(fromJsonSchema(object(properties, { definitions }), { draft: 'draft-07' }));
  expect(describeForm(form, 'size').meta).toEqual({ control: 'radio', optionLabels: { s: 'Small', l: 'L' } });
  expect(describeForm(form, 'pin').meta).toEqual({ control: 'pin', autocomplete: 'off' });
  expect(describeForm(form, 'odd').meta).toEqual({});
});

describe('a blank entry of a record', () => {
  const formOf = (record) => createForm(fromJsonSchema(all({ tags: { type: 'object', ...record } })));

  test.each([
    { additionalProperties: text },
    { additionalProperties: text, maxProperties: 3 },
    { patternProperties: { '^k': text }, additionalProperties: false },
  ])('is an issue in %j until it is filled in or removed', async (record) => {
    const form = formOf(record);
    form.insert('tags', 'k');
    expect(await submitted(form)).toEqual(['tags.k required']);
    form.input('tags.k', 'x');
    expect(form.issues).toEqual([]);
    expect(await submitted(form)).toEqual({ tags: { k: 'x' } });
    form.input('tags.k', '');
    expect(await submitted(form)).toEqual(['tags.k required']);
    form.remove('tags', 'k');
    expect(await submitted(form)).toEqual({ tags: {} });
  });

  test('is no issue if it may be anything, nor outside a form', async () => {
    const form = formOf({});
    form.insert('tags', 'k');
    expect(await submitted(form)).toEqual({ tags: {} });
    expect(fromJsonSchema({ type: 'object', additionalProperties: text }).parse({ k: undefined })).toEqual(
      {},
    );
  });
});
