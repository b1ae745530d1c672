import type { FieldShape } from '../form/controls/field-shape.js';
import { itemsOf } from '../form/controls/read-control.js';
import { choiceKey, textToShow } from '../form/controls/show-control.js';
import type { FieldState } from '../form/state/field-state.js';

/** What every control of a field gets. */
export interface CommonProps {
  name: string;
  ref: (element: Element | null) => void;
  onChange: (event: { target: unknown }) => void;
  onBlur: (event?: { target?: unknown; relatedTarget?: unknown }) => void;
  'aria-invalid': true | undefined;
}

/**
 * What `useField` gives to spread on an input, a textarea or a select. For a list, `Text` is `string[]`.
 *
 * @example
 * const TextBox = (props: ControlProps) => <input className="box" {...props} />;
 *
 * @see `docs/react.md`
 */
export interface ControlProps<Text = string> extends CommonProps {
  onInput: (event: { target: unknown }) => void;
  type?: string;
  value?: Text;
  checked?: boolean;
  multiple?: boolean;
}

/**
 * What `choice` gives to spread on one radio button, or on one checkbox of a list.
 *
 * @example
 * const express: ChoiceProps = useField(form, 'shipping').choice('express');
 *
 * @see `docs/react.md`
 */
export interface ChoiceProps extends CommonProps {
  type: 'radio' | 'checkbox';
  value: string;
  checked: boolean;
}

type Content = Pick<ControlProps<string | string[]>, 'value' | 'checked' | 'multiple'>;

/** The props by which a kind of control shows a field. `typed` is the control's own text, while that stands. */
export function contentProps(kind: string, field: FieldState, shape: FieldShape, typed?: string): Content {
  // The `value` of these is not the field's. They are shown through their elements.
  if (kind === 'radio' || kind === 'checkbox') return {};
  if (kind === 'file') return { multiple: shape.isList };
  if (shape.isList) return { multiple: true, value: keysOf(field, shape) };
  return { value: typed ?? textToShow(kind, field, shape) };
}

export function choiceProps(
  option: unknown,
  field: FieldState,
  shape: FieldShape,
): Pick<ChoiceProps, 'type' | 'value' | 'checked'> {
  const value = choiceKey(option) ?? '';
  return { type: shape.isList ? 'checkbox' : 'radio', value, checked: keysOf(field, shape).includes(value) };
}

function keysOf({ value }: FieldState, { isList }: FieldShape): string[] {
  return (isList ? itemsOf(value) : [value]).map((item) => choiceKey(item) ?? '');
}
