import { de } from 'callbyname/locales';
import { fromCsv, readCsv } from 'callbyname/table';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { brief, collect } from '../../support/orders.js';

const Sum = z.object({ payee: z.string(), amount: z.number() });
const Amount = z.object({ amount: z.number() });
const read = (file, schema, options = {}) => {
  const { rows, issues } = fromCsv(file, schema, options);
  return [...rows.map((row) => Object.values(row).join('|')), ...brief(issues)];
};

describe('decimal commas in another column', () => {
  test.each([
    ['in the same row', 'amount\tprice\n1.200\t4,50\n', ['A2 ambiguous']],
    ['in a row above', 'amount\tprice\n7\t4,50 €\n1.200\t4\n', ['7', 'A3 ambiguous']],
    ['in a row below', 'amount\tprice\n1.200\t4\n7\t1.004,5\n', ['7', 'A2 ambiguous']],
    ['unless its own column shows a point', 'amount\tprice\n1.200\t4,50\n1.5\t4\n', ['1.2', '1.5']],
    ['unless they part a list', 'amount\tids\n1.200\t4,5\n7\t1,2,3\n', ['1.2', '7']],
    ['unless they may be grouping', 'amount\tcount\n1.200\t4,500\n', ['1.2']],
  ])('put 1.200 in doubt %s', (_, file, expected) => {
    expect(read(file, Amount)).toEqual(expected);
  });

  test('count in a column of text, and in a stream', async () => {
    const results = await collect(readCsv(Array.from('payee\tamount\nx\t1.200\n4,50\t1\n'), Sum));
    expect(results.map(({ success }) => success)).toEqual([false, true]);
  });
});

describe('a second table under other headers', () => {
  const first = 'Payee,Amount\nBakery,5\n';

  test.each([
    ['\nCategory,Total\nFood,12\n', 4],
    [',\nCategory,Total,Share\nFood,12,1\n', 4],
    ['\nCategory,Total 2024\nFood,12\n', 4],
    ['\nSummary\nCategory,Total\nFood,12\n', 5],
    ['\nSummary\n\nCategory,Total\nFood,12\n', 6],
  ])('ends the import: %j', (rest, row) => {
    expect(read(first + rest, Sum)).toEqual(['Bakery|5', `${row} second_header`]);
    expect(read(first + rest, Sum, { skip: (_, at) => at > 2 })).toEqual(['Bakery|5']);
  });

  test.each([
    ['\nGrocer,open\n', ['B4 invalid_type']],
    ['\nGrocer,open\n\nInn,7\n', ['Inn|7', 'B4 invalid_type']],
    ['\nGrocer,n/a\nInn,7\n', ['Inn|7', 'B4 required']],
    ['\nGrocer,EUR 6\nInn,7\n', ['Grocer|6', 'Inn|7']],
    ['\nGrocer\nInn,7\n', ['Inn|7', 'B4 required']],
  ])('is not seen in %j', (rest, expected) => {
    expect(read(first + rest, Sum)).toEqual(['Bakery|5', ...expected]);
  });
});

test.each([
  'Amount\n\nDay,Payee,Amount\n2024-01-02,Inn,5\n',
  'Amount\nDay;Payee;Amount\n2024-01-02;Inn;5\n',
  'Amount,,\nMarch,,\nDay,Payee,Amount\n2024-01-02,Inn,5\n',
  'Amount\n\nAmount\n5\n',
  'Amount,12\n\nDay,Payee,Amount\n2024-01-02,Inn,5\n',
  '12;2024-01-01;2024-01-31\nDay;Payee;Amount\n2024-01-02;Inn;5\n',
  'Bank;Ada;EUR\n\nDay;Payee;Amount\n2024-01-02;Inn;5\n',
])('a schema of one field finds its header in %j', (file) => {
  expect(read(file, Amount)).toEqual(['5']);
});

test('without a header, skipped lines do not set the width, and are offered once', () => {
  const seen = [];
  const skip = (_, row) => seen.push(row) && row === 1;
  const options = { header: false, columns: { $A: 'payee', $B: 'amount' }, skip };
  expect(read('Account 12\nInn,5\nBar,6\n', Sum, options)).toEqual(['Inn|5', 'Bar|6']);
  expect(seen).toEqual([1, 2, 3]);
  expect(read('Account 12\n', Sum, options)).toEqual([]);
});

test('a dash beside a currency is zero', () => {
  for (const cell of [' $-   ', '$ -', '- €', '£ –', 'CHF -', 'R$ -'])
    expect(read(`amount\n${cell}`, Amount)).toEqual(['0']);
  for (const cell of ['- kg', '-%', '-$-'])
    expect(read(`amount\n${cell}`, Amount)).toEqual(['A2 invalid_type']);
});

test('a required cell whose text means blank is told so', () => {
  const said = (cell, messages?, schema = Sum) =>
    fromCsv(`payee,amount\nInn,${cell}`, schema, { messages }).issues[0].message;
  expect(said('N/A')).toBe('Row 2, column "amount": "N/A" counts as blank. A value is required.');
  expect(said('')).toBe('Row 2, column "amount": A value is required.');
  expect(said('N/A', de.messages)).toMatch(/N\/A. gilt als leer\. Bitte/);
  expect(said('', de.messages)).not.toMatch(/leer/);
  expect(said('-', { required: 'No {expected} in {text}' })).toMatch(/No number in -$/);
  expect(said('N/A', undefined, Sum.extend({ amount: z.number('How much?') }))).toMatch(/: How much\?$/);
});
