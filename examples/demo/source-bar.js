import { mayLeaveRecord } from './edit-section.js';
import { byId, counted, make, onFile } from './page.js';
import { readJson } from './read-json.js';
import { sourceFrom, worldCountries } from './sources.js';

const [listChooser, error] = [byId('list'), byId('source-error')];
/** The user's own file and the index of its list, or nothing while the sample is shown. */
let opened;

/** Calls `show` with the sample, and then with each source that is chosen. */
export function chooseSources(show) {
  const open = (file, at) => {
    try {
      if (mayLeaveRecord()) {
        show(file ? sourceFrom(file.name, file.lists[at].rows) : worldCountries);
        opened = file && { ...file, at };
        error.textContent = '';
      }
    } catch ({ message }) {
      error.textContent = message;
    }
    showOpened();
  };
  onFile(byId('json-file'), (file) =>
    readJson(file).then(
      (json) => open(json, 0),
      ({ message }) => (error.textContent = message),
    ),
  );
  listChooser.addEventListener('change', () => open(opened, listChooser.selectedIndex));
  byId('sample').addEventListener('click', () => {
    open();
    if (!opened) byId('record').focus();
  });
  open();
}

function showOpened() {
  const { lists = [], notes = [], at = 0 } = opened ?? {};
  const path = lists[at]?.path;
  const place = path ? [`The records are the list at ${path}.`] : [];
  byId('source-notes').textContent = [...place, ...notes].join(' ');
  byId('sample').hidden = !opened;
  byId('list-choice').hidden = lists.length < 2;
  listChooser.replaceChildren(...lists.map(optionOf));
  listChooser.selectedIndex = at;
}

function optionOf({ path, rows }) {
  return make('option', { textContent: `${path || 'The whole file'} (${counted(rows.length, 'record')})` });
}
