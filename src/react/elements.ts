import { inputModeOf } from '../form/controls/control-type.js';
import { type Control, isBox, isCustom, isSelect } from '../form/controls/controls.js';
import type { Model } from '../schema/model/model.js';

// What is asked of, and done to, an element that React has made.

/** Whether someone filled in a control that came from a server, before React took it over. */
export function wasFilledIn(control: Control): boolean {
  if (isCustom(control) || isSelect(control) || control.type === 'range') return false;
  const input = control as HTMLInputElement;
  if (isBox(input))
    return input.checked !== input.defaultChecked && (input.checked || input.type !== 'radio');
  if (input.type === 'file') return input.value !== '';
  if (input.value === input.defaultValue) return false;
  // A control tidies what it is given, as by dropping line breaks.
  const untouched = input.cloneNode() as HTMLInputElement;
  untouched.value = input.defaultValue;
  return untouched.value !== input.value;
}

/** Takes or gives up the focus without telling the page's listeners. */
export function moveFocusQuietly(control: Control, move: 'focus' | 'blur'): void {
  const hide = (event: Event): void => event.stopPropagation();
  const listening = new AbortController();
  for (const type of ['blur', 'focusout', 'focus', 'focusin'])
    control.ownerDocument.defaultView?.addEventListener(type, hide, {
      capture: true,
      signal: listening.signal,
    });
  control[move]();
  listening.abort();
}

/** Sets the attributes that a number needs, unless the user has. As props, they would hide the user's own. */
export function addNumberHints(control: Control, model: Model): void {
  if (control.localName !== 'input' || model.type !== 'leaf') return;
  const { step, isInteger } = model.limits;
  // Without a step, a browser refuses to submit a fraction.
  if (control.type === 'number' && !control.hasAttribute('step'))
    control.setAttribute('step', String(step ?? (isInteger ? 1 : 'any')));
  const inputMode = inputModeOf(control.type, model);
  if (inputMode && !control.hasAttribute('inputmode')) control.setAttribute('inputmode', inputMode);
}
