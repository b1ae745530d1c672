import { quote } from '../../basics/quote.js';
import { isoTime } from '../../text/clock.js';
import { type Conventions, NEUTRAL } from '../../text/conventions.js';
import { withPlainLineBreaks } from '../../text/line-breaks.js';
import { DAY, dateText, isoDay, type Moment } from '../../text/moment.js';
import { parseDate } from '../../text/parse-date.js';
import { parseBigInt, parseNumber } from '../../text/parse-number.js';
import type { TimeZone } from '../../text/time-zone.js';
import { isNot, ValueIssue } from '../../text/value-issue.js';
import { isDate } from '../../values/built-ins.js';
import type { LeafModel, Limits } from '../model/model.js';
import { defOf } from '../zod.js';
import { matchBoolean, matchOption } from './match-option.js';

/** Turns text that is not blank into the value that a leaf asks for, or gives a `ValueIssue`. */
export function convertLeaf(model: LeafModel, input: unknown, conventions: Conventions): unknown {
  if (typeof input !== 'string') return convertValue(model, input, conventions);
  switch (model.kind) {
    case 'number':
      return parseNumber(input, conventions, model.limits.isInteger === true);
    case 'bigint':
      return parseBigInt(input, conventions);
    case 'boolean':
      return matchBoolean(model, input, conventions);
    case 'enum':
      return model.options!.includes(input) ? input : matchOption(model, input, conventions);
    case 'date': {
      const { readDate } = conventions;
      if (!readDate && model.limits.pattern?.test(input)) return input;
      const moment = readDate ? readDate(input) : parseDate(input, conventions);
      return moment instanceof ValueIssue
        ? moment
        : fromMoment(moment, model.limits, input, conventions.timeZone);
    }
    case 'string':
      if (model.limits.format === 'time' && model.limits.pattern) return isoTime(input, model.limits.pattern);
      // A parsed post cannot be told from JSON, whose text must stay as it is if it can.
      return conventions.mayBePosted && input.length > Number(model.limits.max)
        ? withPlainLineBreaks(input)
        : input;
    default:
      return input;
  }
}

/** A value of another simple type, such as a number cell for a string field, converts through its text. */
function convertValue(model: LeafModel, value: unknown, conventions: Conventions): unknown {
  const { serialTime, timeZone } = conventions;
  const { kind, limits } = model;
  const type = typeof value;
  if (type === kind || kind === 'unknown' || model.options?.includes(value)) return value;
  if (type === 'number' && kind === 'date' && conventions.hasDigitDates)
    return convertLeaf(model, String(value as number), conventions);
  const isTime = limits.format === 'time';
  // A workbook's 0 stands for no day.
  if (type === 'number' && serialTime && (isTime || (kind === 'date' && value !== 0))) {
    const date = new Date(serialTime(value as number));
    if (!Number.isNaN(date.getTime())) return convertValue(model, date, conventions);
  }
  // As zod reads it, in milliseconds since 1970.
  if (type === 'number' && kind === 'date' && !serialTime && defOf(model.inner).coerce)
    return new Date(value as number);
  // zod knows only the dates of its own realm.
  if (isDate(value) && !(value instanceof Date)) return convertValue(model, new Date(value), conventions);
  if (value instanceof Date) {
    const time = value.getTime();
    if (Number.isNaN(time)) return value;
    // A workbook's date is what a clock showed. Any other Date is a moment already.
    if (kind === 'date' && serialTime && timeZone)
      return fromMoment({ time, offset: 0 }, limits, dateText(value), timeZone);
    if (kind === 'date' && !limits.format) return value;
    if (isTime) return value.toISOString().slice(-13, time % 1000 === 0 ? -5 : -1);
    return kind === 'date'
      ? fromMoment({ time, offset: 0, hasZone: time % DAY !== 0 }, limits, dateText(value), undefined)
      : convertLeaf(model, dateText(value), NEUTRAL);
  }
  if (type !== 'number' && type !== 'bigint' && type !== 'boolean') return value;
  const text = String(value as number);
  if (type === 'number' && Math.abs(value as number) > Number.MAX_SAFE_INTEGER)
    return new ValueIssue('inexact', `${quote(text)} has lost digits as a number. Give it as text.`);
  return Number.isNaN(value) ? isNot(text, 'a value') : convertLeaf(model, text, { decimal: '.', timeZone });
}

/** A Date, or the ISO text that `z.iso.date()` or `z.iso.datetime()` takes. */
function fromMoment(
  moment: Moment,
  { format, precision, isLocal }: Limits,
  text: string,
  timeZone: TimeZone | undefined,
): unknown {
  if (format === 'date')
    return (moment.time + moment.offset) % DAY === 0 ? isoDay(moment) : isNot(text, 'a day without a time');
  const isInZone = timeZone !== undefined && !moment.hasZone && !isLocal;
  const date = new Date(isInZone ? timeZone.timeOfClock(moment.time) : moment.time);
  if (Number.isNaN(date.getTime())) return isNot(text, 'a date that exists');
  if (format === undefined) return date;
  const iso = withPrecision(date.toISOString(), precision);
  // A time that was written without a zone stays without one, where the schema allows that.
  if (!isLocal || moment.hasZone) return iso;
  return iso.replace(precision == null ? /(\.000)?Z$/ : /Z$/, '');
}

/** Only zeros are cut. Text with more than the schema has room for fails its check. */
function withPrecision(iso: string, precision: Limits['precision']): string {
  if (precision == null) return iso;
  if (precision === -1) return iso.replace(':00.000Z', 'Z');
  return iso
    .replace(/\.(\d+)Z/, (_, digits: string) => `.${digits.replace(/0+$/, '').padEnd(precision, '0')}Z`)
    .replace('.Z', 'Z');
}
