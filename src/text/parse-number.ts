import { quote } from '../basics/quote.js';
import type { Conventions, DecimalMark, Readings } from './conventions.js';
import { plainText } from './plain-text.js';
import { couldBe, isNot, ValueIssue } from './value-issue.js';
import { withoutExponent } from './without-exponent.js';

const MAX_LENGTH = 1000;
const MINUS = 45;
const DOT = 46;
const ZERO = 48;
const BOOKKEEPERS_MINUS = /^\((.*)\)$|^(.*\d)-$/;
const PARTS = /^([+-]?) ?([\d., ']+?)(e[+-]?\d+)?$/i;
/** Groups of three, or of two before the last as in India, all with the same mark. */
const GROUPED = /^[1-9]\d{0,2}([., '])(?:(?:\d{3}\1)*|(?<!\d{3}.)(?:\d{2}\1)*)\d{3}$/;

/**
 * The value of what needs no thought: up to 15 digits, and no dot that could be grouping. Both the digits and
 * the power of ten are exact as doubles, so their quotient is rounded as `Number` would round it.
 * It runs for every number cell, so it reads character codes in one pass.
 */
export function simpleValue(text: string): number | undefined {
  const start = text.charCodeAt(0) === MINUS ? 1 : 0;
  if (text.length === start || text.length - start > 15) return undefined;
  let digits = 0;
  // 0 until the dot is met, and from there the power of ten to divide by.
  let scale = 0;
  for (let at = start; at < text.length; at++) {
    const code = text.charCodeAt(at);
    const digit = code - ZERO;
    if (code === DOT && scale === 0 && at > start) scale = 1;
    else if (digit < 0 || digit > 9) return undefined;
    else {
      digits = digits * 10 + digit;
      scale *= 10;
    }
  }
  if (scale === 1 || scale === 1000) return undefined;
  return (start === 1 ? -digits : digits) / (scale || 1);
}

export function readings(text: string): Readings {
  if (text.length > MAX_LENGTH) return {};
  const [, sign, body, exponent = ''] = PARTS.exec(plainText(text).replace(BOOKKEEPERS_MINUS, '-$1$2')) ?? [];
  if (body === undefined) return {};
  const withMark = (mark: DecimalMark): string | undefined => {
    const [whole = '', fraction = '', ...more] = body.split(mark);
    const isWhole = /^\d*$/.test(whole) || (exponent === '' && GROUPED.test(whole));
    if (more.length > 0 || !isWhole || !/^\d*$/.test(fraction) || whole + fraction === '') return undefined;
    return `${sign === '-' ? '-' : ''}${whole.replace(/\D/g, '') || '0'}${fraction && '.'}${fraction}${exponent}`;
  };
  // The Arabic decimal mark is never grouping, whichever mark the locale has for Latin digits.
  return { dot: withMark('.'), comma: withMark(text.includes('\u066b') ? '.' : ',') };
}

/** Whether the text is a number and nothing more, with either decimal mark. */
export function isPlainNumber(text: string): boolean {
  if (simpleValue(text) !== undefined) return true;
  const { dot, comma } = readings(text);
  return dot !== undefined || comma !== undefined;
}

/** The one meaning of the text under these conventions, as JavaScript spells it. */
function spell(text: string, conventions: Conventions, isInteger: boolean): string | ValueIssue {
  const { doubtsDot, isUniform, locale, readNumber = readings } = conventions;
  const { dot, comma, isMoney, hasOwnMark, issue, expected = 'a number' } = readNumber(text, locale);
  if (issue) return issue;
  const decimal = hasOwnMark ? undefined : conventions.decimal;
  if (dot && comma && dot !== comma) {
    if (decimal) return decimal === '.' ? dot : comma;
    if (dot.includes('.') && !doubtsDot && !isInteger && !isMoney) return dot;
    return couldBe(text, dot, comma, '"en-US" or "de-DE"', Number);
  }
  // A decimal point is what programs and number controls write, so it is understood in any locale.
  if (dot && !comma && decimal === ',' && isUniform)
    return isNot(text, 'a number with a decimal comma, such as 1234,5', { expected: 'decimal_comma' });
  if (dot) return dot;
  if (!comma) return isNot(text, expected);
  return decimal === '.'
    ? isNot(text, 'a number with a decimal point, such as 1234.5', { expected: 'decimal_point' })
    : comma;
}

export function parseNumber(text: string, conventions: Conventions, isInteger = false): number | ValueIssue {
  const simple = simpleValue(text);
  if (simple !== undefined && !(conventions.isUniform && conventions.decimal === ',' && text.includes('.')))
    return simple;
  const spelled = spell(text, conventions, isInteger);
  if (typeof spelled !== 'string') return spelled;
  const value = Number(spelled);
  if (!Number.isFinite(value) || (value === 0 && /^[^e]*[1-9]/i.test(spelled)))
    return new ValueIssue('inexact', `${quote(text)} is out of the range of numbers.`);
  if (isInteger && Math.abs(value) >= 1e11 && /\.\d{1,5}E\+\d+$/.test(spelled))
    return new ValueIssue(
      'inexact',
      `${quote(text)} is how a spreadsheet shortens a long number. Give all its digits.`,
    );
  const whole = wholePart(spelled);
  if (whole && !Number.isSafeInteger(value) && !isSpellingOf(whole, value))
    return new ValueIssue('inexact', `${quote(text)} has too many digits, and would be rounded to ${value}.`);
  return value;
}

export function parseBigInt(text: string, conventions: Conventions): bigint | ValueIssue {
  const isInteger = true;
  const spelled = spell(text, conventions, isInteger);
  if (typeof spelled !== 'string') return spelled;
  // An exponent is how a spreadsheet shows a long integer whose digits it has lost.
  const whole = wholePart(spelled);
  return whole ? BigInt(whole) : isNot(text, 'a whole number with all its digits');
}

/** Whether these are the exact digits of a number, or the shortest that give it. */
function isSpellingOf(digits: string, value: number): boolean {
  return BigInt(digits) === BigInt(value) || digits === withoutExponent(String(value));
}

function wholePart(spelled: string): string | undefined {
  return /^(-?\d+)(?:\.0+)?$/.exec(spelled)?.[1];
}
