import { fields, schemaAt } from 'callbyname/schema';
import { fromCsv, toCsv } from 'callbyname/table';
import { planGathering } from './gather-rows.js';
import { csvInput, fileInput } from './import-input.js';
import { messages } from './import-messages.js';
import { showResult } from './import-result.js';
import { resetSettings, settings } from './import-settings.js';
import { chosenColumns, forgetChoices, showMapping } from './mapping-step.js';
import { byId, make, onFile } from './page.js';

const NO_TABLE = { headers: [], rows: [] };
const [text, sheetChooser] = [byId('csv-text'), byId('sheet')];
const picker = document.querySelector('column-picker');
let source;
let offered;
let input;
/** The table that is shown, the `columns` known for it, and whether any of its headers names a field. */
let shown;
let [latestPreview, latestRead] = [0, 0];

text.addEventListener('input', () => {
  input = csvInput(text.value);
  void preview();
});
for (const id of ['sheet', 'header-row', 'encoding']) {
  byId(id).addEventListener('change', () => {
    forgetChoices();
    void preview();
  });
}
for (const id of ['mapping', 'locale', 'layout']) byId(id).addEventListener('change', () => read());
byId('close-file').addEventListener('click', () => {
  open(csvInput(text.value));
  text.focus();
});
onFile(byId('csv-file'), async (file) => open(await fileInput(file)));

export function showImport(next) {
  source = next;
  offered = fields(source.importSchema);
  text.value = source.csv;
  open(csvInput(text.value));
}

function open(next) {
  input = next;
  forgetChoices();
  resetSettings();
  sheetChooser.replaceChildren();
  text.hidden = Boolean(input.name);
  byId('close-file').hidden = !input.name;
  byId('encoding-choice').hidden = !input.hasEncoding;
  void preview();
}

async function preview() {
  latestPreview++;
  const thisPreview = latestPreview;
  const tables = await input.preview(settings());
  if (thisPreview !== latestPreview) return;
  const table = chooseTable(tables);
  const known = exportedColumns();
  const unmapped = unmappedOf(table.headers, known);
  const isMatched = (header) => header !== '' && !unmapped.includes(header.trim());
  shown = { table, known, hasNames: table.headers.some(isMatched) };
  showMapping(table, offered, isMatched);
  await read();
}

function chooseTable(tables) {
  const firstWithRows = tables.findIndex(({ rows }) => rows.length > 0);
  const at = sheetChooser.length > 0 ? sheetChooser.selectedIndex : Math.max(0, firstWithRows);
  sheetChooser.replaceChildren(...tables.map(({ sheet }) => make('option', { textContent: sheet })));
  sheetChooser.selectedIndex = at;
  byId('sheet-choice').hidden = tables.length < 2;
  return tables[at] ?? NO_TABLE;
}

/** The headers that the export above writes, each with its path. */
function exportedColumns() {
  const columns = [...(source.columns ?? []), ...picker.value];
  const importable = columns.filter(({ path }) => schemaAt(source.importSchema, path));
  return Object.fromEntries(importable.map(({ header, path }) => [header, path]));
}

/** Importing the headers alone tells which of them match no field. */
function unmappedOf(headers, columns) {
  const blanks = headers.map((header) => ({ header: header.trim(), value: () => null }));
  return fromCsv(toCsv([], blanks), source.importSchema, { columns, delimiter: ',' }).unmapped;
}

async function read() {
  latestRead++;
  const thisRead = latestRead;
  const [from, schema] = [input, source.importSchema];
  let firstRow;
  const options = {
    ...settings(),
    messages,
    sheet: shown.table.sheet,
    columns: { ...shown.known, ...chosenColumns() },
    // Nothing is skipped: this only learns where the records start.
    skip(_cells, row) {
      firstRow ??= row;
    },
  };
  let result = await from.read(schema, options);
  const { groupBy, note } = planGathering(result.rows, offered, byId('layout').value);
  if (groupBy) result = await from.read(schema, { ...options, groupBy });
  if (thisRead !== latestRead) return;
  showResult({
    ...result,
    name: from.name,
    isGathered: Boolean(groupBy),
    notes: [headerNote(firstRow), note],
  });
}

/** Says what was not read as a record, unless that is plainly one row of names. */
function headerNote(firstRow) {
  if (byId('header-row').value !== '') return undefined;
  if (!shown.hasNames && shown.table.headers.length > 0)
    return 'The header names no field, and is not imported. If it is really a record, set "Header row" to "none".';
  if (firstRow > 2) return `The records start at row ${firstRow}. If that is wrong, choose the "Header row".`;
  return undefined;
}
