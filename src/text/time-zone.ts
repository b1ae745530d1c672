import { getOrAdd } from '../basics/get-or-add.js';
import { memoize } from '../basics/memoize.js';
import { quote } from '../basics/quote.js';
import { DAY, MAX_TIME } from './moment.js';

/** How many days' offsets are remembered for each zone. */
const MAX_DAYS = 20_000;

/** A zone with its rules, so that only a caller who may name one has them in a bundle. */
export interface TimeZone {
  readonly name: string;
  /** What a clock in the zone shows at that moment, as milliseconds of UTC. */
  clockTimeOf(date: Date): number;
  /**
   * The moment at which a clock in the zone shows that time. As in Temporal, a time that comes twice is the
   * first of the two, and one that is skipped is read by the clock from before the change.
   */
  timeOfClock(clock: number): number;
}

/** @throws RangeError if the zone is not known. */
export function timeZoneNamed(timeZone: string): TimeZone {
  try {
    // Its own spelling keeps the cache small.
    return zoneOf(new Intl.DateTimeFormat('en', { timeZone }).resolvedOptions().timeZone);
  } catch {
    throw new RangeError(
      `The time zone ${quote(String(timeZone))} is not known. Pass a name such as "Europe/Berlin" or "UTC".`,
    );
  }
}

const zoneOf = /* @__PURE__ */ memoize((timeZone: string): TimeZone => {
  const format = new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset', hour: 'numeric' });
  const offsetsByDay = new Map<number, number>();

  function offsetOnDay(day: number): number {
    if (offsetsByDay.size >= MAX_DAYS) offsetsByDay.clear();
    return getOrAdd(offsetsByDay, day, () => askOffset(day * DAY, format));
  }

  /** Asking `Intl` is slow, so it is asked about a moment itself only on the day of a change. */
  function offsetAt(time: number): number {
    const day = Math.floor(time / DAY);
    const offset = offsetOnDay(day);
    return offset === offsetOnDay(day + 1) ? offset : askOffset(time, format);
  }

  return {
    name: timeZone,
    clockTimeOf(date) {
      const time = date.getTime();
      return Number.isNaN(time) ? time : time + offsetAt(time);
    },
    timeOfClock(clock) {
      const before = offsetAt(clock - DAY);
      if (offsetAt(clock - before) === before) return clock - before;
      const after = offsetAt(clock + DAY);
      return clock - (offsetAt(clock - after) === after ? after : before);
    },
  };
});

function askOffset(time: number, format: Intl.DateTimeFormat): number {
  const text = format.format(Math.max(-MAX_TIME, Math.min(time, MAX_TIME)));
  const [, sign, hours = 0, minutes = 0, seconds = 0] = /GMT(\D)(\d\d):(\d\d)(?::(\d\d))?/.exec(text) ?? [];
  const size = ((Number(hours) * 60 + Number(minutes)) * 60 + Number(seconds)) * 1000;
  return sign === '+' ? size : 0 - size;
}
