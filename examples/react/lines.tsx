import { useField, useList } from 'callbyname/react';
import { Input, type OrderForm } from './fields.js';

export function Lines({ form }: { form: OrderForm }) {
  const { keys, insert, remove, move } = useList(form, 'lines');
  return (
    <section>
      <h2>Lines</h2>
      {keys.map((key, at) => (
        <fieldset key={key} className="line">
          <legend>Line {at + 1}</legend>
          <Input form={form} path={`lines[${at}].product`} label="Product" />
          <Input form={form} path={`lines[${at}].quantity`} label="Quantity" />
          <Input form={form} path={`lines[${at}].price`} label="Price" />
          <div className="bar">
            <button type="button" disabled={at === 0} onClick={() => move(at, at - 1)}>
              Move up
            </button>
            <button type="button" onClick={() => remove(at)}>
              Remove
            </button>
          </div>
        </fieldset>
      ))}
      <button type="button" onClick={() => insert(keys.length)}>
        Add a line
      </button>
      <ListIssue form={form} />
    </section>
  );
}

/** It renders at each keystroke in a line, so it stands apart from the rows. */
function ListIssue({ form }: { form: OrderForm }) {
  const { issues } = useField(form, 'lines');
  return (
    <p className="issue" aria-live="polite">
      {issues.find(({ path }) => path === 'lines')?.message}
    </p>
  );
}
