import { defineColumnPicker } from 'callbyname/picker';
import { csvStream, resolveColumns } from 'callbyname/table';
import { xlsxStream } from 'callbyname/xlsx';
import { exportLimit } from './export-limits.js';
import { byId, counted, make } from './page.js';

defineColumnPicker();
const picker = document.querySelector('column-picker');
const [progress, status, cancel] = [byId('progress'), byId('export-status'), byId('cancel')];
let name;
let running;

picker.addEventListener('change', showChoice);
byId('lists').addEventListener('change', showChoice);
byId('csv').addEventListener('click', () => download('csv', csvStream));
byId('xlsx').addEventListener('click', () => download('xlsx', xlsxStream));
cancel.addEventListener('click', () => running.abort(new Error('Cancelled.')));
byId('copies').addEventListener('change', showChoice);

export function showExport(source, fields) {
  name = source.name.replace(/\.json$/i, '');
  const value = source.columns ?? fields.slice(0, 5);
  // An error with no message leaves the status empty.
  running?.abort(new Error(''));
  byId('lists').selectedIndex = 0;
  byId('copies').selectedIndex = 0;
  Object.assign(picker, { fields, rows: source.rows, value });
  showChoice();
}

export function showRows(rows) {
  picker.rows = rows;
  showChoice();
}

function showChoice() {
  const lists = byId('lists').value;
  if (picker.options?.lists !== lists) picker.options = { lists };
  // When the records are repeated, the first follows the last.
  const isRepeated = byId('copies').value !== '' && lists === 'rows';
  const rows = isRepeated ? [...picker.rows, picker.rows[0]] : picker.rows;
  byId('export-limit').textContent = exportLimit(rows, picker.value, lists);
  if (!running) status.textContent = '';
  showState();
}

function showState() {
  progress.hidden = cancel.hidden = !running;
  byId('csv').disabled = byId('xlsx').disabled = Boolean(running) || picker.value.length === 0;
}

async function download(extension, write) {
  const length = Math.max(Number(byId('copies').value), picker.rows.length);
  const rows = Array.from({ length }, (_, at) => picker.rows[at % picker.rows.length]);
  const file = `${name}.${extension}`;
  running = new AbortController();
  Object.assign(progress, { max: length, value: 0 });
  status.textContent = `Writing ${file}…`;
  showState();
  // `new Response(stream).blob()` would replace the stream's own error with a vague one.
  const chunks = [];
  try {
    const options = {
      ...picker.options,
      bom: true,
      signal: running.signal,
      onProgress: (done) => (progress.value = done),
    };
    // A server that gets the picker's value checks it in just this way.
    const { data: columns, issues } = resolveColumns(picker.value, picker.fields);
    if (issues) throw new Error(issues[0].message);
    await write(rows, columns, options).pipeTo(
      new WritableStream({ write: (chunk) => void chunks.push(chunk) }),
    );
    const href = URL.createObjectURL(new Blob(chunks));
    make('a', { href, download: file }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
    status.textContent = `Wrote ${counted(length, 'record')} to ${file}.`;
  } catch (error) {
    status.textContent = error.message;
  }
  running = undefined;
  showState();
  // The button lost the focus while it was disabled.
  if ([document.body, cancel].includes(document.activeElement))
    byId(extension).focus({ preventScroll: true });
}
