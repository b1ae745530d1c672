import { field, schemaOf } from 'callbyname/classes';
import { createForm } from 'callbyname/form';
import { bind, convertAt, setText, validate } from 'callbyname/schema';
import { fromCsv, previewCsv, readCsv } from 'callbyname/table';
import { fromXlsx, previewXlsx, readCells, readXlsx, toXlsx } from 'callbyname/xlsx';
import { fromXml } from 'callbyname/xml';
import { afterEach, describe, expect, test } from 'vitest';
import { z } from 'zod';

const said = ({ issues }) => issues.map(({ message }) => message);
const Line = z.object({ name: z.string(), quantity: z.int().max(9) });
const messages = {
  required: 'R',
  invalid_type: '{text}≠{expected}',
  too_big: '≤{limit}',
  wrong_file: 'W',
  place: '{row}{line}/{column}/{header}/{path} {message}',
};

afterEach(() => z.config({ ...z.locales.en(), customError: undefined }));

function factsOf(schema, text) {
  const seen = [];
  const spy = new Proxy({}, { get: () => (facts) => void seen.push(facts) });
  void bind(z.object({ a: schema }), { a: text }, { messages: spy });
  return seen[0];
}

describe('what a function gets', () => {
  const day = new Date('2024-03-31');
  test.each([
    [z.int(), 'x', { code: 'invalid_type', text: 'x', expected: 'int', message: '"x" is not a number.' }],
    [z.number(), '', { code: 'required', expected: 'number' }],
    [z.iso.date(), 'x', { code: 'invalid_type', expected: 'date' }],
    [z.number().gt(2), '1', { code: 'too_small', expected: 'number', limit: 2, bound: 'exclusive' }],
    [z.string().length(2), 'abc', { code: 'too_big', expected: 'string', limit: 2, bound: 'exact' }],
    [z.date().max(day), '2025-01-01', { expected: 'date', limit: day, bound: 'inclusive' }],
    [z.number().multipleOf(5), '1', { code: 'not_multiple_of', limit: 5 }],
    [z.enum(['a', 'b']), 'c', { code: 'invalid_value', text: 'c', options: ['a', 'b'] }],
    [z.email(), 'c', { code: 'invalid_format', text: 'c', expected: 'email' }],
    [z.string().endsWith('!'), 'c', { expected: 'ends_with', options: ['!'] }],
    [z.number(), '1,234', { code: 'ambiguous', options: [1234, 1.234] }],
    [z.number(), '1e999', { code: 'inexact', text: '1e999' }],
    [z.number(), 'x'.repeat(500), { text: `${'x'.repeat(200)}…` }],
  ])('%#', (schema, text, facts) => {
    expect(factsOf(schema, text)).toMatchObject(facts);
  });

  test('the readings of a date are dates', () => {
    const days = factsOf(z.date(), '03/04/2024').options.map((date) => date.toISOString().slice(0, 10));
    expect(days.sort()).toEqual(['2024-03-04', '2024-04-03']);
  });
});

describe('which message wins', () => {
  test('the schema, then messages, then zod’s configuration', () => {
    z.config({ customError: () => 'Configured' });
    const Worded = z.object({
      a: z.string().min(1, 'Own'),
      b: z.int().max(1, 'Own'),
      c: z.int().max(1),
      d: z.int().min(5),
    });
    const result = bind(Worded, { a: '', b: '2', c: '2', d: '2' }, { messages });
    expect(said(result)).toEqual(['Own', 'Own', '≤1', 'Configured']);
  });

  test.each([undefined, '', () => undefined, () => ''])('%s leaves the message as it was', (required) => {
    expect(said(validate(z.string(), undefined, { messages: { required } }))).toEqual([
      'A value is required.',
    ]);
  });

  test('zod’s locale never words a blank', () => {
    z.config(z.locales.de());
    const options = { messages: {} };
    const all = [bind(Line, {}, options), validate(Line, {}, options), createForm(Line, options)];
    expect(new Set(all.flatMap(said))).toEqual(new Set(['A value is required.']));
  });

  test('typed text is not searched for placeholders', () => {
    expect(said(convertAt(Line, 'quantity', '{code}$&', { messages }))).toEqual(['{code}$&≠int']);
  });
});

