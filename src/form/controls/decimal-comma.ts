import { quote } from '../../basics/quote.js';
import type { Conventions } from '../../text/conventions.js';
import { parseNumber } from '../../text/parse-number.js';
import type { Control } from './controls.js';

/** Digits whose point may have been meant to mark their thousands. */
const GROUPED = /^-?[1-9]\d{0,2}\.\d{3}$/;

/** The controls whose point was typed as a comma, with no locale to say what that means, and how many were typed. */
const commas = new WeakMap<Control, 'one' | 'several'>();

/**
 * Lets a number control take a decimal comma, on `beforeinput`, unless the form's locale has a point. The control
 * follows the browser's language, and in English it would drop the comma of `1,5`. Every browser takes a point.
 */
export function acceptDecimalComma(control: Control, event: InputEvent, conventions: Conventions): void {
  const { data } = event;
  if (control.type !== 'number' || conventions.decimal === '.' || !data || !/[.,]/.test(data)) return;
  const hadComma = commas.has(control) && control.value.includes('.');
  // A second mark shows that the first stood for thousands.
  const endsGroup = hadComma ? /\.\d{3}$/.test(control.value) : data === ',' && GROUPED.test(control.value);
  const isRegrouped = endsGroup && data.length === 1;
  const number = data.includes(',') ? parseNumber(data, conventions) : undefined;
  commas.delete(control);
  if (!data.includes(',') && !isRegrouped) return;

  if (conventions.decimal === undefined && data.includes(',') && typeof number !== 'number') {
    const isSeveral = (hadComma && data === ',') || /[.,].*[.,]/.test(data);
    commas.set(control, isSeveral ? 'several' : 'one');
  }
  let text = data.replaceAll(',', '.');
  if (typeof number === 'number' && /[.,].*[.,]/.test(data)) text = String(number);
  if (isRegrouped) {
    text = `${control.value.replace('.', '')}.`;
    (control as HTMLInputElement).select();
  }
  // A number control has no selection to edit by, and only this command types at its caret.
  const wasTyped = control.ownerDocument.execCommand('insertText', false, text);
  if (wasTyped) event.preventDefault();
}

/** The issue of a number whose comma could as well mark thousands, as in `1,234`. */
export function commaIssue(control: Control): string | undefined {
  const count = commas.get(control);
  const { value } = control;
  if (count === undefined || !value.includes('.')) return undefined;
  if (count === 'several') return 'Type this number without marks for its thousands.';
  const isCommaAtHome = (1.5).toLocaleString(navigator.language).includes(',');
  if (isCommaAtHome || !GROUPED.test(value)) return undefined;
  return `${quote(value.replace('.', ','))} could be ${value.replace('.', '')} or ${value}. Type it again without a comma.`;
}

export function forgetComma(control: Control): void {
  commas.delete(control);
}
