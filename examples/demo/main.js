import '../jitless.js';
import './demo.css';
import { walk } from 'callbyname/reflect';
import { inferFields } from 'callbyname/schema';
import { mayLeaveRecord, showEditor } from './edit-section.js';
import { showExport } from './export-section.js';
import { showImport } from './import-section.js';
import { byId, counted, make, onFile } from './page.js';
import { showPath } from './path-section.js';
import { sourceFrom, worldCountries } from './sources.js';

const RECORDS_LISTED = 1000;
const chooser = byId('record');
let source;
let shownAt;

chooser.addEventListener('change', () => {
  if (mayLeaveRecord()) showRecord();
  else chooser.selectedIndex = shownAt;
});
onFile(byId('json-file'), async (file) => {
  try {
    const next = await sourceFrom(file);
    if (mayLeaveRecord()) show(next);
  } catch (error) {
    byId('source-error').textContent = error.message;
  }
});
show(worldCountries);

function show(next) {
  // What can fail comes before anything on the page changes.
  const fields = inferFields(next.rows);
  source = next;
  byId('source-error').textContent = '';
  byId('source-name').textContent = source.name;
  byId('source-size').textContent =
    `${counted(source.rows.length, 'record')}, ${counted(fields.length, 'field')}`;
  chooser.replaceChildren(
    ...source.rows
      .slice(0, RECORDS_LISTED)
      .map((row, at) => make('option', { textContent: titleOf(row) ?? `#${at + 1}` })),
  );
  chooser.selectedIndex = source.record;
  showExport(source, fields);
  showImport(source);
  showRecord(source.path);
}

function showRecord(path) {
  const at = chooser.selectedIndex;
  shownAt = at;
  showPath(source.rows[at], path);
  showEditor(source.schema, source.rows[at], (record) => {
    source = { ...source, rows: source.rows.with(at, record) };
    document.querySelector('column-picker').rows = source.rows;
    showPath(record);
  });
}

function titleOf(row) {
  for (const { value } of walk(row, { maxDepth: 2 }))
    if (typeof value === 'string' && value) return value.slice(0, 60);
}
