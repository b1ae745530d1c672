import { fromXlsx, previewXlsx, readCells, readXlsx } from 'callbyname/xlsx';
import { buildSync } from 'esbuild';
import { strToU8, Zip, ZipDeflate } from 'fflate';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { book, cellXml, partsOf, zipped } from './books.js';

const Sale = z.object({ name: z.string(), total: z.number() });
const header = ['name', 'total'];
const table = [header, ['Ada', 5], ['Bo', 6]];
const sales = [
  { name: 'Ada', total: 5 },
  { name: 'Bo', total: 6 },
];
const clean = { rows: sales, issues: [], unmapped: [] };
const numbered = (row, cells) => `<row r="${row}">${cells.map(cellXml).join('')}</row>`;

async function all(results) {
  const list = [];
  for await (const result of results) list.push(result);
  return list;
}

describe('a package is read however it was written', () => {
  const parts = partsOf([{ rows: table }]);
  const each = (change) =>
    zipped(Object.fromEntries(Object.entries(parts).map(([name, xml]) => change(name, xml))));
  const withText = (change) => each((name, xml) => [name, change(xml)]);

  function withDescriptors() {
    const chunks = [];
    const zip = new Zip((_, chunk) => chunks.push(chunk));
    for (const [name, xml] of Object.entries(parts)) {
      const file = new ZipDeflate(name);
      zip.add(file);
      file.push(strToU8(xml), true);
    }
    zip.end();
    return Buffer.concat(chunks);
  }

  function asZip64() {
    const bytes = Buffer.from(zipped(parts, { extra: { 9: new Uint8Array(24) } }));
    const end = bytes.length - 22;
    const start = bytes.readUInt32LE(end + 16);
    for (let at = start; at < end; at += 46 + bytes.readUInt16LE(at + 28) + 28)
      [24, 20, 42].forEach((offset, index) => {
        bytes.writeUInt32LE(
          bytes.readUInt32LE(at + offset),
          at + 50 + bytes.readUInt16LE(at + 28) + index * 8,
        );
        bytes.writeUInt32LE(0xffffffff, at + offset);
      });
    for (let at = start; at < end; at += 46 + bytes.readUInt16LE(at + 28) + 28)
      bytes.writeUInt16LE(1, at + 46 + bytes.readUInt16LE(at + 28));
    const records = Buffer.alloc(76);
    for (const [at, number] of [
      [0, 0x06064b50],
      [48, start],
      [56, 0x07064b50],
      [64, end],
    ])
      records.writeUInt32LE(number, at);
    bytes.writeUInt32LE(0xffffffff, end + 16);
    return Buffer.concat([bytes.subarray(0, end), records, bytes.subarray(end)]);
  }

  test.each(
    Object.entries({
      prefixes: () => withText((xml) => xml.replace(/<(\/?)/g, '<$1x:')),
      strict: () =>
        withText((xml) =>
          xml.replaceAll(
            'schemas.openxmlformats.org/officeDocument/2006',
            'purl.oclc.org/ooxml/officeDocument',
          ),
        ),
      'UTF-16LE': () => withText((xml) => Buffer.from(`\ufeff${xml}`, 'utf16le')),
      'UTF-16BE': () => withText((xml) => Buffer.from(`\ufeff${xml}`, 'utf16le').swap16()),
      indented: () => withText((xml) => `\ufeff\n<?xml version="1.0"?>${xml.replaceAll('><', '>\r\n <')}`),
      'absolute links': () => withText((xml) => xml.replace('Target="sheets', 'Target="/xl/./sheets')),
      'Windows names': () => each((name, xml) => [name.toUpperCase().replaceAll('/', '\\'), xml]),
      stored: () => zipped(parts, { level: 0 }),
      'data descriptors': withDescriptors,
      ZIP64: asZip64,
    }),
  )('%s', async (_, make) => {
    expect(await fromXlsx(make(), Sale)).toEqual(clean);
  });
});

describe('rows', () => {
  test('keep their numbers across gaps, and are put in order', async () => {
    const rows = [numbered(9, ['Cy', 'x']), numbered(3, header), ['Ada', 5], numbered(7, ['Bo', 6])];
    expect(await fromXlsx(book([{ rows }]), Sale)).toMatchObject({
      rows: sales,
      issues: [{ row: 9, column: 'B' }],
    });
  });

  test('may number their cells from 0, if they skip none', async () => {
    const withCells = (second) =>
      book([{ rows: [header, ['<c r="0" t="str"><v>Ada</v></c>', `<c r="${second}"><v>5</v></c>`]] }]);
    expect(await fromXlsx(withCells(1), Sale)).toEqual({ ...clean, rows: [sales[0]] });
    expect((await fromXlsx(withCells(2), Sale)).issues).toMatchObject([{ code: 'wrong_file' }]);
  });

  test('may have a note beside the table', async () => {
    const bytes = book([{ rows: [header, ['Ada', 5], ['Bo', 6, null, 'check']] }]);
    expect(await fromXlsx(bytes, Sale)).toEqual({ ...clean, unmapped: ['(column D)'] });
  });

  test('are not widened by formatted empty cells', async () => {
    const empty = Array.from({ length: 2000 }, (_, at) => [`<c r="XFD${at + 4}" s="1"/>`]);
    expect(await fromXlsx(book([{ rows: [...table, ...empty] }]), Sale)).toEqual(clean);
  });

  test('get the value of a merge, but are not made by one', async () => {
    const bytes = book([{ rows: [header, ['Ada', 5], [], [null, 6]], merges: ['B2:B3', 'A2:A1048576'] }]);
    expect((await fromXlsx(bytes, Sale)).rows).toEqual([sales[0], { name: 'Ada', total: 6 }]);
    expect((await readCells(bytes, Sale, { name: 'A9', total: 'B3' })).data).toEqual(sales[0]);
  });

  test('get every merge of a long list', async () => {
    const pairs = Array.from({ length: 5000 }, (_, at) => at * 2 + 2);
    const rows = [
      header,
      ...pairs.flatMap((row) => [
        ['Ada', row],
        [null, row],
      ]),
    ];
    const read = await fromXlsx(book([{ rows, merges: pairs.map((row) => `A${row}:A${row + 1}`) }]), Sale);
    expect([read.rows.length, read.issues]).toEqual([10_000, []]);
  });

  test('do not include declared totals, which readCells still sees', async () => {
    const bytes = book([{ rows: [...table, ['Total', 11]], totals: 'A1:B4' }]);
    expect(await fromXlsx(bytes, Sale)).toEqual(clean);
    expect((await readCells(bytes, Sale, { name: 'A4', total: 'B4' })).data.total).toBe(11);
  });
});

