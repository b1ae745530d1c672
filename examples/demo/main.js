import '../jitless.js';
import './demo.css';
import { walk } from 'callbyname/reflect';
import { inferFields } from 'callbyname/schema';
import { mayLeaveRecord, showEditor } from './edit-section.js';
import { showExport, showRows } from './export-section.js';
import { showImport } from './import-section.js';
import { byId, counted, make } from './page.js';
import { showExamples, showPath } from './path-section.js';
import { chooseSources } from './source-bar.js';

const RECORDS_LISTED = 1000;
const chooser = byId('record');
let source;
let shownAt;

chooser.addEventListener('change', () => {
  if (mayLeaveRecord()) showRecord();
  else chooser.selectedIndex = shownAt;
});
chooseSources(show);

function show(next) {
  // What can fail comes before anything on the page changes.
  const fields = inferFields(next.rows);
  source = next;
  byId('source-name').textContent = source.name;
  byId('source-size').textContent =
    `${counted(source.rows.length, 'record')}, ${counted(fields.length, 'field')}`;
  byId('record-label').textContent =
    source.rows.length > RECORDS_LISTED ? `First ${counted(RECORDS_LISTED, 'record')}` : 'Record';
  chooser.replaceChildren(
    ...source.rows
      .slice(0, RECORDS_LISTED)
      .map((row, at) => make('option', { textContent: titleOf(row) ?? `#${at + 1}` })),
  );
  chooser.selectedIndex = source.record;
  showExport(source, fields);
  showImport(source);
  showExamples(source.examples);
  showRecord(source.path);
}

function showRecord(path) {
  const at = chooser.selectedIndex;
  shownAt = at;
  showPath(source.rows[at], path);
  showEditor(source.formSchema, source.rows[at], (record) => {
    source = { ...source, rows: source.rows.with(at, record) };
    showRows(source.rows);
    showPath(record);
  });
}

function titleOf(row) {
  for (const { value } of walk(row, { maxDepth: 2 }))
    if (typeof value === 'string' && value) return value.slice(0, 60);
}
