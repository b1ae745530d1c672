// The functions on files that the suites of each format leave out, on files of everyday size.
import { strFromU8, unzipSync } from 'fflate';
import { z } from 'zod';
import { orderPaths, orders } from '../data.js';
import { doing, using } from '../rows.js';
import { beatsAll } from '../targets.js';

const COUNT = 2000;
const Item = z.object({ id: z.int(), name: z.string(), price: z.number() });
const headers = Object.keys(Item.shape);
const items = () => Array.from({ length: COUNT }, (_, id) => ({ id, name: `Item ${id}`, price: id / 4 }));
const table = (make) => using('callbyname/table', make);
const xlsx = (make) => using('callbyname/xlsx', make);
const csv = table((_) => _.toCsv(items(), headers));
const workbook = xlsx(async (_) => Buffer.from(await _.toXlsx(items(), headers)));
const bytesOf = async (stream) => new Uint8Array(await new Response(stream).arrayBuffer());
const sheetReader = (make) =>
  using('read-excel-file/node', (_) => async (bytes) => make(await _.readSheet(bytes)));
const itemOf = ([id, name, price]) => Item.parse({ id, name, price });

async function dataOf(results) {
  const rows = [];
  for await (const { data } of results) rows.push(data);
  return rows;
}

const excelWriter = (sheets) =>
  using('exceljs', ({ Workbook }) => (rows) => {
    const book = new Workbook();
    for (const name of sheets) book.addWorksheet(name).addRows([headers, ...rows.map(Object.values)]);
    return book.xlsx.writeBuffer();
  });

/** The two store text differently, so they are compared by the numbers of each sheet. */
const numbersOf = (bytes) =>
  Object.entries(unzipSync(bytes))
    .filter(([name]) => /worksheets\/sheet\d+\.xml$/.test(name))
    .map(([, part]) => strFromU8(part).match(/<c r="\w+"><v>[^<]*/g));

export default [
  doing({
    name: 'toTable, 2,000 rows of 12 paths',
    times: ['table/toTable'],
    input: () => orders(COUNT),
    functions: {
      callbyname: table((_) => (rows) => _.toTable(rows, orderPaths).rows),
      'lodash at': using('lodash', (_) => (rows) => rows.map((row) => _.at(row, orderPaths))),
    },
  }),
  doing({
    name: 'csvStream, 2,000 rows',
    times: ['table/csvStream'],
    input: items,
    result: (bytes) => new TextDecoder().decode(bytes).trim().split(/\r?\n/),
    functions: {
      callbyname: table((_) => (rows) => bytesOf(_.csvStream(rows, headers))),
      'd3-dsv, in one piece': using('d3-dsv', (_) => (rows) => bytesOf(_.csvFormat(rows, headers))),
    },
  }),
  doing({
    name: 'readCsv, 2,000 rows, validated',
    times: ['table/readCsv'],
    input: csv,
    functions: {
      callbyname: table((_) => (text) => dataOf(_.readCsv(new Blob([text]).stream(), Item))),
      'papaparse + zod, in one piece': using('papaparse', (_) => (text) => {
        const { data } = _.parse(text, { dynamicTyping: true, skipEmptyLines: true });
        return data.slice(1).map(itemOf);
      }),
    },
  }),
  doing({
    name: 'previewCsv of 2,000 rows',
    times: ['table/previewCsv'],
    input: csv,
    functions: {
      callbyname: table((_) => (text) => _.previewCsv(text, { maxRows: 5 }).rows),
      papaparse: using('papaparse', (_) => (text) => _.parse(text, { preview: 6 }).data.slice(1)),
    },
  }),
  doing({
    name: 'xlsxStream, 2,000 rows',
    times: ['xlsx/xlsxStream'],
    input: items,
    result: numbersOf,
    functions: {
      callbyname: xlsx((_) => (rows) => bytesOf(_.xlsxStream(rows, headers))),
      exceljs: excelWriter(['Sheet1']),
    },
  }),
  doing({
    name: 'toWorkbook, two sheets of 2,000 rows',
    times: ['xlsx/toWorkbook'],
    input: items,
    result: numbersOf,
    functions: {
      callbyname: xlsx(
        (_) => (rows) => _.toWorkbook(['A', 'B'].map((sheet) => ({ sheet, rows, columns: headers }))),
      ),
      exceljs: excelWriter(['A', 'B']),
    },
  }),
  doing({
    name: 'readXlsx, 2,000 rows, validated',
    times: ['xlsx/readXlsx'],
    input: workbook,
    functions: {
      callbyname: xlsx((_) => (bytes) => dataOf(_.readXlsx(bytes, Item))),
      'read-excel-file + zod': sheetReader((lines) => lines.slice(1).map(itemOf)),
    },
  }),
  doing({
    name: 'previewXlsx of 2,000 rows',
    times: ['xlsx/previewXlsx'],
    input: workbook,
    functions: {
      callbyname: xlsx((_) => async (bytes) => (await _.previewXlsx(bytes, { maxRows: 5 }))[0].rows),
      'read-excel-file': sheetReader((lines) => lines.slice(1, 6).map((cells) => cells.map(String))),
    },
  }),
  doing({
    name: 'readCells, 3 cells of 2,000 rows',
    times: ['xlsx/readCells'],
    input: workbook,
    functions: {
      callbyname: xlsx(
        (_) => async (bytes) => (await _.readCells(bytes, Item, { id: 'A9', name: 'B9', price: 'C9' })).data,
      ),
      'read-excel-file + zod': sheetReader((lines) => itemOf(lines[8])),
    },
  }),
  doing({
    name: 'toXml, 2,000 records',
    times: ['xml/toXml'],
    input: () => ({ item: items() }),
    functions: {
      callbyname: using('callbyname/xml', (_) => {
        const List = z.object({ item: z.array(Item) });
        return (list) => _.toXml(list, List, { root: 'list', declaration: false });
      }),
      'fast-xml-parser': using('fast-xml-parser', (_) => (list) => new _.XMLBuilder().build({ list })),
    },
  }),
].map((workload) => ({ ...workload, targets: [beatsAll(1)] }));
