// What toTable, toCsv and csvStream write.
import fc from 'fast-check';
import { oneByOne, streamedBytes } from '../inputs/file-results.js';
import {
  anyStyle,
  columnsOf,
  gridWidth,
  isAborted,
  namedStyle,
  TABLE_OPTIONS,
  TIME_ZONES,
} from '../inputs/table-columns.js';
import { flatShape, rowsOf, shape, someOf, tableOf } from '../inputs/zod-shapes.js';

const CSV_OPTIONS = {
  ...TABLE_OPTIONS,
  delimiter: [';', '\t', '|'],
  bom: [true, false],
  escapeFormulas: [true, false],
};
const TEXTS = [
  '=A1',
  '@home',
  '+1',
  '-5',
  '-1,234.5',
  '-$5',
  '-12%',
  '-x',
  '-1+1',
  "'=A1",
  '\tx',
  ' a ',
  'ID',
  'a\r\nb',
  '',
];
const ODD_VALUES = [
  Number.NaN,
  -0,
  1e21,
  1e-7,
  new Date(Number.NaN),
  new Date('1850-01-01'),
  { a: [1] },
  new Set([1]),
  new Map([['a', 1]]),
  [null, 7],
];

export default [
  {
    name: 'toTable',
    input: tableOf(shape, { style: anyStyle, options: someOf(TABLE_OPTIONS) }),
    run: (library, table) => library.toTable(rowsOf(table), columnsOf(library, table), table.options),
  },
  {
    name: 'toCsv',
    runs: 500,
    input: tableOf(shape, { style: anyStyle, options: someOf(CSV_OPTIONS) }),
    run: (library, table) => library.toCsv(rowsOf(table), columnsOf(library, table), table.options),
  },
  {
    name: 'toCsv of one value',
    runs: 150,
    input: fc.record({
      value: fc.constantFrom(...TEXTS, ...ODD_VALUES),
      options: someOf({ escapeFormulas: [true, false] }),
    }),
    run: ({ toCsv }, { value, options }) => toCsv([{ cell: value }], ['cell'], options),
  },
  {
    name: 'toCsv of Maps',
    runs: 50,
    input: tableOf(flatShape),
    run: ({ toCsv }, { rows }) => toCsv(rows.map((row) => new Map(Object.entries(row)))),
  },
  {
    name: 'toCsv with the widths of a grid',
    runs: 30,
    input: gridWidth,
    run: ({ toCsv }, width) => toCsv([{ note: 'x' }], [{ path: 'note', width }]),
  },
  {
    name: 'toTable and toCsv in a time zone',
    since: '0.2',
    input: tableOf(shape, { options: someOf({ timeZone: TIME_ZONES, lists: TABLE_OPTIONS.lists }) }),
    run: ({ toCsv, toTable }, { rows, options }) => [
      toCsv(rows, undefined, options),
      toTable(rows, undefined, options),
    ],
  },
  {
    name: 'csvStream',
    runs: 150,
    input: tableOf(shape, {
      style: namedStyle,
      options: someOf(CSV_OPTIONS),
      isAsync: fc.boolean(),
      isAborted,
    }),
    async run(library, table) {
      const source = table.isAsync ? oneByOne(rowsOf(table)) : rowsOf(table);
      const write = (listeners) =>
        library.csvStream(source, columnsOf(library, table), { ...table.options, ...listeners });
      const { bytes, rows } = await streamedBytes(write, table);
      return { text: Buffer.from(bytes).toString(), rows };
    },
  },
  {
    name: 'csvStream in a time zone',
    since: '0.2',
    runs: 50,
    input: tableOf(flatShape, { timeZone: fc.constantFrom(...TIME_ZONES) }),
    run: ({ csvStream }, { rows, timeZone }) => new Response(csvStream(rows, undefined, { timeZone })).text(),
  },
];
