import type { Conventions } from '../../text/conventions.js';
import { DAY, isoDay } from '../../text/moment.js';
import { textOf } from '../../text/text-of.js';
import { isDate } from '../../values/built-ins.js';
import { hasLineBreak, withBreaksOf } from './kept-breaks.js';
import { firstDayOf, isPeriod, periodOf } from './periods.js';

// The text that a control of some type shows, and what its text means. There is no DOM and no schema in here.

/** What a control of dates or times must know about its field. */
export interface TimeShape {
  /** Whether the field holds a date, as a `Date` or as text. */
  readonly holdsDate: boolean;
  /** Whether the field holds a moment, which is shown in local time, rather than the reading of a clock. */
  readonly isInstant: boolean;
  /** For a time of day that must have seconds, the digits after them. */
  readonly precision?: number | undefined;
}

/** Browsers and authors write the values of most controls one way, whatever the person's locale. */
export const FIXED: Conventions = { decimal: '.' };
const TYPED_FREELY = /^(text|textarea|search|tel|url|email|password)$/;
const ZONED = /T.*(Z|[+-]\d\d:\d\d)$/;
const STARTS_WITH_DAY = /^\d{4}-\d\d-\d\d/;
const DAY_AND_CLOCK = /^(\d{4}-\d\d-\d\d)[T ](.+)$/;

/** How a control's text is written, or `undefined` if that is the form's locale. */
export function conventionsOfControl(type: string): Conventions | undefined {
  return TYPED_FREELY.test(type) ? undefined : FIXED;
}

/** A control withholds text that it cannot read, and says only that there is some. This is the issue for it. */
export function badInputMessage(type: string): string {
  return type === 'number' ? 'This is not a number.' : 'This is not complete.';
}

/** What a control shows for a field. */
export function controlText(type: string, field: { value: unknown; text: string }, shape: TimeShape): string {
  return TYPED_FREELY.test(type) ? field.text : fixedText(type, field.value, shape);
}

/** A value as a control of this type wants it, in `value`, `min` or `max`. */
export function fixedText(type: string, value: unknown, shape: TimeShape): string {
  if (isPeriod(type)) {
    const day = fixedText('date', value, shape);
    return STARTS_WITH_DAY.test(day) ? periodOf(type, day) : day;
  }
  const time = timeOf(value);
  if (type === 'date' && time !== undefined) return isoDay({ time, offset: 0 });
  const text = textOf(value, FIXED);
  if (type === 'date') return text.replace(DAY_AND_CLOCK, '$1');
  if (type !== 'datetime-local' && type !== 'time') return text;
  const clockOnly = type === 'time' ? text.replace(DAY_AND_CLOCK, '$2') : text;
  // A control shows nothing at all for a time that is finer than milliseconds.
  if (time === undefined) return clockOnly.replace(/(\.\d{3})\d+$/, '$1');
  const offset = shape.isInstant ? new Date(time).getTimezoneOffset() * -60_000 : 0;
  const clock = new Date(time + offset).toISOString().replace(/(:00)?\.000Z$|Z$/, '');
  return type === 'time' ? clock.split('T')[1]! : clock;
}

/**
 * What a control's text stands for, ready to be converted. What the control does not show, such as the time of a
 * date, is kept from `given`: the last value that the field had from elsewhere. That is not its present value, as a
 * date is blank while it is being typed.
 */
export function entryOfText(type: string, text: string, shape: TimeShape, given: unknown): unknown {
  if (text === '') return text;
  if (hasLineBreak(given)) return withBreaksOf(given, type, text);
  if (isPeriod(type)) {
    const wantsDay = shape.holdsDate || (typeof given === 'string' && STARTS_WITH_DAY.test(given));
    return wantsDay ? firstDayOf(type, text) : text;
  }
  if (type === 'date') return withTimeOf(given, text, shape);
  if (type !== 'datetime-local' && type !== 'time') return text;
  const isMoment = timeOf(given) !== undefined;
  // When the clocks go back, one text stands for two moments.
  if (isMoment && fixedText(type, given, shape) === text) return given;
  if (type === 'datetime-local') return shape.isInstant ? localMoment(text) : text;
  const isLocalText = shape.isInstant && typeof given === 'string' && DAY_AND_CLOCK.test(given);
  if (!isMoment && !isLocalText) return withSeconds(text, shape.precision);
  const [day] = fixedText('datetime-local', given, shape).split(/[T ]/);
  return shape.isInstant ? localMoment(`${day}T${text}`) : `${day}T${text}Z`;
}

function withTimeOf(given: unknown, day: string, { isInstant }: TimeShape): unknown {
  const time = timeOf(given);
  if (time === undefined) {
    const clock = typeof given === 'string' ? DAY_AND_CLOCK.exec(given)?.[2] : undefined;
    if (clock === undefined) return day;
    return isInstant ? localMoment(`${day}T${clock}`) : `${day}T${clock}`;
  }
  const sinceMidnight = time - Math.floor(time / DAY) * DAY;
  const moved = new Date(Date.parse(`${day}T00:00Z`) + sinceMidnight);
  return sinceMidnight === 0 || Number.isNaN(moved.getTime()) ? day : moved;
}

/** `new Date` reads a time without a zone as local. */
function localMoment(text: string): Date | string {
  const date = new Date(text);
  return Number.isNaN(date.getTime()) ? text : date;
}

/** A time control leaves out the zeros at its end. */
function withSeconds(text: string, precision: number | undefined): string {
  if (precision === undefined) return text;
  const [clock = '', fraction = ''] = text.split('.');
  const digits = fraction.replace(/0+$/, '').padEnd(precision, '0');
  return clock.padEnd('00:00:00'.length, ':00') + (digits && `.${digits}`);
}

/** The time of a `Date`, or of ISO text that has a zone. */
export function timeOf(value: unknown): number | undefined {
  const isMoment = isDate(value) || (typeof value === 'string' && ZONED.test(value));
  const time = isMoment ? new Date(value).getTime() : Number.NaN;
  return Number.isNaN(time) ? undefined : time;
}
