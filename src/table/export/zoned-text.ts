import type { Conventions } from '../../text/conventions.js';
import { DAY, dateText } from '../../text/moment.js';
import type { TimeZone } from '../../text/time-zone.js';

/** Conventions whose dates are written by the clock of their zone, if they have one. */
export function withZonedText(conventions: Conventions): Conventions {
  const { timeZone } = conventions;
  return timeZone ? { ...conventions, writeDate: (date) => zonedText(date, timeZone) } : conventions;
}

/** It has an offset only if the clock shows that time twice, and this is the second. */
function zonedText(date: Date, timeZone: TimeZone): string {
  const time = date.getTime();
  const clock = new Date(timeZone.clockTimeOf(date));
  if (Number.isNaN(clock.getTime())) return dateText(date);
  if (timeZone.timeOfClock(clock.getTime()) === time) return dateText(clock).replace(/(\.000)?Z$/, '');
  const offset = clock.getTime() - time;
  // ISO text has no room for the seconds of a local mean time.
  if (offset % 60_000 !== 0) return date.toISOString();
  const size = new Date(Math.abs(offset) % DAY).toISOString().slice(11, 16);
  return clock.toISOString().replace(/(\.000)?Z$/, `${offset < 0 ? '-' : '+'}${size}`);
}
