import type { Conventions } from '../../text/conventions.js';
import { parseNumber } from '../../text/parse-number.js';
import type { Control } from './controls.js';

/** Digits that were typed with a dot for their thousands, which the control took for its decimal point. */
const GROUPED = /^-?[1-9]\d{0,2}\.\d{3}$/;

/**
 * Lets a number control take the decimal comma of the form's locale, on `beforeinput`. The control follows the
 * browser's language, and in English it would drop the comma of `1,5`. Every browser takes a point.
 */
export function acceptDecimalComma(control: Control, event: InputEvent, conventions: Conventions): void {
  const { data } = event;
  if (control.type !== 'number' || conventions.decimal !== ',' || !data?.includes(',')) return;
  let text = data.replaceAll(',', '.');
  const number = parseNumber(data, conventions);
  if (typeof number === 'number' && data.includes('.')) text = String(number);
  if (data === ',' && GROUPED.test(control.value)) {
    text = `${control.value.replace('.', '')}.`;
    (control as HTMLInputElement).select();
  }
  // A number control has no selection to edit by, and only this command types at its caret.
  const wasTyped = control.ownerDocument.execCommand('insertText', false, text);
  if (wasTyped) event.preventDefault();
}
