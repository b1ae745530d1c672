import { fromXlsx, readCells } from 'callbyname/xlsx';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { book } from './books.js';

const strings = ['<t>first</t>', '<t>東</t><r><rPr><b/></rPr><t>京</t></r><rPh><t>とう</t></rPh>', '<t/>'];
const Any = z.object({ v: z.unknown().optional() });

async function read(cell, options?) {
  const result = await readCells(book([{ rows: [[cell]] }], { strings, ...options }), Any, { v: 'A1' });
  return result.success ? result.data.v || undefined : result.issues[0].message;
}

test.each([
  ['<c t="s"/>', undefined],
  ['<c t="s"><v/></c>', undefined],
  ['<c t="s"><v>2</v></c>', undefined],
  ['<c t="s"><v> 1 </v></c>', '東京'],
  ['<c t="s"><v>3</v></c>', expect.stringMatching(/Row 1, column A.*which the workbook lacks/)],
  ['<c t="s"><v>-1</v></c>', expect.stringMatching(/lacks/)],
  ['<c t="inlineStr"><is>\n<r><t>a_x000D_</t></r> <r><t><![CDATA[<b>]]></t></r></is><v>0</v></c>', 'a\r<b>'],
  ['<c t="inlineStr"><is><t>a\vb</t></is></c>', 'a\vb'],
  ['<c t="str"><f>A2</f><v>_x005F_x0041_</v></c>', '_x0041_'],
  ['<c t="str"><f>""</f><v></v></c>', undefined],
  ['<c t="str"><f>A2</f></c>', expect.stringMatching(/no saved result/)],
  ['<c><f>A2</f><v/></c>', expect.stringMatching(/no saved result/)],
  ['<c><f>B2&gt;6</f></c>', expect.stringMatching(/no saved result/)],
  ['<c t="n"><v>1.2345678E7</v></c>', 12345678],
  ['<c t="b"><v>true</v></c>', true],
  ['<c t="b"><v>7</v></c>', expect.stringMatching(/marked as a boolean/)],
  ['<c t="e"><v>#DIV/0!</v></c>', expect.stringMatching(/the error #DIV\/0!/)],
  ['<c><v>1.5E-3</v></c>', 0.0015],
  ['<c><v>0x1F</v></c>', '0x1F'],
  ['<c><f>1.1*100</f><v>110.00000000000001</v></c>', 110],
  ['<c><f>1/3</f><v>0.33333333333333331</v></c>', 1 / 3],
  ['<c><v>110.00000000000001</v></c>', 110.00000000000001],
  ['<c t="d"><v>2024-03-04</v></c>', new Date('2024-03-04')],
  ['<c t="d"><v>2024-03-04T05:06:06.99999997</v></c>', new Date('2024-03-04T05:06:07Z')],
  ['<c t="d"><v>2024-02-31</v></c>', '2024-02-31'],
  ['<c t="d"><v>13:30:00</v></c>', '13:30:00'],
])('%s', async (cell, value) => {
  expect(await read(cell)).toEqual(value);
});

test.each([
  ['[$S/-280A]\\ #,##0.00', 1250.5, 1250.5],
  ['0.00 DM', 3, 3],
  ['0 "days"', 3, 3],
  ['[Red]0.00E+00', 3, 3],
  ['[$-411]ggge"年"m"月"d"日"', 45_355, new Date('2024-03-04')],
  ['yyyy-mm-dd hh:mm N', 45_355, new Date('2024-03-04')],
  ['mmm', 45_355, new Date('2024-03-04')],
  [31, 45_355, new Date('2024-03-04')],
  [55, 45_355, new Date('2024-03-04')],
  [14, 1, new Date('1900-01-01')],
  [14, -363, new Date('1899-01-01')],
  [14, 20_240_301, 20_240_301],
  [20, 45_355.5, new Date('2024-03-04T12:00Z')],
  [45, 90 / 86_400, '00:01:30'],
  [47, 90.5 / 86_400, '00:01:30.500'],
  ['[$-x-systime]h:mm:ss\\ AM/PM', 0.75, '18:00:00'],
  ['[h]:mm;[Red]-[h]:mm', -1.5, '-36:00'],
  ['00000\\-0000', 1234, '00000-1234'],
])('the format %s of %d', async (format, number, value) => {
  expect(await read(`<c s="1"><v>${number}</v></c>`, { format })).toEqual(value);
});

test('dates count from 1904 where the workbook says so', async () => {
  expect(await read('<c s="1"><v>43893</v></c>', { format: 14, is1904: true })).toEqual(
    new Date('2024-03-04'),
  );
});

test('a large table of shared strings reads as a small one does', async () => {
  const many = Array.from({ length: 9000 }, (_, at) => `<t>é${at}_x000A_${'x'.repeat(1000)}</t>`);
  const rows = [['v'], ...[0, 8999, 9000].map((at) => [`<c t="s"><v>${at}</v></c>`])];
  const read = await fromXlsx(book([{ rows }], { strings: many }), z.object({ v: z.string() }));
  expect(read.rows.map(({ v }) => v.replace(/x{1000}$/, ''))).toEqual(['é0\n', 'é8999\n']);
  expect(read.issues).toMatchObject([{ row: 4, column: 'A' }]);
});

test('the 0 that a library saves for a formula is read as a result', async () => {
  const bytes = book([{ rows: [['<c><f>A2*B2</f><v>0.0</v></c>']] }]);
  expect((await readCells(bytes, Any, { v: 'A1' })).data).toEqual({ v: 0 });
});
