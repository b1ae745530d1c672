import { valueText } from '../reflect/text.js';
import type { Conventions } from './conventions.js';
import { dateText } from './parse-date.js';
import { numberText } from './parse-number.js';

/** A value as text that `bind` reads back under the same conventions. */
export function textOf(value: unknown, conventions: Conventions): string {
  if (typeof value === 'string') return value;
  if (typeof value === 'number') return numberText(value, conventions);
  return value instanceof Date ? dateText(value) : valueText(value);
}
