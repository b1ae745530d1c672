import type { CheckedPath } from 'callbyname';
import type { FieldState, Form } from 'callbyname/form';
import { useField } from 'callbyname/react';
import { type ReactNode, useId } from 'react';
import type { input } from 'zod';
import { Order } from './order.js';

export type OrderForm = Form<typeof Order>;

interface InputProps<P> {
  form: OrderForm;
  path: CheckedPath<input<typeof Order>, P>;
  label: string;
}

/** Text, a number, a date or a checkbox: the schema says which. */
export function Input<const P extends string>({ form, path, label }: InputProps<P>) {
  const field = useField<typeof Order, P>(form, path);
  return <Labelled label={label} field={field} control={(ids) => <input {...ids} {...field.props} />} />;
}

export function Notes({ form }: { form: OrderForm }) {
  const field = useField(form, 'notes');
  return <Labelled label="Notes" field={field} control={(ids) => <textarea {...ids} {...field.props} />} />;
}

export function Status({ form }: { form: OrderForm }) {
  const field = useField(form, 'status');
  const options = Order.shape.status.options.map((status) => <option key={status}>{status}</option>);
  return (
    <Labelled
      label="Status"
      field={field}
      control={(ids) => (
        <select {...ids} {...field.props}>
          {options}
        </select>
      )}
    />
  );
}

export function Shipping({ form }: { form: OrderForm }) {
  const field = useField(form, 'shipping');
  const id = useId();
  return (
    <fieldset className="choices">
      <legend>Shipping</legend>
      <label>
        <input aria-describedby={id} {...field.choice('standard')} /> Standard
      </label>
      <label>
        <input aria-describedby={id} {...field.choice('express')} /> Express
      </label>
      <FieldIssue id={id} field={field} />
    </fieldset>
  );
}

/** The issues of a line, the list or the whole order, which no control shows. `focusFirstIssue` finds the alert. */
export function GroupIssues({ form, path }: { form: OrderForm; path: '' | 'lines' | `lines[${number}]` }) {
  const own = useField(form, path).issues.filter((issue) => issue.path === path);
  return (
    <p className="issue" role="alert">
      {own.map(({ message }) => message).join(' ')}
    </p>
  );
}

interface LabelledProps {
  label: string;
  field: FieldState;
  control: (ids: { id: string; 'aria-describedby': string }) => ReactNode;
}

function Labelled({ label, field, control }: LabelledProps) {
  const id = useId();
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      {control({ id, 'aria-describedby': `${id}-issue` })}
      <FieldIssue id={`${id}-issue`} field={field} />
    </div>
  );
}

function FieldIssue({ id, field }: { id: string; field: FieldState }) {
  return (
    <p id={id} className="issue" aria-live="polite">
      {field.blurred && field.issues[0]?.message}
    </p>
  );
}
