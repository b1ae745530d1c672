import { quote } from '../basics/quote.js';
import { DAY, dateText } from './moment.js';
import { clockTimeOf, timeOfClock } from './zone-clock.js';

/** A zone with its rules, so that only a caller who may name one has them in a bundle. */
export interface TimeZone {
  readonly name: string;
  clockTimeOf(date: Date): number;
  timeOfClock(clock: number): number;
  textOf(date: Date): string;
}

/** @throws RangeError if the zone is not known. */
export function timeZoneNamed(given: string): TimeZone {
  const name = ownSpelling(given);
  return {
    name,
    clockTimeOf: (date) => clockTimeOf(date, name),
    timeOfClock: (clock) => timeOfClock(clock, name),
    textOf: (date) => zonedText(date, name),
  };
}

/** It keeps the cache of offsets small. */
function ownSpelling(timeZone: string): string {
  try {
    return new Intl.DateTimeFormat('en', { timeZone }).resolvedOptions().timeZone;
  } catch {
    throw new RangeError(
      `The time zone ${quote(String(timeZone))} is not known. Pass a name such as "Europe/Berlin" or "UTC".`,
    );
  }
}

/** A date by the zone's clock. It has an offset only if the clock shows that time twice, and this is the second. */
function zonedText(date: Date, timeZone: string): string {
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
