import { type Control, isBox, isSelect, typeOf } from './controls.js';
import type { FieldShape } from './field-shape.js';
import { choiceKey } from './show-control.js';

// What selects and boxes offer, which a page may change at any time.

/** The keys of all that the controls offer, or `undefined` if one of them takes any value. */
export function offeredBy(controls: readonly Control[], shape: FieldShape): Set<unknown> | undefined {
  const offered = new Set<unknown>();
  for (const control of controls) {
    const isSwitch = typeOf(control) === 'checkbox' && shape.isBoolean;
    if (isSwitch || !(isSelect(control) || isBox(control))) return undefined;
    for (const { value } of isSelect(control) ? control.options : [control])
      offered.add(choiceKey(shape.meaningOf(value)));
  }
  offered.delete(undefined);
  return offered;
}

/** The option that was picked on purpose. A select shows its first one without anyone having chosen it. */
export function pickedOption(select: HTMLSelectElement): HTMLOptionElement | undefined {
  const first = [...select.options].find((option) => !option.disabled);
  return [...select.selectedOptions].findLast(
    (option) => option.value !== '' && (select.multiple || option !== first || option.defaultSelected),
  );
}

/** Whether the controls ask yes or no in a way that can be left unanswered, as a checkbox cannot. */
export function mayBeUnanswered(controls: readonly Control[]): boolean {
  return controls.every((control) =>
    isSelect(control) ? [...control.options].some(({ value }) => value === '') : typeOf(control) === 'radio',
  );
}
