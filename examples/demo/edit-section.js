import { createForm, renderForm } from 'callbyname/form';
import { dump } from 'callbyname/reflect';
import { byId } from './page.js';

let removeForm;

/** Edits the members of a record that the schema has. `save` gets the whole record, with the changes. */
export function showEditor(schema, record, save) {
  const form = createForm(schema, { values: record });
  const update = () => {
    const lines = form.changes().map(
      ({ op, path, before, after }) =>
        `${op} ${path}: ${[before, after]
          .filter((value) => value !== undefined)
          .map((value) => JSON.stringify(value))
          .join(' → ')}`,
    );
    byId('changes').textContent = lines.join('\n') || 'None yet.';
    byId('values').textContent = dump(
      Object.fromEntries(Object.keys(schema.shape).map((key) => [key, form.get([key])])),
    );
  };
  form.subscribe('', update);
  update();
  removeForm?.();
  removeForm = renderForm(byId('form'), form, {
    words: { submit: 'Save' },
    onSubmit: () => save(form.values),
  });
}
