// What fromCsv, readCsv and previewCsv read: files that the release wrote, and files that people did.
import fc from 'fast-check';
import { z } from 'zod';
import { cell, cellSchema, column } from '../inputs/cell-texts.js';
import { cellResult, oneByOne, streamedResults, withoutWording } from '../inputs/file-results.js';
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
import { rowsOf, schemaOf, shape, someOf, tableOf } from '../inputs/zod-shapes.js';

const quoted = (text) => (/[",;|]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);
const csvOf = (lines, { delimiter = ',', end = '\r\n' } = {}) =>
  lines.map((cells) => cells.map(quoted).join(delimiter)).join(end);
const columnOf = (texts) => csvOf([['id', 'cell'], ...texts.map((text) => ['a', text])]);
const dialect = someOf({ delimiter: [';', '\t', '|'], end: ['\n', '\r'] });

const CSV_OPTIONS = { ...TABLE_OPTIONS, delimiter: [';', '\t'], bom: [true], escapeFormulas: [true, false] };
const exported = (more) => tableOf(shape, { style: readableStyle, options: someOf(CSV_OPTIONS), ...more });
const write = (release, table) => release.toCsv(rowsOf(table), columnsOf(release, table), table.options);
const readingOptions = ({ options: { separator, locale, delimiter, escapeFormulas } }) => ({
  separator,
  locale,
  delimiter,
  escapeFormulas,
});

function chunksOf(text, size) {
  const bytes = Buffer.from(text);
  const starts = Array.from({ length: Math.ceil(bytes.length / size) }, (_, index) => index * size);
  return oneByOne(starts.map((start) => bytes.subarray(start, start + size)));
}

const ENCODERS = {
  'utf-8': (text) => Buffer.from(text),
  'utf-16le': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
  'utf-16be': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(),
  'windows-1252': (text) => Buffer.from(text, 'latin1'),
};
const western = fc.constantFrom(
  '½ TL',
  '¾',
  '20°C',
  '£5',
  'm²',
  '§ 3',
  'Äpfel',
  'café',
  'Straße',
  '¿Qué?',
  'São João',
  'Milch',
);
const encoded = fc.record({
  texts: fc.array(fc.oneof(western, western, fc.constant('¼l')), { minLength: 1, maxLength: 3 }),
  encoding: fc.constantFrom(...Object.keys(ENCODERS), 'windows-1252', 'windows-1252'),
  isStated: fc.boolean(),
});
const bytesOf = ({ texts, encoding }) => ENCODERS[encoding](columnOf(texts));
const statedEncoding = ({ encoding, isStated }) => (isStated ? { encoding } : {});
const Texts = z.object({ cell: z.string() });

export default [
  {
    name: 'fromCsv of one cell',
    runs: 1200,
    input: cell,
    run: ({ fromCsv }, { type, text, locale }) =>
      cellResult(fromCsv(columnOf([text]), cellSchema(type), { locale })),
  },
  {
    name: 'fromCsv of one column',
    input: column,
    run: ({ fromCsv }, { type, texts }) => withoutWording(fromCsv(columnOf(texts), cellSchema(type))),
  },
  {
    name: 'fromCsv of an export',
    runs: 250,
    input: exported(),
    run: ({ fromCsv }, table, release) =>
      withoutWording(fromCsv(write(release, table), schemaOf(table.shape), readingOptions(table))),
  },
  {
    name: 'fromCsv of an export in a time zone',
    since: '0.2',
    runs: 100,
    input: tableOf(shape, { timeZone: fc.constantFrom(...TIME_ZONES) }),
    run: ({ fromCsv }, { shape, rows, timeZone }, { toCsv }) =>
      withoutWording(fromCsv(toCsv(rows, undefined, { timeZone }), schemaOf(shape), { timeZone })),
  },
  {
    name: 'fromCsv of header words',
    runs: 60,
    input: glossary,
    run: ({ fromCsv }, rows, { toCsv }) => withoutWording(fromCsv(toCsv(rows), Glossary)),
  },
  {
    name: 'fromCsv of a layout',
    runs: 250,
    input: fc.record({ lines: layout, dialect, options: importOptions }),
    run: ({ fromCsv }, { lines, dialect, options }) =>
      withoutWording(fromCsv(csvOf(lines, dialect), Sale, options)),
  },
  {
    name: 'fromCsv and readCsv with the later options',
    since: '0.2',
    runs: 150,
    input: fc.record({ lines: layout, options: laterImportOptions }),
    run: async ({ fromCsv, readCsv }, { lines, options }) => [
      withoutWording(fromCsv(csvOf(lines), Sale, options)),
      await streamedResults(
        (listeners) => readCsv(chunksOf(csvOf(lines), 16), Sale, { ...options, ...listeners }),
        {},
      ),
    ],
  },
  {
    name: 'fromCsv of bytes',
    input: encoded,
    run: ({ fromCsv }, file) => withoutWording(fromCsv(bytesOf(file), Texts, statedEncoding(file))),
  },
  {
    name: 'readCsv of bytes',
    runs: 100,
    input: encoded,
    run: ({ readCsv }, file) =>
      streamedResults(() => readCsv(new Blob([bytesOf(file)]).stream(), Texts, statedEncoding(file)), {}),
  },
  {
    name: 'readCsv of an export',
    runs: 80,
    input: exported({ size: fc.constantFrom(1, 7, 1000), isAborted }),
    run({ readCsv }, table, release) {
      const chunks = chunksOf(write(release, table), table.size);
      return streamedResults(
        (listeners) => readCsv(chunks, schemaOf(table.shape), { ...readingOptions(table), ...listeners }),
        table,
      );
    },
  },
  {
    name: 'readCsv of a layout',
    runs: 80,
    input: fc.record({ lines: layout, options: importOptions }),
    run: ({ readCsv }, { lines, options }) =>
      streamedResults(
        (listeners) => readCsv(chunksOf(csvOf(lines), 16), Sale, { ...options, ...listeners }),
        {},
      ),
  },
  {
    name: 'previewCsv',
    since: '0.2',
    input: fc.record({
      lines: layout,
      dialect,
      options: previewOptions,
      reading: someOf({ encoding: ['utf-8', 'windows-1252'], escapeFormulas: [false], delimiter: [';'] }),
    }),
    run: ({ previewCsv }, { lines, dialect, options, reading }) =>
      previewCsv(Buffer.from(csvOf(lines, dialect)), { ...options, ...reading }),
  },
];
