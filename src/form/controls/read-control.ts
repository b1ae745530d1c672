import type { Conventions } from '../../text/conventions.js';
import { badInputMessage, conventionsOfControl, entryOfText } from './control-text.js';
import { type Control, formOf, hasBadInput, isBox, isSelect, typeOf } from './controls.js';
import { commaIssue } from './decimal-comma.js';
import type { FieldShape } from './field-shape.js';

export interface Reading {
  entry: unknown;
  conventions: Conventions | undefined;
  textIssue: string | undefined;
  /** The value from before the edit, if the edit has been undone by hand. It stands in for the entry. */
  restored?: { readonly value: unknown } | undefined;
}

/**
 * What the controls that share a name hold. `source` is the one that changed, and `given` is the last value that
 * they were shown.
 */
export function readControls(
  controls: readonly Control[],
  source: Control,
  shape: FieldShape,
  given?: unknown,
): Reading {
  const type = typeOf(source);
  return {
    entry: entryOf(controls, source, shape, given),
    conventions: conventionsOfControl(type),
    textIssue: hasBadInput(source) ? badInputMessage(type) : commaIssue(source),
  };
}

function entryOf(controls: readonly Control[], source: Control, shape: FieldShape, given: unknown): unknown {
  if (shape.isList) {
    const items = itemsOf(given);
    return controls.flatMap((control, at) => entriesOf(control, shape, items[at]));
  }
  if (typeOf(source) === 'checkbox' && shape.isBoolean)
    return entryOfSwitch(source as HTMLInputElement, shape);
  const sources = isBox(source) ? [source, ...controls.filter(isBox)] : [source];
  return sources.flatMap((control) => entriesOf(control, shape, given))[0] ?? '';
}

function entryOfSwitch({ checked, value }: HTMLInputElement, { booleanText }: FieldShape): unknown {
  if (!booleanText) return checked;
  return checked && booleanText.isYes(value) ? value : booleanText.write(checked);
}

function entriesOf(control: Control, shape: FieldShape, given: unknown): unknown[] {
  const input = control as HTMLInputElement;
  const type = typeOf(control);
  if (isSelect(control)) return Array.from(control.selectedOptions, (option) => option.value);
  if (isBox(control)) return input.checked ? [input.value] : [];
  if (type === 'file') return [...input.files!];
  return valuesOf(control).map((value) =>
    typeof value === 'string' ? entryOfText(type, value, shape, given) : value,
  );
}

/** A custom element's value may be of any type. One that has none is asked what it would post. */
function valuesOf(control: Control): unknown[] {
  if ('value' in (control as Element)) return [control.value].flat();
  const form = formOf(control);
  return form ? new FormData(form).getAll(control.getAttribute('name')!) : [];
}

/** All that a person or a script can change in a control. Two of these tell whether anything has. */
export function contentOf(control: Control): unknown[] {
  const input = control as HTMLInputElement;
  if (isSelect(control)) return [...control.selectedOptions].flatMap((option) => [option, option.value]);
  if (isBox(control)) return [input.checked, input.checked && input.value];
  if (typeOf(control) === 'file') return [...input.files!];
  return [hasBadInput(control), ...valuesOf(control)];
}

export function itemsOf(list: unknown): unknown[] {
  const isIterable = typeof list === 'object' && list !== null && Symbol.iterator in list;
  return isIterable ? [...(list as Iterable<unknown>)] : [];
}
