import { memoize } from '../basics/memoize.js';
import { quote } from '../basics/quote.js';
import type { Moment } from './moment.js';
import { type TimeZone, timeZoneNamed } from './time-zone.js';
import type { ValueIssue } from './value-issue.js';

export type DecimalMark = '.' | ',';
export type DateOrder = 'dmy' | 'mdy' | 'ymd';

/** What a number's text means with each decimal mark, as JavaScript spells it. */
export interface Readings {
  dot?: string | undefined;
  comma?: string | undefined;
  isMoney?: boolean;
  /** Whether its decimal mark may be another than that of the locale's plain numbers. */
  hasOwnMark?: boolean;
  /** What to say that the text is not, if it has no meaning. */
  expected?: string;
  /** Why it may not be read here, although it is a number. */
  issue?: ValueIssue;
}

/** How some text writes numbers and dates. What is not known is `undefined`. */
export interface Conventions {
  readonly decimal?: DecimalMark | undefined;
  /** Whether a lone dot before three digits may be grouping. Otherwise it is the decimal point that programs write. */
  readonly doubtsDot?: boolean;
  /** Whether all the text is written one way, as in a file. A decimal point among decimal commas is then an issue. */
  readonly isUniform?: boolean;
  /** What reads a number that may have more to it than digits, as one in a file may. */
  readonly readNumber?: (text: string, locale: string | undefined) => Readings;
  /** Whether a browser may have posted the text, and so have doubled its line breaks. */
  readonly mayBePosted?: boolean;
  /** The zone of dates that have none. Without it, that is UTC. */
  readonly timeZone?: TimeZone | undefined;
  /** What writes a date as text, where that is not ISO text in UTC. */
  readonly writeDate?: (date: Date) => string;
  readonly order?: DateOrder | undefined;
  /** What reads every date, where a `dateFormat` was stated. */
  readonly readDate?: (text: string) => Moment | ValueIssue;
  /** Whether that format is digits alone, so that a workbook may hold a date as such a number. */
  readonly hasDigitDates?: boolean;
  /** Whether the text may also stand as it is. It is then not taken for a label, or for a language's yes or no. */
  readonly ignoresLabels?: boolean;
  /** The locale whose names of months are known, besides the English ones. */
  readonly locale?: string | undefined;
  /** In a workbook, the time in milliseconds that a date's serial number stands for. */
  readonly serialTime?: ((serial: number) => number) | undefined;
}

export const NEUTRAL: Conventions = {};

const ORDER_BY_FIRST_PART: Record<string, DateOrder> = { day: 'dmy', month: 'mdy', year: 'ymd' };

const byLocale = /* @__PURE__ */ memoize((locale: string): Conventions => {
  const mark = new Intl.NumberFormat(locale, { numberingSystem: 'latn' })
    .formatToParts(1.5)
    .find(({ type }) => type === 'decimal');
  const [firstPart] = new Intl.DateTimeFormat(locale, { calendar: 'gregory' })
    .formatToParts(0)
    .filter(({ type }) => type === 'day' || type === 'month' || type === 'year');
  return {
    decimal: mark?.value === ',' ? ',' : '.',
    order: ORDER_BY_FIRST_PART[firstPart?.type ?? 'day'],
    locale,
  };
});

export function conventionsOf(locale: string | undefined): Conventions {
  if (locale === undefined) return NEUTRAL;
  let known: string | undefined;
  try {
    // Dropping the rest keeps the cache small, whatever an Accept-Language header holds.
    const { language, script, region, calendar } = new Intl.Locale(locale);
    [known] = Intl.DateTimeFormat.supportedLocalesOf([language, script, region].filter(Boolean).join('-'));
    // These two change how dates are written. Resolving drops what `Intl` has no data for.
    if (known && (script || calendar))
      known = new Intl.DateTimeFormat(calendar ? `${known}-u-ca-${calendar}` : known).resolvedOptions()
        .locale;
  } catch {}
  if (!known)
    throw new RangeError(
      `The locale ${quote(String(locale))} is not known. Pass a tag such as "en-US" or "de-DE".`,
    );
  return byLocale(known);
}

/** @throws RangeError if the zone is not known. */
export function withTimeZone(conventions: Conventions, timeZone: string | undefined): Conventions {
  return timeZone === undefined ? conventions : { ...conventions, timeZone: timeZoneNamed(timeZone) };
}