describe('sheets', () => {
  const sheets = [
    { name: 'Chart' },
    { name: 'Old', state: 'veryHidden', rows: [header, ['Cy', 1]] },
    { name: 'Cover', rows: [['Report']] },
    { name: 'Data', rows: table },
  ];

  test('charts and hidden sheets are passed over unless they are named', async () => {
    expect(await fromXlsx(book(sheets), Sale)).toEqual(clean);
    expect((await fromXlsx(book(sheets), Sale, { sheet: 1 })).rows).toEqual([{ name: 'Cy', total: 1 }]);
    expect((await fromXlsx(book(sheets), Sale, { sheet: 'Chart' })).issues).toMatchObject([
      { code: 'no_sheet', message: expect.stringMatching(/holds a chart.*"Old", "Cover" or "Data"/) },
    ]);
  });

  test.each(['', 'r:id=""'])('a tab that links to no part is passed over (%s)', async (link) => {
    const parts = partsOf([{ rows: [] }, { rows: table }]);
    parts['xl/workbook.xml'] = parts['xl/workbook.xml'].replace('r:id="r0"', link);
    expect(await fromXlsx(zipped(parts), Sale)).toEqual(clean);
    expect(await previewXlsx(zipped(parts))).toMatchObject([{ sheet: 'S1' }]);
  });

  test('another sheet is not read past its top, and no row is checked twice', async () => {
    const rows = [...Array(10_000).fill(['note', 1]), '<broken'];
    let checks = 0;
    const Counted = Sale.refine(() => ++checks);
    expect(await fromXlsx(book([{ rows }, { rows: table }]), Counted)).toEqual(clean);
    expect(checks).toBe(2);
  });

  test('previewXlsx shows each visible sheet as text', async () => {
    const data = {
      sheet: 'Data',
      headers: header,
      rows: [
        ['Ada', '5'],
        ['Bo', '6'],
      ],
    };
    expect(await previewXlsx(book(sheets))).toEqual([
      { sheet: 'Cover', headers: ['Report'], rows: [] },
      data,
    ]);
    expect(await previewXlsx(book(sheets), { sheet: 'data' })).toEqual([data]);
    await expect(previewXlsx(strToU8('a,b'))).rejects.toMatchObject({ issues: [{ code: 'wrong_file' }] });
  });
});

describe('readXlsx', () => {
  const long = book([
    { rows: [['Report']] },
    { rows: [[...header, 'note'], ...Array(5000).fill(['Ada', 5]), ['Bo', 'x']] },
  ]);

  test('gives a result for each row, with progress and unmapped headers', async () => {
    const [progress, unmapped] = [[], []];
    const results = await all(
      readXlsx(long, Sale, {
        onProgress: (rows) => progress.push(rows),
        onUnmapped: (list) => unmapped.push(list),
      }),
    );
    expect([results[0], results.at(-1)]).toMatchObject([
      { data: sales[0] },
      { issues: [{ row: 5002, column: 'B' }] },
    ]);
    expect([progress.length > 1, progress.at(-1), unmapped]).toEqual([true, 5001, [['note']]]);
  });

  test('stops at its signal', async () => {
    const stop = new AbortController();
    const results = readXlsx(long, Sale, { signal: stop.signal });
    await results.next();
    stop.abort(new Error('enough'));
    await expect(results.next()).rejects.toThrow('enough');
    await expect(readXlsx(long, Sale, { signal: stop.signal }).next()).rejects.toThrow('enough');
  });

  test('throws what is wrong with the whole file', async () => {
    await expect(all(readXlsx(long.subarray(0, 500), Sale))).rejects.toMatchObject({
      issues: [{ code: 'wrong_file' }],
    });
    await expect(all(readXlsx(long, Sale, { sheet: 'None' }))).rejects.toMatchObject({
      issues: [{ code: 'no_sheet' }],
    });
  });
});

test("the reader's packages stay out of the writer's bundle", () => {
  const { outputFiles } = buildSync({
    stdin: { contents: "export { toXlsx } from './src/xlsx/index.ts';", resolveDir: '.' },
    bundle: true,
    format: 'esm',
    write: false,
  });
  expect(outputFiles[0].text).not.toMatch(/node_modules\/(numfmt|saxes)/);
});
