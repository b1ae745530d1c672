import { byId, counted, make } from './page.js';

const SAMPLES = 3;
/** The first two options of each column. The fields follow. */
const [AUTOMATIC, LEAVE_OUT] = [0, 1];
const list = byId('mapping');
/** What the person chose, by a column's key: a path, or `null` to leave it out. It outlasts edits of the text. */
const choices = new Map();
let keys = [];

export const forgetChoices = () => choices.clear();

/** The `columns` option of an import. */
export function chosenColumns() {
  return Object.fromEntries([...choices].filter(([key]) => keys.includes(key)));
}

/** Lists the columns of a preview, each with its first values and a choice of field. */
export function showMapping({ headers, rows }, fields, isMatched) {
  // A header that is blank or repeated does not say which column it is, and its letter does.
  const isUnique = (header) => header !== '' && headers.indexOf(header) === headers.lastIndexOf(header);
  keys = headers.map((header, at) => (isUnique(header) ? header : `$${letterOf(at)}`));
  const cards = headers.flatMap((header, at) => {
    const samples = rows.map((row) => row[at]).filter(Boolean);
    if (header === '' && samples.length === 0) return [];
    return cardOf({ at, header, samples, isMatched: isMatched(header) }, fields);
  });
  list.replaceChildren(...cards);
  byId('mapping-step').hidden = cards.length === 0;
  showCount();
}

function cardOf({ at, header, samples, isMatched }, fields) {
  const key = keys[at];
  const id = `column-${at}`;
  const select = make('select', { id, autocomplete: 'off' });
  select.append(
    make('option', { textContent: isMatched ? '✓ Matched by its name' : 'Choose a field…' }),
    make('option', { textContent: 'Leave out' }),
    ...fields.map(({ path, label }) => make('option', { value: path, textContent: label })),
  );
  if (choices.get(key) === null) select.selectedIndex = LEAVE_OUT;
  else if (choices.has(key)) select.value = choices.get(key);

  // A preview calls the columns of a file with no header $A, $B and so on.
  const title = header === '' || header === `$${letterOf(at)}` ? `Column ${letterOf(at)}` : header;
  const card = make('li');
  card.append(
    make('label', { htmlFor: id, textContent: title, title }),
    make('span', { className: 'muted', textContent: samples.slice(0, SAMPLES).join(' · ') || 'No values' }),
    select,
  );
  const mark = () => card.classList.toggle('unmatched', !isMatched && !choices.has(key));
  mark();
  select.addEventListener('change', () => {
    if (select.selectedIndex === AUTOMATIC) choices.delete(key);
    else choices.set(key, select.selectedIndex === LEAVE_OUT ? null : select.value);
    mark();
    showCount();
  });
  return card;
}

function showCount() {
  const count = list.querySelectorAll('.unmatched').length;
  byId('mapping-status').textContent =
    count === 0
      ? 'Every column is settled.'
      : `No field matches ${counted(count, 'column')}. What you do not map is not imported.`;
}

function letterOf(index) {
  const before = index < 26 ? '' : letterOf(Math.floor(index / 26) - 1);
  return before + String.fromCharCode(65 + (index % 26));
}
