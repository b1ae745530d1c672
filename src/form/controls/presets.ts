import type { Segment } from '../../path/segment.js';
import { readPath } from '../../resolver/read.js';
import { isRequired } from '../../schema/model/model.js';
import type { FormState } from '../state/create-form.js';
import { removePlain } from '../state/write-plain.js';
import { mayBeUnanswered, pickedOption } from './choices.js';
import { type Control, isSelect } from './controls.js';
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
  const [first] = controls as [Control];
  const { entry, conventions } = readControls(controls, first, shapeOf(store.modelAt(path)!));
  if (isEmpty(entry)) return;
  const { value, touched, dirty } = fields.at(path);
  const isChosen = !isSelect(first) || pickedOption(first) !== undefined;
  const holdsOnlyDefault = isFirstScan && !dirty && readPath(store.passedValues, path) === undefined;
  const mayReplace = value === undefined || (holdsOnlyDefault && (isChosen || isEmpty(value)));
  if (touched || !mayReplace) return;
  const isPristine = store.values === store.initial;
  store.enter(path, entry, { conventions, isPreset: true });
  if (isFirstScan && isPristine) store.rebase();
}

/** A required boolean starts as `false`, for a checkbox. In radios or a select, that would answer for the person. */
export function leaveUnanswered(
  { store }: FormState,
  path: readonly Segment[],
  controls: readonly Control[],
): void {
  const isFilledIn = readPath(store.initial, path) === false && readPath(store.passedValues, path) == null;
  if (!isFilledIn || controls.length === 0 || !mayBeUnanswered(controls)) return;
  const model = store.modelAt(path);
  const isEntered = store.statuses.find(path)?.value?.entry !== undefined;
  if (!model || !isRequired(model) || readPath(store.values, path) !== false || isEntered) return;
  const isPristine = store.values === store.initial;
  if (!isPristine) store.initial = removePlain(store.initial, path);
  store.set(path, undefined);
  if (isPristine) store.rebase();
}

function isEmpty(value: unknown): boolean {
  return (
    value == null ||
    value === false ||
    value === '' ||
    (Array.isArray(value) && value.every((item) => item === ''))
  );
}
