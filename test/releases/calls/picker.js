import fc from 'fast-check';
import { edit } from '../inputs/form-fields.js';
import { enter, inPage } from '../inputs/page.js';

const PATHS = ['id', 'total', 'customer.name', 'tags[*]', 'gone'];
const ROWS = [
  { id: 1, total: 1234.5, customer: { name: 'Ada' }, tags: ['a', 'b'] },
  { id: 2, total: 0, customer: { name: '<b>' }, tags: [] },
];

const value = fc.option(
  fc.uniqueArray(
    fc.record(
      { path: fc.constantFrom(...PATHS), header: fc.constantFrom('A', 'B') },
      { requiredKeys: ['path'], noNullPrototype: true },
    ),
    {
      selector: ({ path }) => path,
    },
  ),
);
const place = fc.nat(4);
const step = fc.oneof(
  edit('click', fc.constantFrom('checkbox', 'remove', 'button'), place),
  edit('type', fc.constantFrom('header', 'search'), place, fc.constantFrom('', 'na', 'Sum')),
  edit('press', fc.constant('handle'), place, fc.constantFrom('ArrowUp', 'ArrowDown', 'End')),
  edit('restore', value),
);

const first = {
  value,
  fields: fc.constantFrom(
    undefined,
    PATHS.slice(0, 3).map((path) => ({ path, label: path.toUpperCase() })),
  ),
  words: fc.constantFrom(undefined, { selectAll: 'Alle' }),
  options: fc.record(
    { lists: fc.constantFrom('join', 'rows'), separator: fc.constant('|'), locale: fc.constant('de-DE') },
    { requiredKeys: [], noNullPrototype: true },
  ),
};

function perform(picker, [name, part, at, text]) {
  if (name === 'restore') {
    picker.value = structuredClone(part);
    return;
  }
  const parts = picker.shadowRoot.querySelectorAll(`[part~=${part}]`);
  const target = parts[at % parts.length];
  if (!target) return;
  if (name === 'click') target.click();
  if (name === 'type') enter(target, text);
  if (name === 'press')
    target.dispatchEvent(new window.KeyboardEvent('keydown', { key: text, bubbles: true }));
}

function picking({ defineColumnPicker }, { steps, ...properties }, body) {
  defineColumnPicker();
  const picker = body.appendChild(document.createElement('column-picker'));
  Object.assign(picker, structuredClone({ rows: ROWS, ...properties }));
  let changes = 0;
  picker.addEventListener('change', () => changes++);
  const look = (done) => ({
    step: done,
    value: picker.value,
    changes,
    preview: [...picker.shadowRoot.querySelectorAll('td')].map(({ textContent }) => textContent),
  });
  const trace = [look(['create'])];
  for (const done of steps) {
    perform(picker, done);
    trace.push(look(done));
  }
  return trace;
}

export default [
  {
    name: 'the column picker',
    runs: 40,
    input: fc.record({ ...first, steps: fc.array(step, { maxLength: 5 }) }),
    run: (library, input) => inPage(library, (body) => picking(library, input, body)),
  },
];
