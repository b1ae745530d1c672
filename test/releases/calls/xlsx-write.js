// What toXlsx, xlsxStream and toWorkbook write, by the cells that another reader finds there.
import fc from 'fast-check';
import { z } from 'zod';
import { oneByOne, signalOf, streamedBytes } from '../inputs/file-results.js';
import { sheetName, sheetsIn } from '../inputs/peer-workbooks.js';
import {
  anyStyle,
  columnsOf,
  gridWidth,
  isAborted,
  namedStyle,
  TABLE_OPTIONS,
  TIME_ZONES,
} from '../inputs/table-columns.js';
import { flatShape, pathsOf, rowsOf, shape, someOf, tableOf } from '../inputs/zod-shapes.js';

const options = someOf({ ...TABLE_OPTIONS, sheet: ['Orders'] });
const valueAndFormat = (cell) => [cell.value, cell.numFmt];
const looks = fc.record({
  numberFormat: fc.constantFrom('#,##0.00', '0.0%', 'd mmm yyyy'),
  width: fc.constantFrom(8, 30.5, 255),
});
const zoned = fc.constantFrom(...TIME_ZONES);

export default [
  {
    name: 'toXlsx',
    runs: 80,
    input: tableOf(shape, { style: anyStyle, options, isAborted }),
    async run(library, table) {
      const counts = [];
      const signal = signalOf(table.isAborted);
      const all = { ...table.options, signal, onProgress: (rows) => counts.push(rows) };
      const bytes = await library.toXlsx(rowsOf(table), columnsOf(library, table), all);
      return { sheets: await sheetsIn(bytes, valueAndFormat), rows: counts.at(-1) };
    },
  },
  {
    name: 'xlsxStream',
    runs: 40,
    input: tableOf(shape, { style: namedStyle, options, isAborted }),
    async run(library, table) {
      const write = (listeners) =>
        library.xlsxStream(oneByOne(rowsOf(table)), columnsOf(library, table), {
          ...table.options,
          ...listeners,
        });
      const { bytes, rows } = await streamedBytes(write, table);
      return { sheets: await sheetsIn(bytes, valueAndFormat), rows };
    },
  },
  {
    name: 'toXlsx with the widths of a grid',
    runs: 25,
    input: gridWidth,
    run: async ({ toXlsx }, width) => sheetsIn(await toXlsx([{ note: 'x' }], [{ path: 'note', width }])),
  },
  {
    name: 'toXlsx and readCells of a named sheet',
    runs: 30,
    input: sheetName,
    async run({ toXlsx, readCells }, sheet) {
      const { data } = await readCells(
        await toXlsx([{ id: 1 }], ['id'], { sheet }),
        z.object({ id: z.int() }),
        { id: 'A2' },
        { sheet },
      );
      return data;
    },
  },
  {
    name: 'toXlsx and xlsxStream with formats, widths and a time zone',
    since: '0.2',
    runs: 40,
    input: tableOf(flatShape, { looks, timeZone: zoned, isStream: fc.boolean() }),
    async run({ toXlsx, xlsxStream }, { shape, rows, looks, timeZone, isStream }) {
      const columns = pathsOf(shape).map((path) => ({ path, ...looks }));
      const bytes = await (isStream
        ? new Response(xlsxStream(rows, columns, { timeZone })).arrayBuffer()
        : toXlsx(rows, columns, { timeZone }));
      return sheetsIn(bytes, (cell) => [...valueAndFormat(cell), cell.worksheet.getColumn(cell.col).width]);
    },
  },
  {
    name: 'toWorkbook',
    since: '0.2',
    runs: 40,
    input: fc.record({
      tables: fc.array(
        tableOf(shape, { style: anyStyle, sheet: fc.constantFrom('A', 'a', 'März', 'Orders', undefined) }),
        { minLength: 1, maxLength: 3 },
      ),
      options: someOf({ ...TABLE_OPTIONS, timeZone: TIME_ZONES }),
      isAborted,
    }),
    async run(library, { tables, options, isAborted }) {
      const counts = [];
      const sheets = tables.map((table) => ({
        sheet: table.sheet,
        rows: rowsOf(table),
        columns: columnsOf(library, table),
      }));
      const signal = signalOf(isAborted);
      const bytes = await library.toWorkbook(sheets, {
        ...options,
        signal,
        onProgress: (rows) => counts.push(rows),
      });
      return { sheets: await sheetsIn(bytes, valueAndFormat), rows: counts.at(-1) };
    },
  },
];
