import { fromXlsx, previewXlsx, readCells } from 'callbyname/xlsx';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { book } from './books.js';

const bookOf = (cell, format) =>
  book(
    [
      {
        rows: [
          ['id', 'v'],
          [1, cell],
        ],
      },
    ],
    { format: format.replace?.('<', '&lt;') ?? format },
  );

async function read(cell, format, v, options?) {
  const { rows, issues } = await fromXlsx(bookOf(cell, format), z.object({ id: z.int(), v }), options);
  return issues[0]?.code ?? rows[0].v;
}

test.each([
  ['0#" "##" "##" "##" "##', 199_001_234, '01 99 00 12 34'],
  ['000\\.000\\.000\\-00', 1_234_567_890, '012.345.678-90'],
  ['[<=99999]00000;00000\\-0000', 2134, '02134'],
  ['[<=99999]00000;00000\\-0000', 21_340_001, '02134-0001'],
  ['\\(000\\)\\ 000\\-0000', 125_550_100, '(012) 555-0100'],
  ['"INV-"0000', 12, 'INV-0012'],
  ['"0"#', 612, '0612'],
  ['00000_);[Red]\\(00000\\)', 7, '00007'],
  ['000 000', 1_234_567, '1234 567'],
  ['000.00', 8.45, '008.45'],
  ['000.00', 8.456, '8.456'],
  ['00000', 1.5, '1.5'],
  ['00000', -7, '-7'],
  ['0.00', 1.5, '1.5'],
  ['#,#00', 5, '5'],
  ['00%', 1, '1'],
])('in the format %s, %d is the text %s, and still a number', async (format, number, text) => {
  const cell = `<c s="1"><v>${number}</v></c>`;
  const bytes = bookOf(cell, format);
  expect(await read(cell, format, z.string())).toBe(text);
  expect(await read(cell, format, z.number().optional())).toBe(number);
  expect((await previewXlsx(bytes))[0].rows).toEqual([['1', text]]);
  const Both = z.object({ text: z.string(), number: z.number() });
  expect((await readCells(bytes, Both, { text: 'B2', number: 'B2' })).data).toEqual({ text, number });
});

test.each([
  ['17:44:59.99999999999680', 20, '17:45'],
  ['T17:44:59.9999999Z', 21, '17:45:00'],
  ['17:44:59.9999999', 0, '17:45:00'],
  ['00:01:30.4999999', 47, '00:01:30.500'],
  ['PT36H0M0.000S', 46, '36:00:00'],
  ['P1DT11H59M59.99999S', '[h]:mm', '36:00'],
  ['-PT1H30M', '[h]:mm', '-01:30'],
  ['PT36H', 20, '36:00:00'],
  ['P1M', 46, 'P1M'],
])('%s in a Strict workbook, in the format %s, is %s', async (iso, format, text) => {
  expect(await read(`<c s="1" t="d"><v>${iso}</v></c>`, format, z.string())).toBe(text);
});

test.each([
  '<c s="1"><f>C2</f><v>0</v></c>',
  '<c s="1" t="d"><f>C2</f><v>1899-12-30</v></c>',
  '<c s="1"><v>0</v></c>',
  '<c s="1"><v>0.5</v></c>',
  '<c><v>0</v></c>',
])('%s is no day in 1899', async (cell) => {
  expect(await read(cell, 14, z.date().optional())).toBe('invalid_type');
});

test('a time in a date format is still a time', async () => {
  expect(await read('<c s="1"><v>0</v></c>', 22, z.iso.time())).toBe('00:00:00');
});

test('an error is blank only if blanks names it', async () => {
  const cell = '<c t="e"><v>#N/A</v></c>';
  expect(await read(cell, 0, z.string().nullable(), { blanks: ['#n/a'] })).toBeNull();
  expect(await read(cell, 0, z.number(), { blanks: ['#N/A'] })).toBe('required');
  expect(await read(cell, 0, z.string().nullable(), { blanks: ['#REF!'] })).toBe('invalid_type');
});
