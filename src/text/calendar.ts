import { memoize } from '../basics/memoize.js';
import { quote } from '../basics/quote.js';
import { DAY } from './moment.js';
import { ValueIssue } from './value-issue.js';

/** A day as it was written, in a calendar that is yet to be settled. */
export interface WrittenDay {
  year: string;
  month: string;
  day: string;
  /** The calendar that an era or the name of the month proves. */
  calendar?: string | undefined;
}

/** How far each calendar that has the Gregorian months is ahead in its years. Japan's depends on the era. */
const YEARS_AHEAD: Record<string, number> = { buddhist: 543, roc: -1911 };
/** These have leap months, so that a month's number does not say which it is. */
const LUNISOLAR = /^(?:hebrew|chinese|dangi)$/;
/** The years of these look like Gregorian ones. */
const LOOKS_GREGORIAN = /^(?:chinese|dangi|coptic|ethiopic|indian)$/;
/** Where the Persian, Islamic or Buddhist calendar is in use beside the Gregorian. */
const REGIONS = /^(?:ar|fa|ps|th)\b|-(?:AF|IR|SA|TH)\b/;

export const calendarOf: (locale: string) => string = /* @__PURE__ */ memoize((locale: string): string => {
  const { calendar } = new Intl.DateTimeFormat(locale).resolvedOptions();
  return calendar === 'iso8601' ? 'gregory' : calendar;
});

export function hasGregorianMonths(calendar: string): boolean {
  return calendar === 'gregory' || calendar === 'japanese' || calendar in YEARS_AHEAD;
}

/** Asking `Intl` is slow, so this many days are remembered for each calendar. */
const MAX_DAYS = 20_000;

const calendarNamed = /* @__PURE__ */ memoize((calendar: string) => ({
  format: new Intl.DateTimeFormat('en', { calendar, timeZone: 'UTC' }),
  dayNumbers: new Map<number, number>(),
}));

/** The year, month and day of a moment in a calendar, as the number yyyymmdd. */
export function dayNumberIn(calendar: string, time: number): number {
  const { format, dayNumbers } = calendarNamed(calendar);
  const known = dayNumbers.get(time);
  if (known !== undefined) return known;
  if (dayNumbers.size >= MAX_DAYS) dayNumbers.clear();
  const parts = format.formatToParts(time);
  const part = (name: string): number => Number(parts.find(({ type }) => type === name)?.value);
  const dayNumber = part('year') * 10_000 + part('month') * 100 + part('day');
  dayNumbers.set(time, dayNumber);
  return dayNumber;
}

/** The same day in the Gregorian calendar. It is `undefined` if its own calendar has no such day. */
export function toGregorian(
  written: WrittenDay,
  locale: string | undefined,
  text: string,
): WrittenDay | ValueIssue | undefined {
  const calendar = written.calendar ?? likelyCalendar(written.year, locale, text);
  if (calendar === 'gregory') return written;
  if (calendar === undefined || calendar === 'japanese' || LUNISOLAR.test(calendar)) return unclear(text);
  if (written.year.length <= 2 && !written.calendar) return unclear(text);
  const ahead = YEARS_AHEAD[calendar];
  if (ahead === undefined) return searchFor(written, calendar);
  return { ...written, year: String(Number(written.year) - ahead) };
}

/** The calendar of a day that shows none. It is `undefined` if that is in doubt. */
function likelyCalendar(year: string, locale: string | undefined, text: string): string | undefined {
  if (locale === undefined) {
    const isEastern = /^1[34]\d\d$/.test(year) && (/[٠-۹]/.test(text) || text.startsWith(`${year}/`));
    return isEastern || /^25(?!00)\d\d$/.test(year) ? undefined : 'gregory';
  }
  const calendar = calendarOf(locale);
  if (calendar === 'gregory') {
    const isInDoubt = /^(?:1[34]|2[45])\d\d$/.test(year) && REGIONS.test(locale) && !locale.includes('-ca-');
    return isInDoubt ? undefined : calendar;
  }
  if (LOOKS_GREGORIAN.test(calendar)) return undefined;
  if (/^(?:1[6-9]|2[0-2]|99|00)\d\d$/.test(year)) return 'gregory';
  const isEarly = Number(year) < 1600;
  return isEarly === (calendar === 'buddhist') ? undefined : calendar;
}

/** `Intl` only writes other calendars, so this closes in on the day for which it writes these numbers. */
function searchFor({ year, month, day }: WrittenDay, calendar: string): WrittenDay | undefined {
  const wanted = Number(year) * 10_000 + Number(month) * 100 + Number(day);
  const roughDays = (number: number): number =>
    Math.floor(number / 10_000) * 365 + (Math.floor(number / 100) % 100) * 30 + (number % 100);
  let time = 0;
  for (let step = 0; step < 16; step++) {
    const found = dayNumberIn(calendar, time);
    if (found === wanted) {
      const [gregorianYear, gregorianMonth, gregorianDay] = new Date(time).toISOString().split(/[-T]/);
      return { year: gregorianYear!, month: gregorianMonth!, day: gregorianDay! };
    }
    const direction = Math.sign(wanted - found);
    const distance = Math.abs(roughDays(wanted) - roughDays(found));
    time += direction * (distance < 8 ? 1 : distance - 2) * DAY;
  }
  return undefined;
}

function unclear(text: string): ValueIssue {
  return new ValueIssue(
    'ambiguous',
    `${quote(text)} may not be in the Gregorian calendar. Write it as 2024-03-31, or write the whole year and pass a locale with its calendar, such as "th-TH", "fa-IR" or "ar-SA-u-ca-islamic-umalqura".`,
  );
}
