import { useForm, useStatus } from 'callbyname/react';
import { type SyntheticEvent, useEffect, useState } from 'react';
import { loadOrder, saveOrder } from './api.js';
import { Input, Notes, type OrderForm, Shipping, Status } from './fields.js';
import { Lines } from './lines.js';
import { Order } from './order.js';

export function OrderEditor() {
  const form = useForm(Order);
  const [isLoaded, setLoaded] = useState(false);
  const [failure, setFailure] = useState('');

  useEffect(() => {
    let isCurrent = true;
    loadOrder().then(
      (order) => {
        if (!isCurrent) return;
        form.load(order);
        setLoaded(true);
      },
      () => setFailure('The order could not be loaded.'),
    );
    return () => {
      isCurrent = false;
    };
  }, [form]);

  async function save(order: Order) {
    const sent = form.values;
    const answer = await saveOrder(order);
    if ('issues' in answer) form.setIssues(answer.issues);
    else form.load(answer.saved, { keepEdits: form.values !== sent });
  }

  function onSubmit(event: SyntheticEvent) {
    event.preventDefault();
    setFailure('');
    form.submit(save).catch(() => setFailure('The order could not be saved. Try again.'));
  }

  if (!isLoaded) return <p role="status">{failure || 'Loading…'}</p>;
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
      <p className="issue" role="alert">
        {failure}
      </p>
    </form>
  );
}

function SaveBar({ form }: { form: OrderForm }) {
  const { dirty, submitting } = useStatus(form);
  return (
    <div className="bar">
      <button type="submit">{submitting ? 'Saving…' : 'Save'}</button>
      <button type="button" disabled={!dirty} onClick={form.reset}>
        Discard changes
      </button>
      <span role="status">{dirty ? 'Unsaved changes' : 'All saved'}</span>
    </div>
  );
}
