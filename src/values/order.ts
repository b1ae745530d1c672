import { isBoxed, isDate } from './built-ins.js';
import { primitiveOf } from './json-form.js';

/** The text of a value such as an id, which sorts letter by letter rather than as words do. */
interface Code {
  readonly code: string;
}

/** A value as it is ordered. A missing one, `NaN` and an invalid date have none. */
export type SortValue = number | bigint | string | Code;

export function sortValueOf(value: unknown): SortValue | undefined {
  if (typeof value === 'number') return Number.isNaN(value) ? undefined : value;
  if (typeof value === 'string' || typeof value === 'bigint') return value;
  return sortValueOfOther(value);
}

/** It stands apart so that the engine can inline the usual cases in a comparison. */
function sortValueOfOther(value: unknown): SortValue | undefined {
  if (value == null || typeof value === 'symbol') return undefined;
  return typeof value === 'object' && !isDate(value) ? sortValueOfObject(value) : sortValueOf(Number(value));
}

/** A decimal or a library's date sorts as the number that it stands for. Any other object ties with its like. */
function sortValueOfObject(value: object): SortValue | undefined {
  if (isBoxed(value)) return sortValueOf(value.valueOf());
  const primitive = primitiveOf(value);
  if (primitive === undefined) return { code: '' };
  if (typeof primitive !== 'string') return sortValueOf(primitive);
  if (/^-?(0|[1-9]\d{0,22})(\.\d+)?(e[+-]\d+)?$/.test(primitive))
    return primitive.includes('.') || primitive.includes('e') ? Number(primitive) : BigInt(primitive);
  const time = /^\d{4}-\d\d-\d\dT.*(Z|[+-]\d\d:\d\d)/.exec(primitive)?.[0];
  return time ? Date.parse(time) : { code: primitive };
}

/** Where a column mixes them, numbers come before text, and text before other objects. */
export function compareSortValues(a: SortValue, b: SortValue, collator: Intl.Collator): number {
  if (typeof a === 'number' && typeof b === 'number') return a < b ? -1 : Number(a > b);
  if (typeof a === 'string' && typeof b === 'string') return a === b ? 0 : collator.compare(a, b);
  if (rankOf(a) !== rankOf(b)) return rankOf(a) - rankOf(b);
  const [first, second] = typeof a === 'object' ? [a.code, (b as Code).code] : [a, b];
  return Number(first > second) - Number(first < second);
}

function rankOf(value: SortValue): number {
  if (typeof value === 'object') return 2;
  return typeof value === 'string' ? 1 : 0;
}
