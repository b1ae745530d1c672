import { isDate } from '../values/built-ins.js';
import type { Conventions } from './conventions.js';
import { dateText } from './moment.js';
import { valueText } from './value-text.js';

/** A value as text that `bind` reads back under the same conventions. */
export function textOf(value: unknown, conventions: Conventions): string {
  if (typeof value === 'string') return value;
  if (typeof value === 'number') return numberText(value, conventions);
  if (!isDate(value)) return valueText(value);
  return conventions.writeDate?.(value) ?? dateText(value);
}

/** A number as `parseNumber` reads it back under the same conventions. */
export function numberText(value: number, { decimal }: Conventions): string {
  // It spells a fraction as `String` does, without filling the engine's long-lived cache of number texts.
  const text = value % 1 ? JSON.stringify(value) : `${value}`;
  return decimal === ',' ? text.replace('.', ',') : text;
}
