import { fromXlsx, readCells, toXlsx } from 'callbyname/xlsx';
import ExcelJS from 'exceljs';
import { strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { brief, Order, orders } from '../../support/orders.js';

async function saved(fill) {
  const workbook = new ExcelJS.Workbook();
  fill(workbook.addWorksheet('First'), workbook);
  return workbook.xlsx.writeBuffer();
}

describe('reading what another program saved', () => {
  const Row = z.object({ zip: z.string(), total: z.number(), day: z.iso.date() });

  test.each([
    [false, 45_355],
    [true, 43_893],
  ])('titles, serials, formulas, formats and merges (1904: %s)', async (date1904, serial) => {
    const bytes = await saved((sheet, workbook) => {
      workbook.properties.date1904 = date1904;
      sheet.addRows([
        ['Report'],
        [],
        [null, 'Day', 'ZIP', 'Total'],
        [null, new Date('2024-03-04'), 420, { formula: '1+1', result: 2 }],
        [],
        [null, serial, { richText: [{ text: '0' }, { text: '7' }] }, '1,5'],
        [null, '4 Mar 2024', null, 3],
      ]);
      sheet.getCell('C4').numFmt = '00000';
      sheet.mergeCells('C6:C7');
    });
    const day = '2024-03-04';
    expect(await fromXlsx(bytes, Row)).toEqual({
      rows: [
        { zip: '00420', total: 2, day },
        { zip: '07', total: 1.5, day },
        { zip: '07', total: 3, day },
      ],
      issues: [],
      unmapped: [],
    });
  });

  test('times, durations and masks read as they show, from the sheet that fits best', async () => {
    const formats = [
      [0.5625, 'h:mm', '13:30'],
      [1.5, '[h]:mm', '36:00'],
      [0.25, 'h:mm:ss', '06:00:00'],
      [12_345_678, '000-00-0000', '012-34-5678'],
      [5, '0.00', '5'],
    ];
    const bytes = await saved((cover, workbook) => {
      cover.addRows([
        ['Text', 'What the cell shows'],
        ['Note', 'Anything'],
      ]);
      const sheet = workbook.addWorksheet('Data');
      sheet.addRow(['Text', 'Note']);
      for (const [value, format] of formats) sheet.addRow([value]).getCell(1).numFmt = format;
    });
    const { rows } = await fromXlsx(bytes, z.object({ text: z.string(), note: z.string().optional() }));
    expect(rows.map(({ text }) => text)).toEqual(formats.map((format) => format[2]));
  });

  test('a cell without a value is an issue, even for text', async () => {
    const bytes = await saved((sheet) =>
      sheet.addRows([
        ['s', 'n'],
        [{ error: '#N/A' }, 1],
        [{ formula: 'A1' }, 2],
        [1e17, 3],
        ['ok', 4],
      ]),
    );
    const { rows, issues } = await fromXlsx(bytes, z.object({ s: z.string().optional(), n: z.int() }));
    expect([rows, brief(issues)]).toEqual([
      [{ s: 'ok', n: 4 }],
      ['A2 invalid_type', 'A3 invalid_type', 'A4 inexact'],
    ]);
  });

  test('a sheet is chosen by name or index', async () => {
    const bytes = await saved((sheet, workbook) => {
      sheet.addRow(['Cover']);
      workbook.addWorksheet('Data').addRows([['n'], [1]]);
    });
    const read = (sheet) => fromXlsx(bytes, z.object({ n: z.int() }), { sheet });
    expect([(await read('data')).rows, (await read(1)).rows]).toEqual([[{ n: 1 }], [{ n: 1 }]]);
    expect((await read(undefined)).rows).toEqual([{ n: 1 }]);
    expect((await read(0)).issues[0].message).toMatch(/sheet option can choose "Data"/);
    expect((await read('Dta')).issues[0].message).toMatch(/no sheet "Dta". Pass "First" or "Data"/);
  });

  test('readCells', async () => {
    const bytes = await saved((sheet) =>
      sheet.addRows([
        ['Customer', 'Ada'],
        ['Total', 'n/a', 3],
      ]),
    );
    const Invoice = z.object({
      customer: z.object({ name: z.string() }),
      total: z.number(),
      note: z.string().optional(),
    });
    expect(
      (await readCells(bytes, Invoice, { 'customer.name': 'b1', total: '$C$2', note: 'ZZ99' })).data,
    ).toEqual({ customer: { name: 'Ada' }, total: 3 });
    expect(await readCells(bytes, Invoice, { 'customer.name': 'B1', total: 'B2' })).toMatchObject({
      issues: [{ path: 'total', row: 2, column: 'B' }],
      partial: { customer: { name: 'Ada' } },
    });
    await expect(readCells(bytes, Invoice, { total: '2B' })).rejects.toThrow(/not the address/);
    await expect(readCells(bytes, Invoice, { totl: 'B2' })).rejects.toThrow(/Did you mean "total"/);
  });
});

test('a file that is no workbook, or too large a one, is one issue', async () => {
  const good = await toXlsx(orders);
  const withSheet = (xml) => zipSync({ ...unzipSync(good), 'xl/worksheets/sheet1.xml': strToU8(xml) });
  const declaring = (size) => {
    const bytes = Buffer.from(withSheet(Array.from({ length: 200_000 }, (_, at) => at).join()));
    bytes.writeUInt32LE(size, bytes.lastIndexOf('xl/worksheets/sheet1.xml') - 22);
    return bytes;
  };
  const wide = Array.from({ length: 2000 }, (_, at) => `<row><c r="XFD${at + 1}"><v>1</v></c></row>`).join(
    '',
  );
  const files = [
    [Buffer.from('a,b'), /fromCsv/],
    [Buffer.from('d0cf11e0a1b1', 'hex'), /old .xls/],
    [zipSync({ 'content.xml': strToU8('<a/>') }), /not an XLSX workbook/],
    [good.subarray(0, 900), /damaged/],
    [declaring(2 ** 28), /256 MB unpacked/],
    [declaring(10), /damaged/],
    [declaring(100_000), /damaged/],
    [withSheet(`<worksheet><sheetData>${wide}</sheetData></worksheet>`), /spans over/],
  ];
  for (const [bytes, message] of files)
    expect(await fromXlsx(bytes, Order)).toMatchObject({
      rows: [],
      issues: [{ message: expect.stringMatching(message) }],
    });
});
