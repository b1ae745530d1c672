import { timeOf } from '../serial.js';

// Formats under which a cell means what it shows, rather than the number that it holds.

/** Zeros, perhaps with dashes or spaces: a postal code, say. */
const MASK = /^0[0 -]*0$/;
/** A time of day, or with brackets a duration. */
const CLOCK = /^(\[h+\]|h+):mm(:ss)?( AM\/PM)?$/i;

/** Whether a workbook's styles may have such a format. 18 to 21 and 46 are the built-in times. */
export function mayHaveMaskOrClock(styles: string): boolean {
  return /formatCode="(0[0 \\-]*0"|[^"dy]{0,40}h\]?:mm)|numFmtId="(1[89]|2[01]|46)"/i.test(styles);
}

export function asShown(value: unknown, format: string, is1904: boolean): unknown {
  const code = format.replace(/^\[\$[^\]]*\]|\\|;@$/g, '');
  if (MASK.test(code) && Number.isSafeInteger(value) && (value as number) >= 0)
    return masked(value as number, code);
  if (CLOCK.test(code) && value instanceof Date) return asClock(value, code, is1904);
  return value;
}

/** Fills the mask's zeros from the right. Digits that are left over go in front. */
function masked(value: number, code: string): string {
  const digits = String(value).padStart(code.replace(/\D/g, '').length, '0').split('');
  const tail = code.split('').reduceRight((text, mark) => (mark === '0' ? digits.pop()! : mark) + text, '');
  return digits.join('') + tail;
}

function asClock(value: Date, code: string, is1904: boolean): string | Date {
  const seconds = Math.round((value.getTime() - timeOf(0, is1904)) / 1000);
  // A full date that only shows its time is still a date.
  if (seconds < 0 || (seconds >= 86_400 && !code.startsWith('['))) return value;
  const parts = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60];
  return parts
    .slice(0, parts[2] === 0 && !/ss/i.test(code) ? 2 : 3)
    .map((part) => String(part).padStart(2, '0'))
    .join(':');
}
