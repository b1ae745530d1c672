import { memoize } from '../basics/memoize.js';
import { DAY, MAX_TIME } from './moment.js';

/** How many days' offsets are remembered for each zone. */
const MAX_DAYS = 20_000;

const zoneNamed = /* @__PURE__ */ memoize((timeZone: string) => ({
  format: new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset', hour: 'numeric' }),
  offsetsByDay: new Map<number, number>(),
}));

/** What a clock in the zone shows at that moment, as milliseconds of UTC. */
export function clockTimeOf(date: Date, timeZone: string): number {
  const time = date.getTime();
  return Number.isNaN(time) ? time : time + offsetAt(time, timeZone);
}

/**
 * The moment at which a clock in the zone shows that time. As in Temporal, a time that comes twice is the
 * first of the two, and one that is skipped is read by the clock from before the change.
 */
export function timeOfClock(clock: number, timeZone: string): number {
  const before = offsetAt(clock - DAY, timeZone);
  if (offsetAt(clock - before, timeZone) === before) return clock - before;
  const after = offsetAt(clock + DAY, timeZone);
  return clock - (offsetAt(clock - after, timeZone) === after ? after : before);
}

/** Asking `Intl` is slow, so it is asked about a moment itself only on the day of a change. */
function offsetAt(time: number, timeZone: string): number {
  const day = Math.floor(time / DAY);
  const offset = offsetOnDay(day, timeZone);
  return offset === offsetOnDay(day + 1, timeZone) ? offset : askOffset(time, timeZone);
}

function offsetOnDay(day: number, timeZone: string): number {
  const { offsetsByDay } = zoneNamed(timeZone);
  const known = offsetsByDay.get(day);
  if (known !== undefined) return known;
  if (offsetsByDay.size >= MAX_DAYS) offsetsByDay.clear();
  const offset = askOffset(day * DAY, timeZone);
  offsetsByDay.set(day, offset);
  return offset;
}

function askOffset(time: number, timeZone: string): number {
  const text = zoneNamed(timeZone).format.format(Math.max(-MAX_TIME, Math.min(time, MAX_TIME)));
  const [, sign, hours = 0, minutes = 0, seconds = 0] = /GMT(\D)(\d\d):(\d\d)(?::(\d\d))?/.exec(text) ?? [];
  const size = ((Number(hours) * 60 + Number(minutes)) * 60 + Number(seconds)) * 1000;
  return sign === '+' ? size : 0 - size;
}
