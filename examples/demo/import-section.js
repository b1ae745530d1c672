import { dump } from 'callbyname/reflect';
import { fields } from 'callbyname/schema';
import { fromCsv, previewCsv, toCsv } from 'callbyname/table';
import { fromXlsx, previewXlsx } from 'callbyname/xlsx';
import { chosenColumns, forgetChoices, showMapping } from './mapping-step.js';
import { byId, counted, make, onFile } from './page.js';

const SHOWN = 50;
const NO_TABLE = { headers: [], rows: [] };
const [text, sheetChooser] = [byId('csv-text'), byId('sheet')];
let schema;
/** What is being imported: its `name` if it is a file, a preview of each of its `tables`, and how to `read` it. */
let input;
let latestRead = 0;

text.addEventListener('input', () => open(csvInput(text.value)));
sheetChooser.addEventListener('change', () => {
  forgetChoices();
  showColumns();
});
byId('mapping').addEventListener('change', () => read());
byId('close-file').addEventListener('click', () => {
  openText();
  text.focus();
});
onFile(byId('csv-file'), async (file) => {
  const bytes = new Uint8Array(await file.arrayBuffer());
  const next = /\.xls[xm]?$/i.test(file.name) ? await workbookInput(bytes) : csvInput(bytes);
  forgetChoices();
  open({ ...next, name: file.name });
});

export function showImport(source) {
  ({ schema } = source);
  text.value = source.csv;
  openText();
}

function openText() {
  forgetChoices();
  open(csvInput(text.value));
}

// What cannot be previewed cannot be imported either, and the import's issue says why.

function csvInput(content) {
  const tables = [];
  try {
    tables.push(previewCsv(content));
  } catch {}
  return { tables, read: (options) => fromCsv(content, schema, options) };
}

async function workbookInput(bytes) {
  const tables = await previewXlsx(bytes).catch(() => []);
  return { tables, read: (options) => fromXlsx(bytes, schema, options) };
}

function open(next) {
  input = next;
  text.hidden = Boolean(input.name);
  byId('close-file').hidden = !input.name;
  byId('sheet-choice').hidden = input.tables.length < 2;
  sheetChooser.replaceChildren(...input.tables.map(({ sheet }) => make('option', { textContent: sheet })));
  const firstWithRows = input.tables.findIndex(({ rows }) => rows.length > 0);
  sheetChooser.selectedIndex = Math.max(0, firstWithRows);
  showColumns();
}

const currentTable = () => input.tables[sheetChooser.selectedIndex] ?? NO_TABLE;

function showColumns() {
  const table = currentTable();
  const unmapped = unmappedOf(table.headers);
  showMapping(table, fields(schema), (header) => header !== '' && !unmapped.includes(header.trim()));
  void read();
}

/** Importing the headers alone tells which of them match no field. */
function unmappedOf(headers) {
  const columns = headers.map((header) => ({ header: header.trim(), value: () => null }));
  return fromCsv(toCsv([], columns), schema, { delimiter: ',' }).unmapped;
}

async function read() {
  latestRead++;
  const thisRead = latestRead;
  const result = await input.read({ columns: chosenColumns(), sheet: currentTable().sheet });
  if (thisRead === latestRead) showResult(result);
}

function showResult({ rows, issues }) {
  const prefix = input.name ? `${input.name}: ` : '';
  const notes = [`${prefix}${counted(rows.length, 'row')}, ${counted(issues.length, 'issue')}.`];
  if (Math.max(rows.length, issues.length) > SHOWN) notes.push(`The first ${SHOWN} are shown.`);
  byId('import-status').textContent = notes.join(' ');
  byId('imported').textContent = dump(rows.slice(0, SHOWN));
  byId('issues').replaceChildren(...issues.slice(0, SHOWN).map(issueRow));
}

function issueRow({ row, column = '', header, path, code, message }) {
  const line = make('tr');
  const place = header ? `${column}: ${header}` : column;
  const reason = header ? message.slice(message.indexOf('": ') + 3) : message;
  const cells = [row, place, mappingAdvice(code, path) ?? reason];
  line.append(...cells.map((textContent) => make('td', { textContent })));
  return line;
}

/** The library's own words for these speak to a programmer, of the `columns` option. */
function mappingAdvice(code, path) {
  if (code === 'no_header') return 'No column has a field yet.';
  if (code === 'duplicate_column') return 'An earlier column fills the same field. Leave one of them out.';
  if (code !== 'missing_column') return undefined;
  const label = fields(schema).find((field) => field.path === path)?.label ?? path;
  return `${label} is required. Choose it for one of the columns above.`;
}
