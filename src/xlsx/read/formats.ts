import { getFormatDateInfo, getFormatInfo } from 'numfmt';

/** What a number format says that a cell's number is. */
export type Format = { readonly kind: 'number' | 'date' } | MaskFormat | ClockFormat;

/** It pads a number with zeros in front: a postal code or a phone number, say. */
export interface MaskFormat {
  readonly kind: 'mask';
  readonly code: string;
  readonly decimals: number;
}

export interface ClockFormat {
  /** A duration may be negative, or longer than a day. */
  readonly kind: 'time' | 'duration';
  readonly hasSeconds: boolean;
  readonly hasFraction: boolean;
}

export const NUMBER: Format = { kind: 'number' };
const DATE: Format = { kind: 'date' };

/** Before the decimal point of some section, a zero that has another digit after it. */
const PADDING = /(?:^|;)[^.;]*0[^.;]*[0#?]/;
/** A zero that is written out before the digits, as in `"0"#`. */
const LITERAL_ZERO = /^(?:\[[^\]]*\])*(?:"[^"\d]*|\\)0/;
/** Grouping, a percentage, a fraction, an exponent, or more than one decimal point. */
const NO_MASK = /[,%/]|e[+-]|\.[^;]*\./i;
/** The longest format code that Excel takes. */
const MAX_CODE_LENGTH = 255;

/**
 * The formats that a workbook names only by their id (ECMA-376, part 1, 18.8.30), or one of the same kind.
 * Those from 27 to 36 and from 50 up are East Asian and Thai.
 */
const BUILT_IN: readonly (readonly [code: string, ids: readonly number[]])[] = [
  ['yyyy-mm-dd', [14, 15, 16, 17, 22, 27, 28, 29, 30, 31, 36, 50, 51, 54, 57, 58, 71, 72, 73, 74, 77, 81]],
  // 34, 35, 52, 53, 55 and 56 are dates in some languages and times in others: the value decides.
  ['h:mm', [18, 20, 32, 34, 52, 55, 75]],
  ['h:mm:ss', [19, 21, 33, 35, 45, 53, 56, 76, 78]],
  ['[h]:mm:ss', [46, 79]],
  ['h:mm:ss.0', [47, 80]],
];

export function builtInCode(id: number): string {
  return BUILT_IN.find(([, ids]) => ids.includes(id))?.[0] ?? 'General';
}

function maskOf(code: string, symbols: string): MaskFormat | undefined {
  if (NO_MASK.test(symbols) || !(PADDING.test(symbols) || LITERAL_ZERO.test(code))) return undefined;
  const [, decimals = ''] = /^[^;]*\.([0#?]{1,15})/.exec(symbols) ?? [];
  return { kind: 'mask', code, decimals: decimals.length };
}

export function formatOf(code: string): Format {
  if (code.length > MAX_CODE_LENGTH) return NUMBER;
  // The code without its literal text, colours, conditions and locale.
  const symbols = code.replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]/gi, '');
  const { isDate, type } = getFormatInfo(code);
  // numfmt refuses letters without quotes, as in `0.00 DM`, which some programs write.
  if (type === 'error') return /yy|dd/i.test(symbols) && !/[#?]|(?<!\.0*)0/.test(symbols) ? DATE : NUMBER;
  if (!isDate) return maskOf(code, symbols) ?? NUMBER;
  const { year, month, day, hours, minutes, seconds } = getFormatDateInfo(code);
  const clock = { hasSeconds: seconds, hasFraction: /s\]?\.0/i.test(symbols) };
  if (symbols.includes('[')) return { kind: 'duration', ...clock };
  // numfmt counts the minutes of `mm:ss` as a month too.
  if (year || day || (month && type !== 'time')) return DATE;
  return hours || minutes || seconds ? { kind: 'time', ...clock } : NUMBER;
}
