import { type FormStatus, focusFirstIssue } from 'callbyname/form';
import { useForm, useStatus } from 'callbyname/react';
import { type SyntheticEvent, useEffect, useState } from 'react';
import { loadOrder, saveOrder } from './api.js';
import { GroupIssues, Input, Notes, type OrderForm, Shipping, Status } from './fields.js';
import { Lines } from './lines.js';
import { Order } from './order.js';

export function OrderEditor() {
  const form = useForm(Order);
  const [isLoaded, setLoaded] = useState(false);
  const [loadFailure, setLoadFailure] = useState('');

  useEffect(() => {
    let isCurrent = true;
    loadOrder().then(
      (order) => {
        if (!isCurrent) return;
        form.load(order);
        setLoaded(true);
      },
      () => setLoadFailure('The order could not be loaded. Reload the page to try again.'),
    );
    return () => {
      isCurrent = false;
    };
  }, [form]);

  async function save(order: Order) {
    try {
      const answer = await saveOrder(order);
      if ('saved' in answer) form.load(answer.saved, { keepEdits: true });
      else form.setIssues(answer.issues);
    } catch (error) {
      console.warn(error);
      form.setIssues([{ message: 'The order could not be saved. Try again.' }]);
    }
  }

  async function onSubmit(event: SyntheticEvent) {
    event.preventDefault();
    const element = event.currentTarget;
    const before = form.values;
    const { success } = await form.submit(save);
    // Someone who has typed on keeps the focus, or their next key would go into another field.
    if (!success && form.values === before) focusFirstIssue(element);
  }

  if (!isLoaded) return <p role="status">{loadFailure || 'Loading…'}</p>;
  return (
    <form className="editor" noValidate onSubmit={onSubmit}>
      <div className="columns">
        <Input form={form} path="reference" label="Reference" />
        <Input form={form} path="email" label="Email" />
        <Input form={form} path="placedAt" label="Placed at" />
        <Input form={form} path="deliverOn" label="Deliver on" />
        <Status form={form} />
        <Shipping form={form} />
      </div>
      <Input form={form} path="isGift" label="Wrap as a gift" />
      <Notes form={form} />
      <Lines form={form} />
      <SaveBar form={form} />
    </form>
  );
}

function SaveBar({ form }: { form: OrderForm }) {
  const status = useStatus(form);
  const canDiscard = status.dirty && !status.submitting;
  return (
    <div className="bar save">
      <GroupIssues form={form} path="" />
      <button type="submit">Save</button>
      <button type="button" aria-disabled={!canDiscard} onClick={() => canDiscard && form.reset()}>
        Discard changes
      </button>
      <span role="status">{statusText(status)}</span>
    </div>
  );
}

function statusText({ submitting, submitCount, valid, dirty }: FormStatus): string {
  if (submitting) return 'Saving…';
  if (submitCount > 0 && !valid) return dirty ? 'Unsaved changes, with issues' : 'Not saved';
  return dirty ? 'Unsaved changes' : 'All saved';
}
