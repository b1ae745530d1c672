import { kindOf } from '../kinds/kind-of.js';
import { Numeral } from '../path/numeral.js';
import { isDate } from '../values/built-ins.js';
import { primitiveOf } from '../values/json-form.js';

const ISO_DATE = /^(\d{4}-\d\d-(\d\d))(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(Z|[+-]\d\d:\d\d)?)?$/;
/** Digits after a leading zero are an id, and no amount. */
const AMOUNT = /^-?(?!0\d)\d/;

/** Below zero if `a` comes before `b`, and zero if they are level. It is `NaN` for values that have no order. */
export function orderOf(a: unknown, b: unknown): number {
  if (typeof a === 'number' && typeof b === 'number') return a === b ? 0 : a - b;
  if (typeof a === 'string' && typeof b === 'string') return textOrder(a, b);
  if (a == null || b == null) return Number.NaN;
  if (isDate(a) || isDate(b)) return timeOf(standInFor(a)) - timeOf(standInFor(b));
  if (isValueObject(a) || isValueObject(b)) return standInOrder(standInFor(a), standInFor(b));
  // A double has lost its last digits already, so those of the literal cannot count.
  if (typeof a === 'number' && b instanceof Numeral) return orderOf(a, b.rounded);
  if (typeof b === 'number' && a instanceof Numeral) return orderOf(a.rounded, b);
  return typeof a === 'string' || typeof b === 'string' ? Number.NaN : amountOrder(a, b);
}

/** Whether this may stand for a primitive, as a decimal or an id does. */
function isValueObject(value: unknown): value is object {
  return typeof value === 'object' && !(value instanceof Numeral) && kindOf(value) === 'leaf';
}

function standInFor(value: unknown): unknown {
  return isValueObject(value) && !isDate(value) ? primitiveOf(value) : value;
}

/** The text of a value object may spell an amount or a time. */
function standInOrder(a: unknown, b: unknown): number {
  const byAmount = amountOrder(a, b);
  if (!Number.isNaN(byAmount) || typeof a !== 'string' || typeof b !== 'string') return byAmount;
  const byTime = timeOf(a) - timeOf(b);
  return Number.isNaN(byTime) ? textOrder(a, b) : byTime;
}

function amountOrder(a: unknown, b: unknown): number {
  const [first, second] = [numeralOf(a), numeralOf(b)];
  if (first && second) return first.compare(second);
  if (first && isInfinite(b)) return -b;
  return second && isInfinite(a) ? a : Number.NaN;
}

function numeralOf(value: unknown): Numeral | undefined {
  if (value instanceof Numeral) return value;
  if (typeof value === 'string') return AMOUNT.test(value) ? Numeral.parse(value) : undefined;
  return typeof value === 'number' || typeof value === 'bigint' ? Numeral.parse(String(value)) : undefined;
}

function isInfinite(value: unknown): value is number {
  return typeof value === 'number' && Math.abs(value) === Number.POSITIVE_INFINITY;
}

/** Text without a zone is in UTC, so that a filter means the same on every machine. */
function timeOf(value: unknown): number {
  if (isDate(value)) return value.getTime();
  const [, date, day, time = '00:00', zone = 'Z'] = (typeof value === 'string' && ISO_DATE.exec(value)) || [];
  // `Date` would take 30 February for a day in March.
  if (!date || new Date(date).getUTCDate() !== Number(day)) return Number.NaN;
  return Date.parse(`${date}T${time}${zone}`);
}

/** By code points, where `<` goes by UTF-16 units. */
function textOrder(a: string, b: string): number {
  const shared = Math.min(a.length, b.length);
  for (let at = 0; at < shared; at++)
    if (a.charCodeAt(at) !== b.charCodeAt(at)) return a.codePointAt(at)! - b.codePointAt(at)!;
  return a.length - b.length;
}
