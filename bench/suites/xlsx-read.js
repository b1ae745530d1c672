import { Sale, sales } from '../sales.js';
import { atMost, beats, each } from '../targets.js';

const MILLION = 1_000_000;
const headers = Object.keys(Sale.shape);

const xlsx = () => import('callbyname/xlsx');

/** With shared strings, as Excel saves a workbook. */
async function saved(count) {
  const { default: ExcelJS } = await import('exceljs');
  const workbook = new ExcelJS.Workbook();
  workbook.addWorksheet('Sales').addRows([headers, ...Array.from(sales(count), Object.values)]);
  return workbook.xlsx.writeBuffer();
}

const readers = {
  callbyname: async () => {
    const { fromXlsx } = await xlsx();
    return async (bytes) => (await fromXlsx(bytes, Sale)).rows;
  },
  'read-excel-file + zod': async () => {
    const { readSheet } = await import('read-excel-file/node');
    return async (bytes) => {
      const [names, ...lines] = await readSheet(bytes);
      return lines.map((cells) => {
        const row = {};
        for (let at = 0; at < names.length; at++) row[names[at]] = cells[at];
        return Sale.parse(row);
      });
    };
  },
};

export default [
  {
    name: 'fromXlsx, 20,000 rows of 8 columns, validated',
    times: ['xlsx/fromXlsx'],
    unit: 'ms',
    rounds: 3,
    contenders: each(readers, async (load) => {
      const [read, bytes] = [await load(), await saved(20_000)];
      return { run: () => read(bytes) };
    }),
    targets: [beats('read-excel-file + zod', 1.2)],
  },
  {
    name: 'readXlsx, a million rows under --max-old-space-size=128',
    unit: 'MB of heap at most',
    rounds: 1,
    nodeFlags: ['--max-old-space-size=128'],
    contenders: {
      async callbyname() {
        const { readXlsx, xlsxStream } = await xlsx();
        const bytes = await new Response(xlsxStream(sales(MILLION), headers)).arrayBuffer();
        let peak = 0;
        let count = 0;
        const onProgress = () => (peak = Math.max(peak, process.memoryUsage().heapUsed));
        for await (const { success } of readXlsx(bytes, Sale, { onProgress })) count += Number(success);
        if (count !== MILLION) throw new Error(`Only ${count} rows went through.`);
        return { value: peak / 2 ** 20 };
      },
    },
    targets: [atMost(128)],
  },
];
