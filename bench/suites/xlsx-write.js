import { strFromU8, unzipSync } from 'fflate';
import { orderPaths, orders } from '../data.js';
import { beats, each } from '../targets.js';

const paths = orderPaths.slice(0, 8);

const writers = {
  callbyname: async () => {
    const { toXlsx } = await import('callbyname/xlsx');
    return (rows) => toXlsx(rows, paths);
  },
  exceljs: async () => {
    const [{ default: ExcelJS }, { default: lodash }] = await Promise.all([
      import('exceljs'),
      import('lodash'),
    ]);
    return (rows) => {
      const workbook = new ExcelJS.Workbook();
      const sheet = workbook.addWorksheet('Sheet1');
      sheet.addRow(paths);
      for (const row of rows) sheet.addRow(paths.map((path) => lodash.get(row, path)));
      return workbook.xlsx.writeBuffer();
    };
  },
};

/** The two store text differently, so they are compared by which cells they fill, and by their numbers. */
function cellsOf(bytes) {
  const xml = strFromU8(unzipSync(bytes)['xl/worksheets/sheet1.xml']);
  return Array.from(xml.matchAll(/<c r="(\w+)"(?:><v>([^<]*))?/g), ([, address, number]) => [
    address,
    number,
  ]);
}

export default [
  {
    name: 'toXlsx, 20,000 rows of 8 columns',
    times: ['xlsx/toXlsx'],
    unit: 'ms',
    rounds: 3,
    contenders: each(writers, async (load) => {
      const [write, rows] = [await load(), orders(20_000)];
      return { run: () => write(rows), result: cellsOf };
    }),
    targets: [beats('exceljs', 4)],
  },
];
