import type { Conventions } from '../../text/conventions.js';
import { textOf } from '../../text/text-of.js';
import { controlText, FIXED } from './control-text.js';
import {
  type Control,
  hasBadInput,
  holdsOneItem,
  isBox,
  isCustom,
  isNeverBlank,
  isSelect,
  typeOf,
} from './controls.js';
import { forgetComma } from './decimal-comma.js';
import type { FieldShape } from './field-shape.js';
import { itemsOf } from './read-control.js';

export interface Shown {
  readonly value: unknown;
  /** For a control in which one types freely. */
  readonly text: string;
}

export interface ShowOptions {
  /** Makes the value also what the browser's own reset puts there. */
  asDefault?: boolean;
  /** The control that the value was typed in, which keeps its text. */
  except?: Control;
}

/** Shows a field in the controls that share its name. */
export function showInControls(
  controls: readonly Control[],
  shape: FieldShape,
  field: Shown,
  conventions: Conventions,
  options: ShowOptions = {},
): void {
  const items = shape.isList ? itemsOf(field.value) : [field.value];
  const isChosen = chooser(shape, items);
  controls.forEach((control, at) => {
    if (control === options.except) return;
    if (shape.isList && holdsOneItem(control)) {
      const item = { value: items[at], text: textOf(items[at], conventions) };
      const itemShape = { ...shape, isList: false };
      showInControls([control], itemShape, item, conventions, options);
    } else if (isSelect(control)) {
      showInSelect(control, isChosen, options);
    } else if (isBox(control)) {
      const box = control as HTMLInputElement;
      const isSwitch = typeOf(box) === 'checkbox' && shape.isBoolean && !shape.isList;
      box.checked = isSwitch ? isSwitchedOn(field.value, shape) : isChosen(box.value);
      if (options.asDefault && !isCustom(box)) box.defaultChecked = box.checked;
    } else if (isCustom(control)) {
      showInCustom(control, shape, field);
    } else if (control.type === 'file') {
      showFiles(control as HTMLInputElement, items);
    } else {
      showText(control as HTMLInputElement, textToShow(typeOf(control), field, shape), options);
    }
  });
}

/** Whether the checkbox of a yes-or-no field is checked. */
export function isSwitchedOn(value: unknown, shape: FieldShape): boolean {
  const submitted = valueOrDefault(value, shape);
  return shape.booleanText ? shape.booleanText.isYes(submitted) : submitted === true;
}

/** The `value` of a control that shows its field as text. */
export function textToShow(type: string, field: Shown, shape: FieldShape): string {
  if (!isNeverBlank(type)) return controlText(type, field, shape);
  const text = textOf(valueOrDefault(field.value, shape), FIXED);
  if (type !== 'color') return text;
  // A colour control shows black for all but six digits.
  return text.replace(/^#(\w)(\w)(\w)$/, '#$1$1$2$2$3$3').toLowerCase() || '#000000';
}

function valueOrDefault(value: unknown, { getDefault }: FieldShape): unknown {
  return value === undefined ? getDefault?.() : value;
}

/** The text by which a value and an option are matched. */
export function choiceKey(value: unknown): string | undefined {
  return value == null ? undefined : textOf(value, FIXED);
}

function chooser(shape: FieldShape, items: readonly unknown[]): (option: string) => boolean {
  let keys: Set<string | undefined> | undefined;
  return (option) => {
    if (option === '') return !shape.isList && (items[0] == null || items[0] === '');
    keys ??= new Set(items.map(choiceKey));
    const key = choiceKey(shape.meaningOf(option));
    return key !== undefined && keys.has(key);
  };
}

function showInSelect(
  select: HTMLSelectElement,
  isChosen: (option: string) => boolean,
  { asDefault }: ShowOptions,
): void {
  const options = [...select.options];
  const chosen = options.map((option) => isChosen(option.value));
  options.forEach((option, at) => {
    if (asDefault) option.defaultSelected = chosen[at]!;
    option.selected = chosen[at]!;
  });
  if (!chosen.includes(true)) select.selectedIndex = -1;
}

function showFiles(input: HTMLInputElement, files: readonly unknown[]): void {
  const transfer = new DataTransfer();
  for (const file of files) if (file instanceof File) transfer.items.add(file);
  input.files = transfer.files;
}

/** A custom element gets what it seems to hold: a list, text, or else the value itself. */
function showInCustom(control: Control, shape: FieldShape, field: Shown): void {
  if (!('value' in (control as Element))) return;
  const held: unknown = control.value;
  let next = field.value ?? null;
  if (Array.isArray(held)) next = itemsOf(field.value);
  else if (typeof held === 'string') next = controlText(typeOf(control), field, shape);
  // A member that has only a getter is left as it is.
  if (!Object.is(held, next)) Reflect.set(control, 'value', next);
}

function showText(input: HTMLInputElement, text: string, { asDefault }: ShowOptions): void {
  if (asDefault) input.defaultValue = text;
  if (text !== input.value || !input.matches(':focus')) forgetComma(input);
  if (input.value === text && !hasBadInput(input)) return;
  const { selectionStart, selectionEnd } = input;
  const wasAtEnd = selectionStart === input.value.length;
  input.value = text;
  // Setting `value` sends the caret to the end, which would fight a listener that tidies text as it is typed.
  if (selectionStart !== null && !wasAtEnd && input.matches(':focus'))
    input.setSelectionRange(selectionStart, selectionEnd);
  // Unless a step is stated, a browser refuses to submit a time that has seconds.
  const isTime = input.type === 'time' || input.type === 'datetime-local';
  if (isTime && input.step === '' && input.validity.stepMismatch) input.step = 'any';
}
