import { useList } from 'callbyname/react';
import { useRef } from 'react';
import { ignoreSecondClick } from './double-click.js';
import { GroupIssues, Input, type OrderForm } from './fields.js';

export function Lines({ form }: { form: OrderForm }) {
  const { keys, insert, remove, move } = useList(form, 'lines');
  const addButton = useRef<HTMLButtonElement>(null);

  function removeLine(at: number) {
    remove(at);
    ignoreSecondClick();
    addButton.current?.focus();
  }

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
            {/* A button that is `disabled` would lose the focus. */}
            <button type="button" aria-disabled={at === 0} onClick={() => at > 0 && move(at, at - 1)}>
              Move up
            </button>
            <button type="button" onClick={() => removeLine(at)}>
              Remove
            </button>
            <GroupIssues form={form} path={`lines[${at}]`} />
          </div>
        </fieldset>
      ))}
      <div className="bar">
        <button type="button" ref={addButton} onClick={() => insert(keys.length)}>
          Add a line
        </button>
        <GroupIssues form={form} path="lines" />
      </div>
    </section>
  );
}
