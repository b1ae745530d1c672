import { convertInput } from '../../schema/bind/bind-input.js';
import { InputNode } from '../../schema/bind/input-node.js';
import type { Model } from '../../schema/model/model.js';
import type { Conventions } from '../../text/conventions.js';
import { isoDay } from '../../text/moment.js';
import { textOf } from '../../text/text-of.js';
import { isDate } from '../../values/built-ins.js';

// Reading and writing one kind of control at a time.

export type Control = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

/** Browsers and authors write the values of these controls one way, whatever the person's locale. */
const FIXED: Conventions = { decimal: '.' };
const TYPED_FREELY = /^(text|textarea|search|tel|url|email|password)$/;

export function isControl(element: unknown): element is Control {
  const { localName, type } = element as Control;
  return /^(input|select|textarea)$/.test(localName) && !/^(submit|reset|button|image)$/.test(type);
}

export interface Reading {
  entry: unknown;
  conventions: Conventions | undefined;
  textIssue: string | undefined;
}

/** What the controls that share a name hold. `source` is the one that changed. */
export function readControls(controls: readonly Control[], source: Control, model: Model): Reading {
  const conventions = TYPED_FREELY.test(source.type) ? undefined : FIXED;
  return { entry: entryOf(controls, source, model), conventions, textIssue: textIssueOf(source) };
}

/** A control withholds text that it cannot read, and says only that there is some. */
function textIssueOf({ type, validity }: Control): string | undefined {
  if (!validity.badInput) return undefined;
  return type === 'number' ? 'This is not a number.' : 'This is not complete.';
}

function entryOf(controls: readonly Control[], source: Control, model: Model): unknown {
  if (model.type === 'list') return controls.flatMap((control) => entriesOf(control, itemModelOf(model)));
  if (source.type === 'checkbox' && isBoolean(model)) return (source as HTMLInputElement).checked;
  const sources = source.type === 'radio' ? controls : [source];
  return sources.flatMap((control) => entriesOf(control, model))[0] ?? '';
}

function entriesOf(control: Control, model: Model): unknown[] {
  const input = control as HTMLInputElement;
  if (control.localName === 'select')
    return Array.from((control as HTMLSelectElement).selectedOptions, (option) => option.value);
  if (isBox(control)) return input.checked ? [input.value] : [];
  if (control.type === 'file') return [...input.files!];
  // `new Date` reads a time without a zone as local.
  if (control.type === 'datetime-local' && control.value && isInstant(model))
    return [new Date(control.value)];
  return [control.value];
}

export interface ShowOptions {
  /** Makes the value also what the browser's own reset puts there. */
  asDefault?: boolean;
}

export function showInControl(
  control: Control,
  model: Model,
  value: unknown,
  text: string,
  { asDefault }: ShowOptions,
): void {
  const input = control as HTMLInputElement;
  const values = model.type === 'list' && value != null ? [...(value as Iterable<unknown>)] : [value];
  const isChosen = (option: string): boolean => {
    if (option === '') return model.type !== 'list' && (value == null || value === '');
    const { value: meant, issues } = convertInput(itemModelOf(model), new InputNode(option), {
      conventions: FIXED,
    });
    return (
      issues.length === 0 &&
      values.some((item) => item != null && textOf(item, FIXED) === textOf(meant, FIXED))
    );
  };

  if (control.localName === 'select') {
    const select = control as HTMLSelectElement;
    const options = [...select.options];
    const chosen = options.map((option) => isChosen(option.value));
    options.forEach((option, at) => {
      if (asDefault) option.defaultSelected = chosen[at]!;
      option.selected = chosen[at]!;
    });
    if (!chosen.includes(true)) select.selectedIndex = -1;
  } else if (isBox(control)) {
    input.checked = control.type === 'checkbox' && isBoolean(model) ? value === true : isChosen(input.value);
    if (asDefault) input.defaultChecked = input.checked;
  } else if (control.type === 'file') {
    const transfer = new DataTransfer();
    for (const file of values) if (file instanceof File) transfer.items.add(file);
    input.files = transfer.files;
  } else {
    const shown = TYPED_FREELY.test(control.type) ? text : fixedText(control.type, value, model);
    if (asDefault) input.defaultValue = shown;
    if (control.value !== shown || control.validity.badInput) replaceText(input, shown);
  }
}

/** A value as a control of this type wants it, in `value`, `min` or `max`. */
export function fixedText(type: string, value: unknown, model: Model): string {
  const isMoment = isDate(value) || (typeof value === 'string' && /T.*(Z|[+-]\d\d:\d\d)$/.test(value));
  const time = isMoment ? new Date(value).getTime() : Number.NaN;
  if (Number.isNaN(time)) return textOf(value, FIXED);
  if (type === 'date') return isoDay({ time, offset: 0 });
  if (type !== 'datetime-local') return textOf(value, FIXED);
  const offset = isInstant(model) ? new Date(time).getTimezoneOffset() * -60_000 : 0;
  return new Date(time + offset).toISOString().replace(/(:00)?\.000Z$|Z$/, '');
}

/** Setting `value` sends the caret to the end, which would fight a listener that tidies text as it is typed. */
function replaceText(input: HTMLInputElement, text: string): void {
  const { selectionStart, selectionEnd } = input;
  const wasAtEnd = selectionStart === input.value.length;
  input.value = text;
  if (selectionStart !== null && !wasAtEnd && input.matches(':focus'))
    input.setSelectionRange(selectionStart, selectionEnd);
}

/** The model of a list's items. Any other model stands for itself. */
export function itemModelOf(model: Model): Model {
  return (model.type === 'list' && model.rest()) || model;
}

export function isBox(control: Control): boolean {
  return control.type === 'checkbox' || control.type === 'radio';
}

function isBoolean(model: Model): boolean {
  return model.type === 'leaf' && model.kind === 'boolean';
}

/** Whether a field holds a moment, rather than the reading of a clock. */
function isInstant(model: Model): boolean {
  return (
    model.type === 'leaf' && model.kind === 'date' && !model.limits.isLocal && model.limits.format !== 'date'
  );
}
