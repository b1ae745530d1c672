import { DAY } from '../../text/moment.js';
import { timeOf, timeOfDateCell } from '../serial.js';
import type { ClockFormat, Format } from './formats.js';
import { type PaddedNumber, padded } from './padded-number.js';

/** What a number means under its format: itself, a date, a padded number, or the text of a time or a duration. */
export function numberValue(
  number: number,
  format: Format,
  is1904: boolean,
): number | Date | string | PaddedNumber {
  switch (format.kind) {
    case 'number':
      return number;
    case 'mask':
      return padded(number, format);
    case 'duration':
      return Number.isNaN(timeOf(Math.abs(number), is1904)) ? number : clockText(number, format);
    case 'time':
      // A full date that only shows its time is still a date.
      return number >= 0 && number < 1 ? clockText(number, format) : dateOf(number, is1904);
    default:
      // The count from 1900 has no day 0, so what is left is a time.
      return number >= 0 && number < 1 && !is1904 ? plainClockText(number) : dateOf(number, is1904);
  }
}

/** Excel shows 15 digits, and so hides the error in `1.1 * 100`. A result that needs its digits, as 1/3 does, keeps them. */
export function withoutNoise(number: number): number {
  if (Number.isInteger(number)) return number;
  const shown = Number(number.toPrecision(15));
  return shown === Number(number.toPrecision(13)) ? shown : number;
}

function dateOf(serial: number, is1904: boolean): Date | number {
  const time = timeOfDateCell(serial, is1904);
  return Number.isNaN(time) ? serial : new Date(time);
}

/** A time or a duration that has no format of that kind. */
export function plainClockText(days: number): string {
  const hasFraction = Math.round(days * DAY) % 1000 !== 0;
  return clockText(days, {
    kind: days >= 0 && days < 1 ? 'time' : 'duration',
    hasSeconds: true,
    hasFraction,
  });
}

function clockText(days: number, { kind, hasSeconds, hasFraction }: ClockFormat): string {
  const unit = hasFraction ? 1 : 1000;
  const rounded = Math.round((Math.abs(days) * DAY) / unit) * unit;
  const time = kind === 'time' ? rounded % DAY : rounded;
  const seconds = Math.floor(time / 1000);
  const parts = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60];
  if (hasSeconds || seconds % 60 !== 0) parts.push(seconds % 60);
  const sign = days < 0 && time > 0 ? '-' : '';
  const fraction = hasFraction ? `.${String(time % 1000).padStart(3, '0')}` : '';
  return sign + parts.map((part) => String(part).padStart(2, '0')).join(':') + fraction;
}
