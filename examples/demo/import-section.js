import { dump } from 'callbyname/reflect';
import { fields } from 'callbyname/schema';
import { fromCsv, previewCsv } from 'callbyname/table';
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
sheetChooser.addEventListener('change', () => showColumns());
byId('mapping').addEventListener('change', () => read(chosenColumns()));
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
  void showColumns();
}

const currentTable = () => input.tables[sheetChooser.selectedIndex] ?? NO_TABLE;

/** An import without the person's choices tells which headers match by themselves. */
async function showColumns() {
  const result = await read({});
  if (!result) return;
  const matchesNone = result.issues.some(({ code }) => code === 'no_header');
  const isMatched = (header) => header !== '' && !matchesNone && !result.unmapped.includes(header);
  showMapping(currentTable(), fields(schema), isMatched);
  const columns = chosenColumns();
  if (Object.keys(columns).length > 0) await read(columns);
}

/** Imports and shows the result. It gives nothing if a later import has begun meanwhile. */
async function read(columns) {
  latestRead++;
  const thisRead = latestRead;
  const result = await input.read({ columns, sheet: currentTable().sheet });
  if (thisRead !== latestRead) return undefined;
  showResult(result);
  return result;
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
  const cells = header
    ? [row, `${column}: ${header}`, message.slice(message.indexOf('": ') + 3)]
    : [row, column, mappingAdvice(code, path) ?? message];
  line.append(...cells.map((textContent) => make('td', { textContent })));
  return line;
}

/** The library's own words for these speak to a programmer, of the `columns` option. */
function mappingAdvice(code, path) {
  if (code === 'no_header') return 'No column has a field yet.';
  if (code !== 'missing_column') return undefined;
  const label = fields(schema).find((field) => field.path === path)?.label ?? path;
  return `${label} is required. Choose it for one of the columns above.`;
}
