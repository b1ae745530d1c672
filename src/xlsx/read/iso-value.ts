import { DAY } from '../../text/moment.js';
import type { Format } from './formats.js';

const ISO_DATE = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(Z|[+-]\d\d:\d\d)?|Z)?$/;
const ISO_TIME = /^T?(\d\d):([0-5]\d)(?::([0-5]\d(?:\.\d+)?))?Z?$/;
/** Years and months have no fixed length, so there may be none. */
const ISO_DURATION =
  /^-?P(?=.*\d)(?:0+Y)?(?:0+M)?(?:(\d{1,6})D)?(?:T(?:(\d{1,7})H)?(?:(\d{1,9})M)?(?:(\d{1,11}(?:\.\d+)?)S)?)?$/;
/** The days that programs put before a bare time. */
const DAY_ZERO = /^(1899-12-3[01]|1904-01-01)/;

/** What a Strict workbook writes in ISO 8601: a date, or a time or a duration as a number of days. */
export function isoValue(text: string, { kind }: Format): Date | number | undefined {
  const [, day, clock = '00:00', zone = 'Z'] = ISO_DATE.exec(text) ?? [];
  if (!day) return daysIn(text);
  const midnight = new Date(`${day}T00:00Z`);
  const date = new Date(`${day}T${clock.replace(/\.\d+/, '')}${zone}`);
  if (Number.isNaN(date.getTime()) || !midnight.toISOString().startsWith(day)) return undefined;
  const time = date.getTime() + Math.round(Number(/\.\d+/.exec(clock)?.[0] ?? 0) * 1000);
  const isClock = kind === 'time' || kind === 'duration' ? DAY_ZERO.test(day) : day === '1899-12-30';
  return isClock ? (time - midnight.getTime()) / DAY : new Date(time);
}

function daysIn(text: string): number | undefined {
  const time = ISO_TIME.exec(text);
  const parts = time ? ['0', ...time.slice(1)] : ISO_DURATION.exec(text)?.slice(1);
  if (!parts) return undefined;
  const [days, hours, minutes, seconds] = parts.map((part) => Number(part ?? 0));
  const length = days! + (((hours! * 60 + minutes!) * 60 + seconds!) * 1000) / DAY;
  return text.startsWith('-') ? -length : length;
}
