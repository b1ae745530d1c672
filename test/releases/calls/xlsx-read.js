// What fromXlsx, readXlsx, readCells and previewXlsx read: workbooks that the release wrote, and those of another program.
import fc from 'fast-check';
import { z } from 'zod';
import { cellSchema, signedCell } from '../inputs/cell-texts.js';
import { cellResult, streamedResults, withoutWording } from '../inputs/file-results.js';
import { sheetName, workbookFor } from '../inputs/peer-workbooks.js';
import {
  Glossary,
  glossary,
  importOptions,
  laterImportOptions,
  layout,
  previewOptions,
  Sale,
} from '../inputs/sheet-layouts.js';
import { columnsOf, isAborted, readableStyle, TABLE_OPTIONS, TIME_ZONES } from '../inputs/table-columns.js';
import { flatShape, pathsOf, rowsOf, schemaOf, shape, someOf, tableOf } from '../inputs/zod-shapes.js';

const exported = (more) => tableOf(shape, { style: readableStyle, options: someOf(TABLE_OPTIONS), ...more });
const write = (release, table) => release.toXlsx(rowsOf(table), columnsOf(release, table), table.options);
const readingOptions = ({ options: { separator, locale } }) => ({ separator, locale });

/** A workbook with notes on its first sheet, and the lines on its second. */
const laidOut = (input) =>
  workbookFor(input, (workbook) => {
    workbook.addWorksheet('Notes').addRow(['Read me']);
    workbook.addWorksheet('Sales').addRows(input.lines.map((cells) => cells.map((text) => text || null)));
  });
const sheet = fc.constantFrom(undefined, undefined, 'Sales', 'Sales', 1, 'Nowhere');

const STORED = {
  number: [1234.5],
  money: [1234.5, '#,##0.00 "€"'],
  percentage: [0.125, '0.0%'],
  zip: [420, '00000'],
  serial: [45_375],
  day: [45_375, 'd mmm yyyy'],
  moment: [45_375.5, 'yyyy-mm-dd hh:mm'],
  time: [0.5625, 'hh:mm'],
  duration: [1.5, '[h]:mm'],
  boolean: [true],
  formula: [{ formula: '1+2', result: 3 }],
  unsavedFormula: [{ formula: '1+2' }],
  error: [{ error: '#DIV/0!' }],
  richText: [{ richText: [{ text: '1', font: { bold: true } }, { text: '2' }] }],
};
const TYPES = ['number', 'string', 'date', 'isoDate', 'boolean', 'unknown'];

/** Reads the first row of an export by its addresses. */
async function readFirstRow({ readCells }, { shape, rows, options }, { toXlsx }) {
  const paths = pathsOf(shape);
  const addresses = Object.fromEntries(paths.map((path, index) => [path, `${'ABCD'[index]}2`]));
  return withoutWording(
    await readCells(await toXlsx(rows, paths, { sheet: 'Form' }), schemaOf(shape), addresses, options),
  );
}

export default [
  {
    name: 'fromXlsx of an export',
    runs: 80,
    input: exported(),
    run: async ({ fromXlsx }, table, release) =>
      withoutWording(
        await fromXlsx(await write(release, table), schemaOf(table.shape), readingOptions(table)),
      ),
  },
  {
    name: 'readXlsx of an export',
    since: '0.2',
    runs: 60,
    input: exported({ isAborted }),
    async run({ readXlsx }, table, release) {
      const bytes = await write(release, table);
      return streamedResults(
        (listeners) => readXlsx(bytes, schemaOf(table.shape), { ...readingOptions(table), ...listeners }),
        table,
      );
    },
  },
  {
    name: 'fromXlsx of one text',
    runs: 40,
    input: signedCell,
    run: async ({ fromXlsx }, { type, text, locale }, { toXlsx }) =>
      cellResult(await fromXlsx(await toXlsx([{ id: 'a', cell: text }]), cellSchema(type), { locale })),
  },
  {
    name: 'fromXlsx of header words',
    runs: 20,
    input: glossary,
    run: async ({ fromXlsx }, rows, { toXlsx }) =>
      withoutWording(await fromXlsx(await toXlsx(rows), Glossary)),
  },
  {
    name: 'fromXlsx of a named sheet',
    runs: 30,
    input: sheetName,
    run: async ({ fromXlsx }, name, { toXlsx }) =>
      withoutWording(
        await fromXlsx(await toXlsx([{ id: 1 }], ['id'], { sheet: name }), z.object({ id: z.int() }), {
          sheet: name,
        }),
      ),
  },
  {
    name: 'fromXlsx of stored cells',
    runs: 20,
    input: fc.record({ type: fc.constantFrom(...TYPES), date1904: fc.boolean() }),
    async run({ fromXlsx }, input) {
      const bytes = await workbookFor(input, (workbook) => {
        workbook.properties.date1904 = input.date1904;
        const cells = workbook.addWorksheet('Cells');
        cells.addRow(['id', 'cell']);
        for (const [id, [value, format]] of Object.entries(STORED))
          cells.addRow([id, value]).getCell(2).numFmt = format;
      });
      return withoutWording(await fromXlsx(bytes, cellSchema(input.type)));
    },
  },
  {
    name: 'fromXlsx of a layout',
    runs: 60,
    input: fc.record({ lines: layout, sheet, options: importOptions }),
    run: async ({ fromXlsx }, input) =>
      withoutWording(await fromXlsx(await laidOut(input), Sale, { ...input.options, sheet: input.sheet })),
  },
  {
    name: 'fromXlsx and readXlsx with the later options',
    since: '0.2',
    runs: 60,
    input: fc.record({
      lines: layout,
      sheet,
      options: fc.oneof(laterImportOptions, laterImportOptions, importOptions),
    }),
    async run({ fromXlsx, readXlsx }, input) {
      const bytes = await laidOut(input);
      const options = { ...input.options, sheet: input.sheet };
      return [
        withoutWording(await fromXlsx(bytes, Sale, options)),
        await streamedResults((listeners) => readXlsx(bytes, Sale, { ...options, ...listeners }), {}),
      ];
    },
  },
  {
    name: 'previewXlsx',
    since: '0.2',
    runs: 40,
    input: fc.record({ lines: layout, sheet, options: previewOptions }),
    run: async ({ previewXlsx }, input) =>
      previewXlsx(await laidOut(input), { ...input.options, sheet: input.sheet }),
  },
  {
    name: 'readCells',
    runs: 60,
    input: tableOf(flatShape, { options: someOf({ sheet: ['Form', 0, 'Nowhere'], locale: ['de-DE'] }) }),
    run: readFirstRow,
  },
  {
    name: 'readCells in a time zone',
    since: '0.2',
    runs: 40,
    input: tableOf(flatShape, { options: someOf({ timeZone: TIME_ZONES }) }),
    run: readFirstRow,
  },
];
