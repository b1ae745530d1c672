import { type Amount, amountOf } from './amount.js';
import type { DecimalMark, Readings } from './conventions.js';
import { hasMoneyMark } from './currency.js';
import { readings, simpleValue } from './parse-number.js';

// Only an import asks for this file, so the tables of currencies stay out of the bundles of `bind` and of forms.

const CREDIT_OR_DEBIT = /[\d\s][CD]R\.?\s*$|^\s*[CD]R\W{0,3}\d/i;

const SIGNED_NUMBER =
  'a number: whether CR or DR is negative depends on whose books these are. Write a minus sign';

/** In a file, a number may be money or a percentage. */
export function readingsInFile(
  text: string,
  locale: string | undefined,
): Readings & Pick<Partial<Amount>, 'currency'> {
  const plain = readings(text);
  if (plain.dot || plain.comma) return plain;
  const amount = amountOf(text, locale);
  if (!amount) return CREDIT_OR_DEBIT.test(text) ? { expected: SIGNED_NUMBER } : plain;
  const { dot, comma } = readings(
    text.includes('\u066b') ? amount.number.replace('.', '\u066b') : amount.number,
  );
  const { currency, isPercent } = amount;
  if (!isPercent)
    return { dot, comma, currency, isMoney: true, hasOwnMark: locale !== undefined && hasMoneyMark(locale) };
  return { dot: dot && hundredth(dot), comma: comma && hundredth(comma) };
}

/** It moves the point, since dividing would round: 0.7 / 100 is not 0.007. */
function hundredth(spelled: string): string {
  const [, sign, whole, fraction = '', exponent] = /^(-?)(\d+)(?:\.(\d+))?(.*)$/.exec(spelled)!;
  const digits = whole!.padStart(3, '0');
  return `${sign}${digits.slice(0, -2)}.${digits.slice(-2)}${fraction}${exponent}`;
}

/** The decimal mark that this text proves, or `either` if its meaning hangs on the mark. */
export function decimalShownBy(text: string): DecimalMark | 'either' | undefined {
  if (simpleValue(text) !== undefined) return text.includes('.') ? '.' : undefined;
  const { dot, comma } = readingsInFile(text, undefined);
  if (dot === comma) return undefined;
  if (dot && comma) return 'either';
  return dot ? '.' : ',';
}
