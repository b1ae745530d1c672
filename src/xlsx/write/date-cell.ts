import type { Conventions } from '../../text/conventions.js';
import { textOf } from '../../text/text-of.js';
import { serialOf } from '../serial.js';

/**
 * The serial number of what the zone's clock shows. It is text where no number would read back as the date:
 * outside Excel's years, and in the second pass of the hour that the end of summer time repeats.
 */
export function dateCellOf(date: Date, conventions: Conventions): number | string {
  const { timeZone } = conventions;
  if (timeZone === undefined) return serialOf(date) ?? textOf(date, conventions);
  const clock = timeZone.clockTimeOf(date);
  const serial = serialOf(new Date(clock));
  const readsBack = serial !== undefined && timeZone.timeOfClock(clock) === date.getTime();
  return readsBack ? serial : textOf(date, conventions);
}
