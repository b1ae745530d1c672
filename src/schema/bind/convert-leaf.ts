import { quote } from '../../basics/quote.js';
import { alternatives } from '../../text/alternatives.js';
import { type Conventions, NEUTRAL } from '../../text/conventions.js';
import { withPlainLineBreaks } from '../../text/line-breaks.js';
import { DAY, dateText, isoDay, type Moment } from '../../text/moment.js';
import { parseBoolean } from '../../text/parse-boolean.js';
import { parseDate } from '../../text/parse-date.js';
import { parseBigInt, parseNumber } from '../../text/parse-number.js';
import { timeOfClock } from '../../text/time-zone.js';
import { isNot, ValueIssue } from '../../text/value-issue.js';
import { isDate } from '../../values/built-ins.js';
import type { LeafModel, Limits } from '../model/model.js';
import { defOf } from '../zod.js';

/** Turns text that is not blank into the value that a leaf asks for, or gives a `ValueIssue`. */
export function convertLeaf(model: LeafModel, input: unknown, conventions: Conventions): unknown {
  if (typeof input !== 'string') return convertValue(model, input, conventions);
  switch (model.kind) {
    case 'number':
      return parseNumber(input, conventions, model.limits.isInteger === true);
    case 'bigint':
      return parseBigInt(input, conventions);
    case 'boolean':
      return parseBoolean(input);
    case 'enum':
      return model.options!.includes(input) ? input : matchOption(model, input, conventions);
    case 'date': {
      if (model.limits.pattern?.test(input)) return input;
      const moment = parseDate(input, conventions);
      return moment instanceof ValueIssue
        ? moment
        : fromMoment(moment, model.limits, input, conventions.timeZone);
    }
    case 'string':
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
  const isTime = limits.format === 'time';
  if (type === 'number' && serialTime && (kind === 'date' || isTime)) {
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
  timeZone: string | undefined,
): unknown {
  if (format === 'date')
    return (moment.time + moment.offset) % DAY === 0 ? isoDay(moment) : isNot(text, 'a day without a time');
  const isInZone = timeZone !== undefined && !moment.hasZone && !isLocal;
  const date = new Date(isInZone ? timeOfClock(moment.time, timeZone) : moment.time);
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

function matchOption(model: LeafModel, text: string, conventions: Conventions): unknown {
  const options = model.options!;
  const fold = (value: unknown): string => String(value).trim().normalize('NFKC').toLowerCase();
  const wanted = fold(text);
  const number = options.some((option) => typeof option === 'number')
    ? parseNumber(text, conventions)
    : undefined;
  let matches = options.filter((option) => fold(option) === wanted || option === number);
  if (matches.length > 1 && matches.includes(text.trim())) return text.trim();
  // A TypeScript enum is also known by its members' names.
  if (matches.length === 0)
    matches = Object.entries(defOf(model.inner).entries ?? {}).flatMap(([name, value]) =>
      fold(name) === wanted && options.includes(value) ? [value] : [],
    );
  if (matches.length === 1) return matches[0];
  if (matches.length > 1)
    return new ValueIssue(
      'ambiguous',
      `${quote(text)} could be ${alternatives(matches)}. Write one of them exactly.`,
      { options: matches },
    );
  return new ValueIssue('invalid_value', `${quote(text)} is not ${alternatives(options)}.`);
}
