import type { Segment } from '../../path/segment.js';
import { isRequired } from '../../schema/model/model.js';
import { readData } from '../../schema/model/read-data.js';
import type { FormState } from '../state/create-form.js';
import { everywhere } from '../state/edit-listeners.js';
import { enter } from '../state/enter.js';
import { setValue } from '../state/set-value.js';
import { removePlain } from '../state/write-plain.js';
import { mayBeUnanswered, pickedOption } from './choices.js';
import { type Control, isBox, isCustom, isNeverBlank, isSelect } from './controls.js';
import { readControls } from './read-control.js';
import { shapeOf } from './shape-of.js';

// What controls say about a field before any person has used them.

/** What the page or an autofill put in a control counts, unless the form was given a value. At first, it beats a default. */
export function adoptPreset(
  { store, fields }: FormState,
  path: readonly Segment[],
  controls: readonly Control[],
  { isFirstScan }: { isFirstScan: boolean },
): void {
  const source = controls.find((control) => !isMadeUp(control));
  if (!source) return;
  const model = store.modelAt(path)!;
  const { entry, conventions } = readControls(controls, source, shapeOf(model));
  if (isEmpty(entry)) return;
  const { value, touched, dirty } = fields.at(path);
  const isChosen = controls.some(isChosenIn);
  // A first option or an unchecked box stands only for a field that must have a value.
  const needsValue =
    !model.isOptional && !model.isNullable && readData(store.values, path.slice(0, -1)) != null;
  if (!isChosen && !needsValue) return;
  const holdsOnlyDefault = isFirstScan && !dirty && readData(store.passedValues, path) === undefined;
  const mayReplace = value === undefined || (holdsOnlyDefault && (isChosen || isEmpty(value)));
  if (touched || !mayReplace) return;
  const isPristine = store.values === store.initial;
  enter(store, path, entry, { conventions, isPreset: true });
  if (isFirstScan && isPristine) store.rebase();
}

/** A required boolean starts as `false`, for a checkbox. In radios or a select, that would answer for the person. */
export function leaveUnanswered(
  { store }: FormState,
  path: readonly Segment[],
  controls: readonly Control[],
): void {
  const isFilledIn = readData(store.initial, path) === false && readData(store.passedValues, path) == null;
  if (!isFilledIn || controls.length === 0 || !mayBeUnanswered(controls)) return;
  const model = store.modelAt(path);
  const isEntered = store.statuses.find(path)?.value?.entry !== undefined;
  if (!model || !isRequired(model) || readData(store.values, path) !== false || isEntered) return;
  const isPristine = store.values === store.initial;
  if (!isPristine) store.initial = removePlain(store.initial, path);
  store.edits.apartFrom(everywhere, () => setValue(store, path, undefined));
  if (isPristine) store.rebase();
}

function isChosenIn(control: Control): boolean {
  if (isSelect(control)) return pickedOption(control) !== undefined;
  return !isBox(control) || (control as HTMLInputElement).checked;
}

/** Whether a slider or a colour holds only what the browser has filled in, since it cannot be blank. */
function isMadeUp(control: Control): boolean {
  if (isCustom(control) || !isNeverBlank(control.type) || control.getAttribute('value')) return false;
  if (control.type === 'color') return control.value === '#000000';
  // Until a person or a script has set it, a control's value follows its default.
  const probe = control.cloneNode() as HTMLInputElement;
  const lower = Math.floor(Number(control.value)) - 1;
  probe.step = 'any';
  probe.min = String(lower);
  probe.defaultValue = String(lower);
  return Number(probe.value) === lower;
}

function isEmpty(value: unknown): boolean {
  return (
    value == null ||
    value === false ||
    value === '' ||
    (Array.isArray(value) && value.every((item) => item === ''))
  );
}
