import { dump } from 'callbyname/reflect';
import { fromCsv } from 'callbyname/table';
import { byId, counted, make, onFile } from './page.js';

const SHOWN = 50;
const text = byId('csv-text');
let schema;

text.addEventListener('input', () => read(text.value, ''));
onFile(byId('csv-file'), async (file) => read(await file.arrayBuffer(), `${file.name}: `));

export function showImport(source) {
  ({ schema } = source);
  text.value = source.csv;
  read(source.csv, '');
}

function read(input, prefix) {
  const { rows, issues, unmapped } = fromCsv(input, schema);
  const notes = [`${prefix}${counted(rows.length, 'row')}, ${counted(issues.length, 'issue')}.`];
  if (Math.max(rows.length, issues.length) > SHOWN) notes.push(`The first ${SHOWN} are shown.`);
  if (unmapped.length > 0)
    notes.push(`Not imported: ${unmapped.slice(0, 8).join(', ')}${unmapped.length > 8 ? '…' : '.'}`);
  byId('import-status').textContent = notes.join(' ');
  byId('imported').textContent = dump(rows.slice(0, SHOWN));
  byId('issues').replaceChildren(...issues.slice(0, SHOWN).map(issueRow));
}

function issueRow({ row, column = '', header, message }) {
  const line = make('tr');
  const cells = header
    ? [row, `${column}: ${header}`, message.slice(message.indexOf('": ') + 3)]
    : [row, column, message];
  line.append(...cells.map((textContent) => make('td', { textContent })));
  return line;
}
