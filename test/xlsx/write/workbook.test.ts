import { toWorkbook, toXlsx, xlsxStream } from 'callbyname/xlsx';
import Decimal from 'decimal.js';
import ExcelJS from 'exceljs';
import { strFromU8, unzipSync } from 'fflate';
import { format } from 'numfmt';
import { describe, expect, test } from 'vitest';

const sheetsOf = async (bytes) => (await new ExcelJS.Workbook().xlsx.load(bytes)).worksheets;

async function sheetOf(values, look, options?) {
  const rows = values.map((v) => ({ v }));
  return (await sheetsOf(await toXlsx(rows, [{ path: 'v', ...look }], options)))[0];
}
const valuesOf = (sheet) => sheet.getColumn(1).values.slice(2);

describe('toWorkbook', () => {
  test('each sheet has its own rows, columns, formats and filter', async () => {
    const progress = [];
    const bytes = await toWorkbook(
      [
        { sheet: 'A & B', rows: [{ n: 1 }, { n: 2 }], columns: [{ path: 'n', numberFormat: '0.000' }] },
        { sheet: 'Empty', rows: [] },
        { rows: new Set([{ name: 'Ada', n: 0.5 }]), columns: ['name', { path: 'n', numberFormat: '0.0%' }] },
      ],
      { onProgress: (rows) => progress.push(rows) },
    );
    const sheets = await sheetsOf(bytes);
    expect(sheets.map(({ name, autoFilter }) => [name, autoFilter ?? null])).toEqual([
      ['A & B', 'A1:A3'],
      ['Empty', null],
      ['Sheet3', 'A1:B2'],
    ]);
    expect(sheets[0].getCell('A3')).toMatchObject({ value: 2, numFmt: '0.000' });
    expect(sheets[2].getCell('B2')).toMatchObject({ value: 0.5, numFmt: '0.0%' });
    expect(strFromU8(unzipSync(bytes)['xl/workbook.xml']).match(/localSheetId="\d"/g)).toEqual([
      'localSheetId="0"',
      'localSheetId="2"',
    ]);
    expect(progress).toEqual([2, 2, 3]);
  });

  test('one sheet is what toXlsx and xlsxStream write', async () => {
    const [rows, columns] = [[{ n: 1 }], [{ path: 'n', numberFormat: '0.0', width: 9 }]];
    const parts = unzipSync(await toWorkbook([{ rows, columns }]));
    const streamed = await new Response(xlsxStream(rows.values(), columns)).arrayBuffer();
    expect(unzipSync(await toXlsx(rows, columns))).toEqual(parts);
    expect(unzipSync(new Uint8Array(streamed))).toEqual(parts);
  });

  test.each([
    [['Été', 'ÉTÉ'], /"Été" and "ÉTÉ" have the same name/],
    [['sheet2', undefined], /same name/],
    [['ok', 'a/b'], /cannot name a sheet "a\/b"/],
    [[], /one or more sheets/],
  ])('the names %j are refused', async (names, message) => {
    await expect(toWorkbook(names.map((sheet) => ({ sheet, rows: [] })))).rejects.toThrow(message);
  });

  test('a sheet needs rows, and a signal stops the work', async () => {
    await expect(toWorkbook([{ sheet: 'A' }])).rejects.toThrow(/rows must be a list/);
    const signal = AbortSignal.abort(new Error('Enough.'));
    await expect(toWorkbook([{ rows: [{ a: 1 }] }], { signal })).rejects.toThrow('Enough.');
  });
});

