import { createElement as h, type ReactElement, useId } from 'react';
import type { Place } from '../form/nodes/place.js';
import { constraintsOf, isDisabled, isMarkedRequired } from '../form/render/render-control.js';
import type { FieldProps } from './components.js';

interface PlainFieldProps extends FieldProps {
  readonly place: Place;
  readonly type: string;
}

/** An empty message keeps its line. One that moved the page as its field is left would make a click miss. */
const BLANK_LINE = '\u00a0';

/** A control with its label, its hint and its issues. */
export function PlainField(props: PlainFieldProps): ReactElement {
  const { node, field, messages, place, type } = props;
  const id = useId();
  const text = messages.join(' ');
  if (type === 'hidden') {
    const alert = text && h('p', { className: 'cbn-error', role: 'alert' }, `${node.label}: ${text}`);
    return h('div', null, h('input', field.props), alert);
  }

  const hint = node.description && h('p', { id: `${id}-hint`, className: 'cbn-hint' }, node.description);
  const issue = h(
    'p',
    { id: `${id}-issue`, className: 'cbn-error', 'aria-live': 'polite' },
    text || BLANK_LINE,
  );
  const common = {
    required: isMarkedRequired(place),
    disabled: isDisabled(type === 'checkboxes' ? 'checkbox' : type, place),
    'aria-describedby': hint ? `${id}-hint ${id}-issue` : `${id}-issue`,
  };
  if (type === 'radio' || type === 'checkboxes') {
    const choices = node.options!.map(({ value, label }, key) =>
      h('label', { key, className: 'cbn-choice' }, h('input', { ...common, ...field.choice(value) }), label),
    );
    return h('fieldset', { className: 'cbn-field' }, h('legend', null, node.label), hint, choices, issue);
  }
  const label = h('label', { htmlFor: id }, node.label);
  const control = controlOf(props, { id, ...common });
  if (type !== 'checkbox') return h('div', { className: 'cbn-field' }, label, hint, control, issue);
  return h(
    'div',
    { className: 'cbn-field' },
    h('div', { className: 'cbn-choice' }, control, label),
    hint,
    issue,
  );
}

function controlOf({ node, field, place, type }: PlainFieldProps, common: object): ReactElement {
  const { placeholder, autocomplete } = node.meta as { placeholder?: string; autocomplete?: string };
  const shared = { ...common, ...field.props, autoComplete: autocomplete };
  if (type === 'select') {
    const options = node.options!.map(({ value, label }, key) =>
      h('option', { key, value: field.choice(value).value }, label),
    );
    return h('select', shared, !node.multiple && h('option', { value: '' }, placeholder), options);
  }
  const leaf = place.model.type === 'list' ? place.model.rest()! : place.model;
  const { minlength, inputmode, ...constraints } = leaf.type === 'leaf' ? constraintsOf(type, leaf) : {};
  const typed = { placeholder, readOnly: node.readOnly, minLength: minlength, inputMode: inputmode };
  return h<object>(type === 'textarea' ? type : 'input', { ...constraints, ...typed, ...shared });
}
