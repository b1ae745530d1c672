import { memoize, once } from '../basics/memoize.js';
import { plainText } from './plain-text.js';

/**
 * Signs that several currencies share, and words that are no unit, each with the codes that it may stand for.
 * A sign with its country's letters, such as `US$`, needs no entry.
 */
const SIGNS = `$ USD CAD AUD NZD MXN SGD HKD TWD BRL ARS CLP COP UYU DOP CUP CVE JMD TTD BBD BSD BZD BMD XCD FJD NAD NIO BND GYD SRD LRD KYD SBD MOP,\
£ GBP EGP GIP FKP SHP SSP SYP LBP,¥ JPY CNY,€ EUR,₹ INR,₩ KRW KPW,₽ RUB,₺ TRY,₴ UAH,₪ ILS,₫ VND,฿ THB,₱ PHP,₦ NGN,₸ KZT,\
U$S USD,C$ CAD NIO,A$ AUD,S$ SGD,NT$ TWD,R$ BRL,\
kr SEK NOK DKK ISK,Kr SEK NOK DKK ISK,Skr SEK,Nkr NOK,Dkr DKK,zł PLN,Kč CZK,Ft HUF,lei RON MDL,Lei RON MDL,\
Fr CHF,fr CHF,SFr CHF,TL TRY,лв BGN,руб RUB BYN,грн UAH,дин RSD,ден MKD,Rs INR PKR LKR NPR MUR,₨ INR PKR LKR NPR MUR,\
Rp IDR,RM MYR,R ZAR,S/ PEN,Ksh KES,KSh KES,đ VND,円 JPY,元 CNY TWD,RMB CNY,원 KRW,บาท THB,Euro EUR,euro EUR,euros EUR,\
usd USD,eur EUR,Eur EUR,gbp GBP,chf CHF`;

/** These are also units or plain words, as in `5 Ft`, `2 CUP` and `TOP 10`. They count only in what looks like money. */
const UNITS = /^(?:Ft|R|CUP|KGS|MCF|GWP)$/;
const WORDS = /^(?:RM|TL|[Ff]r|ALL|ARM|BAD|BAN|BOL|GEL|MOP|PEN|SIT|TOP)$/;
/** Of those, the ones that are clear before any number. */
const CLEAR_BEFORE = /^(?:Ft|R|RM|TL|[Ff]r|GEL|KGS|PEN)$/;
/** A currency sign, perhaps with a country's letters. Cents and multiples are none: `50¢` and `50 M$` are not 50. */
const MARKED_SIGN =
  /^(?!.*(?:¢|MM|MN|BN|MIO|MIL|MLN|BLN|MRD))(?:\p{Sc}|(?:[EJN]|[A-Z]{2,3})[$£¥]|[$£][A-Z]{2})$/u;

const codes = /* @__PURE__ */ once(() => new Set(Intl.supportedValuesOf('currency')));

const codesBySign = /* @__PURE__ */ once(
  () => new Map(SIGNS.split(',').map((entry) => [entry.split(' ')[0]!, entry.split(' ').slice(1)])),
);

/** The code of each sign that a locale writes. A key starts with the side of the number on which the sign stands. */
const signsOfLocale = /* @__PURE__ */ memoize((locale: string): ReadonlyMap<string, string> => {
  const signs = new Map<string, string>();
  for (const currency of codes()) {
    const parts = new Intl.NumberFormat(locale, { style: 'currency', currency }).formatToParts(1);
    const at = parts.findIndex(({ type }) => type === 'currency');
    const side = at < parts.findIndex(({ type }) => type === 'integer') ? 'before' : 'after';
    const sign = bareSign(plainText(parts[at]?.value ?? ''));
    if (sign !== currency) signs.set(`${side} ${sign}`, currency);
  }
  return signs;
});

/** Whether a locale writes money with another decimal mark than other numbers, as Swiss French does. */
export const hasMoneyMark: (locale: string) => boolean = /* @__PURE__ */ memoize(
  (locale: string): boolean => {
    const markOf = (options: Intl.NumberFormatOptions): string | undefined =>
      new Intl.NumberFormat(locale, options).formatToParts(1.5).find(({ type }) => type === 'decimal')?.value;
    return ['USD', 'EUR'].some((currency) => markOf({ style: 'currency', currency }) !== markOf({}));
  },
);

/** Where a word stands by its number, and what else is known of it. */
export interface SignPlace {
  side: 'before' | 'after';
  /** Whether a no-break space joins the two, as `Intl` and spreadsheets write money. */
  isJoined: boolean;
  hasCents: boolean;
  locale: string | undefined;
}

/** The currency that a word beside a number names: its code, or the sign itself if several share it. */
export function currencyNamed(word: string, place: SignPlace): string | undefined {
  const sign = bareSign(word);
  const named = codesBySign().get(sign);
  const isKnown = named !== undefined || codes().has(sign) || MARKED_SIGN.test(sign);
  const isCurrency = isKnown && isClear(sign, place);
  if (isCurrency) return named?.length === 1 ? named[0] : sign;
  return place.locale ? signsOfLocale(place.locale).get(`${place.side} ${sign}`) : undefined;
}

function isClear(sign: string, { side, isJoined, hasCents }: SignPlace): boolean {
  if (isJoined || (side === 'before' && CLEAR_BEFORE.test(sign))) return true;
  return WORDS.test(sign) ? hasCents : !UNITS.test(sign);
}

/** Whether two results of `currencyNamed` may be one currency, as `$` and `USD` may. */
export function isSameCurrency(a: string, b: string): boolean {
  return a === b || codesOf(a).some((code) => codesOf(b).includes(code));
}

function codesOf(sign: string): string[] {
  // A code starts with its country's letters, as `SG$` does.
  const country = /^[$£]?([A-Z]{2})[$£¥]?$/.exec(sign)?.[1];
  return (
    codesBySign().get(sign) ?? (country ? [...codes()].filter((code) => code.startsWith(country)) : [sign])
  );
}

/** One spelling for `kr.` and `kr`, `$ US` and `$US`, `￥` and `¥`, `USD $` and `USD`. */
function bareSign(word: string): string {
  const sign = word.replace(/\.$| /g, '').replace(/[￡￥￦]/, (wide) => wide.normalize('NFKC'));
  const code = /^([A-Z]{3})\p{Sc}$/u.exec(sign)?.[1];
  return code && codes().has(code) ? code : sign;
}
