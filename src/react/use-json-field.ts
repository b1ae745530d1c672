import { createElement, type ReactElement } from 'react';
import { jsonOf } from '../form/nodes/json-field.js';
import { postedEntries } from '../form/render/posted-values.js';
import type { Form } from '../form/state/form.js';
import type { Store } from '../form/state/store.js';
import type { Segments } from '../path/segment.js';
import type { FieldProps } from './components.js';
import { useField } from './use-field.js';

interface JsonField {
  readonly field: FieldProps['field'];
  readonly hiddenInputs: readonly ReactElement[];
}

function ignore(): void {}

/** Shows an object or a list as JSON, in a control that is never read and has no name. Hidden inputs post its parts. */
export function useJsonField(form: Form, store: Store, path: Segments): JsonField {
  const bound = useField(form, path, { control: 'textarea' });
  const json = jsonOf(bound.value);
  const text = json ?? '';
  const props = {
    name: '',
    value: text,
    'aria-invalid': bound.props['aria-invalid'],
    ref: ignore,
    onChange: ignore,
    onInput: ignore,
    onBlur: () => store.blur(path),
  };
  const entries = json === undefined ? [] : postedEntries(store, path, 'paths');
  const hiddenInputs = entries
    .filter(([, value]) => typeof value === 'string')
    .map(([name, value], key) => createElement('input', { key, type: 'hidden', name, value }));
  return { field: { ...bound, text, props }, hiddenInputs };
}