describe('numberFormat and width', () => {
  test.each([
    ['#,##0.00', -1_234_567_890.123],
    ['#,##0', 999_999_999.9],
    ['0.0%', 12_345.678],
    ['[$€-407] #,##0.00;[Red]-#,##0.00', 123_456_789],
    ['_("$"* #,##0.00_);_("$"* (#,##0.00);_("$"* "-"??_);_(@_)', -123_456_789],
    ['0.00 "<a> & b"', 123_456],
    ['0.000000E+00', -1.5e100],
    ['# ??/??', 12_345_678.25],
    ['dddd, d mmmm yyyy hh:mm AM/PM', new Date('2024-09-25T13:00Z')],
    ['[h]:mm:ss.00', 1000.5],
  ])('%s is kept, and its column is wide enough', async (numberFormat, value) => {
    const sheet = await sheetOf([value], { numberFormat });
    expect(sheet.getCell('A2').numFmt).toBe(numberFormat);
    expect(sheet.getColumn(1).width).toBeGreaterThan(format(numberFormat, value).length);
  });

  test.each(['join', 'rows', 'columns'])('they survive lists: %s', async (lists) => {
    const columns = [{ path: 'prices[*]', numberFormat: '0.000', width: 33.5 }];
    const [sheet] = await sheetsOf(await toXlsx([{ prices: [1, new Decimal('2.5')] }], columns, { lists }));
    const cell = sheet.getCell(sheet.rowCount, sheet.columnCount);
    expect([cell.value, cell.numFmt, sheet.getColumn(sheet.columnCount).width]).toEqual([
      lists === 'join' ? '1, 2.5' : 2.5,
      '0.000',
      33.5,
    ]);
  });

  test("an ISO day in a date's format is that day in any time zone", async () => {
    const others = ['2023-02-30', '1815-12-10', '2020-13-01', 'soon'];
    const options = { timeZone: 'America/New_York' };
    const sheet = await sheetOf(['2020-01-05', ...others], { numberFormat: 'd mmm yyyy' }, options);
    expect(valuesOf(sheet)).toEqual([new Date('2020-01-05'), ...others]);
    expect(valuesOf(await sheetOf(['2020-01-05'], { numberFormat: '0 "days"' }))).toEqual(['2020-01-05']);
  });

  test('a decimal is a number if that loses nothing, and text stays text', async () => {
    const exact = ['12.5', '-0.1', '0', '1234567890123.45', '1e-9'];
    const inexact = ['1234567890123.456', '1e+400', '1e-400', 'NaN'];
    const decimals = [...exact, ...inexact].map((text) => new Decimal(text));
    expect(valuesOf(await sheetOf([...decimals, '12.5', true], { numberFormat: '0.00' }))).toEqual([
      ...exact.map(Number),
      ...inexact,
      '12.5',
      true,
    ]);
    for (const numberFormat of [undefined, '@'])
      expect(valuesOf(await sheetOf([decimals[0]], { numberFormat }))).toEqual(['12.5']);
  });

  test.each([
    ...['', '0 "a', '[Red0', '0\\', '0;0;0;0;0', '0\n', '0.00 EUR', '0'.repeat(256)].map((numberFormat) => ({
      numberFormat,
    })),
    ...[
      'currency',
      'decimal',
      'percent',
      'date',
      'n2',
      2,
      true,
      { style: 'percent' },
      new Intl.NumberFormat(),
      String,
    ].map((numberFormat) => ({ numberFormat })),
    ...[0, -1, 256, 320, Number.NaN, Infinity, null, '12', '20%', '8rem', { min: 80 }, () => 80].map(
      (width) => ({ width }),
    ),
  ])('%o may be meant for a grid, and changes nothing', async (look) => {
    const rows = [1.5, '2020-01-05', new Decimal('2.5'), new Date(0)].map((v) => ({ v }));
    const partsOf = async (column) => unzipSync(await toXlsx(rows, [column]));
    expect(await partsOf({ path: 'v', ...look })).toEqual(await partsOf({ path: 'v' }));
  });

  test('what Excel can use is obeyed beside what it cannot', async () => {
    expect((await sheetOf([1], { width: 255, numberFormat: 'currency' })).getColumn(1).width).toBe(255);
    for (const numberFormat of ['yyyymmdd', 'yyyymmddThhmmss', 'dddd', 'aaa', 'Q0', '0.0x'])
      expect((await sheetOf([1], { width: '20%', numberFormat })).getCell('A2').numFmt).toBe(numberFormat);
  });
});

test("a date is the zone's clock, and text where that would read back as another moment", async () => {
  const dates = ['2024-01-14T23:00Z', '2024-10-27T00:30Z', '2024-10-27T01:30Z'].map((text) => new Date(text));
  const sheet = await sheetOf(dates, {}, { timeZone: 'Europe/Berlin' });
  expect(valuesOf(sheet)).toEqual([
    new Date('2024-01-15T00:00Z'),
    new Date('2024-10-27T02:30Z'),
    '2024-10-27T02:30:00+01:00',
  ]);
  expect(sheet.getCell('A2').numFmt).toBe('yyyy-mm-dd');
});
