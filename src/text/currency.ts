import memoize from 'lodash/memoize.js';
import { plainText } from './plain-text.js';

/** Signs that several currencies share, and words that are no unit, each with the codes that it may stand for. */
const SIGNS = `$ USD CAD AUD NZD MXN SGD HKD TWD BRL ARS CLP COP UYU DOP CUP CVE JMD TTD BBD BSD BZD BMD XCD FJD NAD NIO BND GYD SRD LRD KYD SBD MOP,\
£ GBP EGP GIP FKP SHP SSP SYP LBP,¥ JPY CNY,€ EUR,₹ INR,₩ KRW KPW,₽ RUB,₺ TRY,₴ UAH,₪ ILS,₫ VND,฿ THB,₱ PHP,₦ NGN,₸ KZT,\
US$ USD,$US USD,U$S USD,CA$ CAD,$CA CAD,C$ CAD NIO,A$ AUD,AU$ AUD,$AU AUD,NZ$ NZD,HK$ HKD,S$ SGD,MX$ MXN,NT$ TWD,R$ BRL,\
JP¥ JPY,CN¥ CNY,£GB GBP,kr SEK NOK DKK ISK,Kr SEK NOK DKK ISK,Skr SEK,Nkr NOK,Dkr DKK,zł PLN,Kč CZK,Ft HUF,lei RON MDL,Lei RON MDL,\
kn HRK,Fr CHF,fr CHF,SFr CHF,TL TRY,лв BGN,руб RUB BYN,грн UAH,дин RSD,ден MKD,Rs INR PKR LKR NPR MUR,₨ INR PKR LKR NPR MUR,\
Rp IDR,RM MYR,R ZAR,S/ PEN,Ksh KES,KSh KES,đ VND,円 JPY,元 CNY TWD,RMB CNY,원 KRW,บาท THB,Euro EUR,euro EUR,euros EUR`;

/** These are also units or plain words, as in `5 Ft`, `2 CUP` and `TOP 10`. */
const LOOKALIKES = /^(?:Ft|kn|R|RM|TL|Fr|fr|ALL|CUP|GEL|KGS|MOP|PEN|TOP)$/;
/** Of those, the ones that are safe before a number. */
const SAFE_BEFORE = /^(?:Ft|R|RM|TL|Fr|fr|GEL|KGS|PEN)$/;
/** A currency sign, with the letters of a country beside it. A cent is no currency: `50¢` is not 50. */
const MARKED_SIGN = /^(?:[A-Z]{0,3}(?!¢)\p{Sc}|[$£] ?(?!MM|MN|BN)[A-Z]{2})$/u;

const codes = /* @__PURE__ */ memoize(() => new Set(Intl.supportedValuesOf('currency')));

const codesBySign = /* @__PURE__ */ memoize(
  () => new Map(SIGNS.split(',').map((entry) => [entry.split(' ')[0]!, entry.split(' ').slice(1)])),
);

/** The signs that a locale writes, each after the side of the number on which it stands. */
const signsOfLocale = /* @__PURE__ */ memoize((locale: string): ReadonlySet<string> => {
  const signs = new Set<string>();
  for (const currency of codes()) {
    const parts = new Intl.NumberFormat(locale, { style: 'currency', currency }).formatToParts(1);
    const at = parts.findIndex(({ type }) => type === 'currency');
    const side = at < parts.findIndex(({ type }) => type === 'integer') ? 'before' : 'after';
    const sign = bareSign(plainText(parts[at]?.value ?? ''));
    if (sign !== currency) signs.add(`${side} ${sign}`);
  }
  return signs;
});

/** Where a word stands by its number, and what else is known of it. */
export interface SignPlace {
  side: 'before' | 'after';
  /** Whether a no-break space joins the two, as `Intl` and spreadsheets write money. */
  isJoined: boolean;
  locale: string | undefined;
}

/** The currency that a word beside a number names: its code, or the sign itself if several share it. */
export function currencyNamed(word: string, { side, isJoined, locale }: SignPlace): string | undefined {
  const sign = bareSign(word);
  const named = codesBySign().get(sign);
  const isKnown = named !== undefined || codes().has(sign) || MARKED_SIGN.test(sign);
  const isClear = !LOOKALIKES.test(sign) || isJoined || (side === 'before' && SAFE_BEFORE.test(sign));
  const isCurrency =
    (isKnown && isClear) || (locale !== undefined && signsOfLocale(locale).has(`${side} ${sign}`));
  if (!isCurrency) return undefined;
  return named?.length === 1 ? named[0] : sign;
}

/** Whether two results of `currencyShownBy` may be one currency, as `$` and `USD` may. */
export function isSameCurrency(a: string, b: string): boolean {
  const codesOf = (sign: string): string[] => codesBySign().get(sign) ?? [sign];
  return codesOf(a).some((code) => codesOf(b).includes(code));
}

function bareSign(word: string): string {
  return word.replace(/\.$/, '').replace('￥', '¥').replace('￦', '₩').replace('￡', '£');
}
