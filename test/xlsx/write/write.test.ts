import { fromXlsx, previewXlsx, toXlsx } from 'callbyname/xlsx';
import ExcelJS from 'exceljs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { Order, orders } from '../../support/orders.js';
import { seeded } from '../../support/seeded.js';

const opened = async (bytes) => (await new ExcelJS.Workbook().xlsx.load(bytes)).worksheets[0];

describe('writing, as a second reader sees it', () => {
  test('cells have their types, and text stays text', async () => {
    const kept = [1.5, true, new Date('2024-03-04T05:06:07Z'), '=1+1', '007', ' <a> & "b" '];
    const converted = [
      [12n, 12],
      [2n ** 63n, '9223372036854775808'],
      [2 ** 53 - 1, '9007199254740991'],
      [Number.NaN, 'NaN'],
      [new Date('1850-01-01'), '1850-01-01'],
      [{ a: 1 }, '{"a":1}'],
    ];
    const sheet = await opened(
      await toXlsx(
        [...kept, ...converted.map(([value]) => value)].map((v) => ({ v })),
        ['v'],
      ),
    );
    expect(sheet.getColumn(1).values.slice(2)).toEqual([...kept, ...converted.map(([, cell]) => cell)]);
  });

  test('the sheet is compressed, and has a bold frozen header, a filter and fitting widths', async () => {
    const bytes = await toXlsx(Array(2000).fill({ id: 1, text: 'x'.repeat(30) }), undefined, {
      sheet: "Q1 <&> o'clock",
    });
    const sheet = await opened(bytes);
    expect(bytes.length).toBeLessThan(40_000);
    expect([sheet.name, sheet.getCell('B1').font.bold, sheet.views[0], sheet.autoFilter]).toMatchObject([
      "Q1 <&> o'clock",
      true,
      { state: 'frozen', ySplit: 1 },
      'A1:B2001',
    ]);
    expect(sheet.columns.map(({ width }) => width)).toEqual([8, 32]);
    expect((await opened(await toXlsx([]))).actualRowCount).toBe(0);
  });

  test("Excel's limits get an error, never a cut", async () => {
    expect((await opened(await toXlsx([{ s: 'x'.repeat(32_767) }]))).getCell('A2').value).toHaveLength(
      32_767,
    );
    await expect(toXlsx([{ s: 'x'.repeat(32_768) }])).rejects.toThrow(/Row 2, column "s".*32767/);
    await expect(toXlsx([], Array(16_384).fill('a'))).resolves.toBeInstanceOf(Uint8Array);
    await expect(toXlsx([], Array(16_385).fill('a'))).rejects.toThrow(/16384/);
    await expect(toXlsx(Array(1_048_576).fill({}), ['a'])).rejects.toThrow(/1048576 rows/);
    for (const sheet of ['', 'a/b', "'a", 'x'.repeat(32), 'History'])
      await expect(toXlsx([], [], { sheet })).rejects.toThrow(/cannot name a sheet/);
  });
});

test('a round trip is exact', async () => {
  expect(await fromXlsx(await toXlsx(orders), Order)).toEqual({ rows: orders, issues: [], unmapped: [] });
  const Row = z.object({ s: z.string(), n: z.number(), d: z.date() });
  const text = fc.string({
    unit: fc.constantFrom('a', ' ', '\r', '\n', '\0', '\ud800', '\uffff', '_x0041', '_', '&', "'", '😀'),
    minLength: 1,
  });
  const row = fc.record({
    s: text,
    n: fc.double({ noNaN: true, noDefaultInfinity: true }).map((n) => n + 0 || 0),
    d: fc.date({ noInvalidDate: true, min: new Date('1800-01-01'), max: new Date('+010100-01-01') }),
  });
  const rows = fc.sample(row, seeded);
  expect((await fromXlsx(await toXlsx(rows), Row)).rows).toEqual(rows);
});

describe('a sheet whose name looks like an escape', () => {
  const sheet = 'Sales_x0020_2025';
  const Row = z.object({ id: z.int() });

  test('keeps that name', async () => {
    const bytes = await toXlsx([{ id: 1 }], ['id'], { sheet });
    expect(JSON.stringify(await previewXlsx(bytes))).toContain(sheet);
    expect((await fromXlsx(bytes, Row, { sheet })).rows).toEqual([{ id: 1 }]);
  });

  test('is found by it in a file that does not escape it', async () => {
    const book = new ExcelJS.Workbook();
    book.addWorksheet(sheet).addRows([['id'], [1]]);
    const bytes = await book.xlsx.writeBuffer();
    for (const name of [sheet, 'Sales 2025'])
      expect((await fromXlsx(bytes, Row, { sheet: name })).rows).toEqual([{ id: 1 }]);
  });
});
