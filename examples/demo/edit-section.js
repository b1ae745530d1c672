import { createForm, renderForm } from 'callbyname/form';
import { dump } from 'callbyname/reflect';
import { byId, oneLine } from './page.js';

let shown;

/** Whether the record may be left. If it has unsaved edits, the person is asked. */
export function mayLeaveRecord() {
  return !shown?.form.status.dirty || confirm('This record has unsaved changes. Discard them?');
}

/** Edits the members of a record that the schema has. `save` gets the whole record, with the changes. */
export function showEditor(schema, record, save) {
  const form = createForm(schema, { values: record });
  let isSaved = false;
  const update = () => {
    const lines = form.changes().map(lineOf);
    if (form.status.dirty) byId('edit-status').textContent = 'Unsaved changes.';
    else byId('edit-status').textContent = isSaved ? 'Saved.' : '';
    byId('changes').textContent = lines.join('\n') || 'None yet.';
    byId('values').textContent = dump(
      Object.fromEntries(Object.keys(schema.shape).map((key) => [key, form.get([key])])),
    );
  };
  shown?.unsubscribe();
  shown?.remove();
  update();
  const remove = renderForm(byId('form'), form, {
    words: { submit: 'Save' },
    onSubmit() {
      save(form.values);
      isSaved = true;
      form.load(form.values);
    },
  });
  // After Back, the browser would put old edits in the controls of another record.
  for (const control of byId('form').querySelectorAll('input, select, textarea'))
    control.autocomplete = 'off';
  shown = { form, remove, unsubscribe: form.subscribe('', update) };
}

function lineOf({ op, path, before, after }) {
  const values = [before, after].filter((value) => value !== undefined);
  return `${op} ${path}: ${values.map(oneLine).join(' → ')}`;
}