describe('each function takes messages', () => {
  test('bind, validate and setText', async () => {
    expect(said(await bind(Line, { quantity: '10' }, { messages, async: true }))).toEqual(['R', '≤9']);
    expect(said(validate(z.union([z.null(), Line]), { quantity: 10 }, { messages }))).toEqual(['R', '≤9']);
    expect(said(setText({ a: [1] }, 'a', ['1', 'x'], { messages }))).toEqual(['x≠number']);
    const frozen = Object.freeze({ a: 1 });
    expect(said(setText(frozen, 'a', '2', { messages: { 'read-only': 'Fixed' } }))).toEqual(['Fixed']);
  });

  test('a class', () => {
    class Item {
      quantity = 0;
    }
    field(z.int().max(9))(Item.prototype, 'quantity');
    expect(said(bind(schemaOf(Item), { quantity: '10' }, { messages }))).toEqual(['≤9']);
  });

  test('a form', async () => {
    const form = createForm(Line, { messages });
    form.input('quantity', 'x');
    expect(said(form.field('quantity'))).toEqual(['x≠int']);
    form.input('quantity', '10');
    expect(said(await form.submit())).toEqual(['R', '≤9']);
  });

  test('a form whose check throws', async () => {
    const broken = z.string().refine(() => Promise.reject(new Error('Offline')));
    const form = createForm(z.object({ a: broken }), { values: { a: 'x' }, messages: { unchecked: 'U' } });
    await expect(form.submit()).rejects.toThrow('Offline');
    expect(said(form)).toEqual(['U']);
  });

  test('CSV', async () => {
    const text = 'name,quantity\na,x\n';
    expect(fromCsv(text, Line, { messages }).issues).toEqual([
      {
        path: 'quantity',
        code: 'invalid_type',
        message: '2/B/quantity/quantity x≠int',
        row: 2,
        column: 'B',
        header: 'quantity',
      },
    ]);
    const streamed = [];
    for await (const result of readCsv([text], Line, { messages })) streamed.push(...said(result));
    expect(streamed).toEqual(['2/B/quantity/quantity x≠int']);
    expect(
      fromCsv('name,quantiti\na,1', Line, { messages: { missing_column: '{options}?' } }).issues,
    ).toEqual([
      { path: 'quantity', code: 'missing_column', message: 'Row 1, "quantity": quantiti?', row: 1 },
    ]);
    const workbook = await toXlsx([{ a: 1 }]);
    expect(said(fromCsv(workbook, Line, { messages }))).toEqual(['W']);
    expect(() => previewCsv(workbook, { messages })).toThrow(/^W$/);
  });

  test('workbooks', async () => {
    const bytes = await toXlsx([{ name: 'a', quantity: 10 }], ['name', 'quantity']);
    expect(said(await fromXlsx(bytes, Line, { messages }))).toEqual([expect.stringMatching(/^2\/B.* ≤9$/)]);
    const streamed = [];
    for await (const result of readXlsx(bytes, Line, { messages })) streamed.push(...said(result));
    expect(streamed).toEqual([expect.stringMatching(/^2\/B.* ≤9$/)]);
    const cells = { name: 'A2', quantity: 'B2' };
    expect(said(await readCells(bytes, Line, cells, { messages }))).toEqual(['2/B//quantity ≤9']);
    const other = new TextEncoder().encode('a,b');
    expect(said(await fromXlsx(other, Line, { messages }))).toEqual(['W']);
    expect(said(await readCells(other, Line, cells, { messages }))).toEqual(['W']);
    await expect(previewXlsx(other, { messages })).rejects.toThrow(/^W$/);
  });

  test('XML', () => {
    expect(said(fromXml('<a name="a">\n<quantity>10</quantity></a>', Line, { messages }))).toEqual([
      '2///quantity ≤9',
    ]);
    expect(said(fromXml('<a>&</a>', Line, { messages: { ...messages, syntax: 'S' } }))).toEqual(['1/4// S']);
  });
});
