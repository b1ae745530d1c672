import { currencyNamed, isSameCurrency } from './currency.js';
import { plainText } from './plain-text.js';

const MAX_LENGTH = 100;
/** What stands before the digits, the digits, and what stands after. The dot of `Rs.5` is not the number's. */
const AROUND = /^(\D*?)((?:(?<![\p{L}\p{M}/])[.,])?\d(?:.*\d)?)(\D*)$/u;
/** Marks of sign, a word, and more marks. */
const AFFIX = /^([ ()+-]*)(.*?)([ ()+-]*)$/;
/** The dash of `1.234,-` or `5:-` stands for no cents, and is no minus. */
const NO_CENTS = /^(?:([.,])|:)(?:--?|—)/;

/** A number's text as a file has it, taken apart. */
export interface Amount {
  /** The number alone, with its sign. */
  number: string;
  /** Its code, or a sign such as `$` that several share. Compare with `isSameCurrency`. */
  currency: string | undefined;
  isPercent: boolean;
}

/** It is `undefined` if something other than a currency or a percent sign stands beside the number. */
export function amountOf(text: string, locale: string | undefined): Amount | undefined {
  if (text.length > MAX_LENGTH) return undefined;
  const [, before, digits, rest] = AROUND.exec(plainText(text)) ?? [];
  if (digits === undefined) return dashedZero(text, locale);
  const [dash = '', mark] = NO_CENTS.exec(rest!) ?? [];
  const [, outerLeft, leftWord, innerLeft] = AFFIX.exec(before!)!;
  const [, innerRight, rightWord, outerRight] = AFFIX.exec(rest!.slice(dash.length))!;
  const signs = `${outerLeft}${innerLeft}#${innerRight}${outerRight}`.replaceAll(' ', '');
  if (!/^(?:[+-]?#|#-|\(#\))$/.test(signs)) return undefined;
  const number = `${/[(-]/.test(signs) ? '-' : ''}${digits}${mark ? `${mark}00` : ''}`;
  if (/^[%٪]$/.test(leftWord! + rightWord!)) return { number, currency: undefined, isPercent: true };

  const place = { isJoined: /[\u00a0\u202f]/.test(text), hasCents: /[.,]\d\d$/.test(number), locale };
  const left = leftWord && currencyNamed(leftWord, { ...place, side: 'before' });
  const right = rightWord && currencyNamed(rightWord, { ...place, side: 'after' });
  if (left === undefined || right === undefined) return undefined;
  if (left && right && !isSameCurrency(left, right)) return undefined;
  return { number, currency: right || left || undefined, isPercent: false };
}

/** The accounting format shows zero as a dash beside the currency. */
function dashedZero(text: string, locale: string | undefined): Amount | undefined {
  const zeroed = text.replace(/[-–—−]+/, '0');
  const amount = zeroed === text ? undefined : amountOf(zeroed, locale);
  return amount?.currency && amount.number === '0' ? amount : undefined;
}
