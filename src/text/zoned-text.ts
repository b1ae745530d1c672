import { DAY, dateText } from './moment.js';
import { clockTimeOf, timeOfClock } from './time-zone.js';

/** A date by the zone's clock. It has an offset only if the clock shows that time twice, and this is the second. */
export function zonedText(date: Date, timeZone: string): string {
  const time = date.getTime();
  const clock = new Date(clockTimeOf(date, timeZone));
  if (Number.isNaN(clock.getTime())) return dateText(date);
  if (timeOfClock(clock.getTime(), timeZone) === time) return dateText(clock).replace(/(\.000)?Z$/, '');
  const offset = clock.getTime() - time;
  // ISO text has no room for the seconds of a local mean time.
  if (offset % 60_000 !== 0) return date.toISOString();
  const size = new Date(Math.abs(offset) % DAY).toISOString().slice(11, 16);
  return clock.toISOString().replace(/(\.000)?Z$/, `${offset < 0 ? '-' : '+'}${size}`);
}
