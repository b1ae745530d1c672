export const DAY = 86_400_000;
/** A two-digit year below this is in the 2000s, as Windows reads it. */
const CENTURY_PIVOT = 50;
/** The furthest from 1970 that a Date can be. */
export const MAX_TIME = 8.64e15;

export type Numerals = readonly (string | undefined)[];

/** A moment, and the offset of the zone in which it was written. Both are in milliseconds. */
export interface Moment {
  time: number;
  offset: number;
  /** Without a zone, `time` is what the clock showed, as if in UTC. */
  hasZone?: boolean;
}

/** The day of a moment, where it was written. */
export function isoDay({ time, offset }: Moment): string {
  return new Date(time + offset).toISOString().slice(0, -14);
}

/** A date as `parseDate` reads it back: only the day, if it is at midnight UTC. */
export function dateText(date: Date): string {
  const time = date.getTime();
  if (Number.isNaN(time)) return 'Invalid Date';
  return time % DAY === 0 ? isoDay({ time, offset: 0 }) : date.toISOString();
}

export function moment(yearText: string, month: string, day: string, clock: Numerals): Moment | undefined {
  if (!/^(\d\d|\d{4}|[+-]\d{6})$/.test(yearText)) return undefined;
  const [hourText = '0', minute = '0', second = '0', fraction = '', half, zone] = clock;
  let year = Number(yearText);
  if (yearText.length === 2) year += year < CENTURY_PIVOT ? 2000 : 1900;
  const hour = hourOfDay(Number(hourText), half);

  const date = new Date(0);
  const midnight = date.setUTCFullYear(year, Number(month) - 1, Number(day));
  const sinceMidnight =
    ((hour * 60 + Number(minute)) * 60 + Number(second)) * 1000 + Number(fraction.slice(0, 3).padEnd(3, '0'));
  const offset = offsetOf(zone);
  const time = midnight + sinceMidnight - offset;
  const exists =
    date.getUTCMonth() === Number(month) - 1 &&
    date.getUTCDate() === Number(day) &&
    Number(minute) < 60 &&
    Number(second) < 60 &&
    sinceMidnight <= DAY;
  return exists && Math.max(Math.abs(time), Math.abs(time + offset)) <= MAX_TIME
    ? { time, offset, hasZone: zone !== undefined }
    : undefined;
}

/** `half` is the "a" of a.m. or the "p" of p.m. */
function hourOfDay(hour: number, half: string | undefined): number {
  if (!half) return hour;
  if (hour < 1 || hour > 12) return Number.NaN;
  return (hour % 12) + (half.toLowerCase() === 'p' ? 12 : 0);
}

function offsetOf(zone: string | undefined): number {
  if (zone === undefined || zone === 'Z') return 0;
  const [, sign, hours, minutes = '0'] = /^([+-])(\d\d?):?(\d\d)?$/.exec(zone)!;
  if (Number(hours) > 23 || Number(minutes) > 59) return Number.NaN;
  return (Number(hours) * 60 + Number(minutes)) * (sign === '-' ? -60_000 : 60_000);
}
