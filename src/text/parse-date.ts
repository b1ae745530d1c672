import { calendarOf, hasGregorianMonths, toGregorian } from './calendar.js';
import { withHalfLast } from './clock.js';
import type { Conventions, DateOrder } from './conventions.js';
import { dateWords } from './date-words.js';
import { foldWord } from './fold-word.js';
import { isIso, isoMoment } from './iso-moment.js';
import { type DateReading, localeReadings } from './locale-readings.js';
import { withMailZoneAsOffset } from './mail-date.js';
import { isoDay, type Moment, moment, type Numerals } from './moment.js';
import { plainText } from './plain-text.js';
import { couldBe, isNot, ValueIssue } from './value-issue.js';
import { inNamedZone } from './zone-name.js';

const MAX_LENGTH = 100;
/** A locale's full style, with the name of a zone, can be longer. */
const MAX_LOCALE_LENGTH = 250;
const CLEAR_ZONE = 'in a zone that is clear: write an offset, such as -05:00';

const TIME =
  /(?:T|\bat |(?<![\d:]))(\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d+))?)? ?(?:([ap])\.? ?m\b\.?)? ?(Z|UTC|GMT)?([+-]\d\d?(?::?\d\d)?)?(?: \([^()]*\))?/i;
const NUMERIC = /^(\d{1,4}) ?([-/. ]) ?(\d\d?) ?\2 ?(\d{1,4})\.?,?$/;

const YEAR_FIRST = /^\d{4}/;

const FIRST_PART = { dmy: 'day', mdy: 'month', ymd: 'year' };

const MORE_WORDS = /* @__PURE__ */ new Map([
  ['sept', 9],
  ['of', 0],
]);

/** A date without a zone is given as if it were in UTC. */
export function parseDate(text: string, conventions: Conventions): Moment | ValueIssue {
  const { locale } = conventions;
  if (text.length > (locale ? MAX_LOCALE_LENGTH : MAX_LENGTH)) return isNot(text, 'a date');
  const iso = isoMoment(text);
  if (iso) return iso;
  const plain = plainText(text);
  // In Persian or Thai digits, what looks like ISO may be in the calendar that goes with them.
  const mayBeLocal = !/\d/.test(text) && (/^(?:1[34]|2[45])/.test(plain) || locale?.includes('-ca-'));
  if (isIso(plain) && !mayBeLocal) return isoMoment(plain) ?? isNot(plain, 'a date that exists');
  const local = locale ? agreedMoment(localeReadings(plain, locale), text, conventions) : undefined;
  if (local && !(local instanceof ValueIssue && local.code === 'invalid_type')) return local;
  const written = parseWrittenDate(withMailZoneAsOffset(plain), text, conventions);
  return written instanceof ValueIssue ? (local ?? written) : written;
}

/** The moment on which the readings that exist agree. It is `undefined` if none exists. */
function agreedMoment(
  readings: DateReading[],
  text: string,
  conventions: Conventions,
  locales = '"en-US" or "en-GB"',
): Moment | ValueIssue | undefined {
  const results = readings.flatMap((reading) => momentOf(reading, text, conventions) ?? []);
  const [first, ...others] = results.filter((result): result is Moment => !(result instanceof ValueIssue));
  if (!first) return results[0];
  const rival = others.find(({ time }) => time !== first.time);
  return rival ? couldBe(text, isoDay(first), isoDay(rival), locales, (day) => new Date(day)) : first;
}

function momentOf(
  reading: DateReading,
  text: string,
  { locale, timeZone }: Conventions,
): Moment | ValueIssue | undefined {
  const day = toGregorian(reading, locale, text);
  if (day === undefined || day instanceof ValueIssue) return day;
  const found = moment(day.year, day.month, day.day, reading.clock);
  if (!found || !reading.zoneName) return found;
  return inNamedZone(found.time, reading.zoneName, locale!, timeZone) ?? isNot(text, CLEAR_ZONE);
}

/** A date as people write it. Every way to read it is tried, and those that exist must agree. */
function parseWrittenDate(text: string, original: string, conventions: Conventions): Moment | ValueIssue {
  const { locale, order } = conventions;
  const { date, clock } = splitTime(text);
  const [, a, mark, b, c] = NUMERIC.exec(date) ?? [];
  const candidates = a === undefined ? fromWords(date, locale) : fromNumbers(a, b!, c!, order);
  // 24-03-15 may be ISO with a short year, whatever the rest of its column shows.
  const mayBeIso = !locale && /^\d\d-\d\d-\d\d$/.test(date);
  if (mayBeIso) candidates.unshift([a, b, c]);

  const readings = candidates.flatMap(([year, month, day]): DateReading[] => {
    const reading = { year: year!, month: month!, day: day!, clock };
    return a === undefined && locale !== undefined ? withNamedMonth(reading, date, locale) : [reading];
  });
  const dayMonthLocales = mark === '.' ? '"de-DE" or "en-US"' : '"en-US" or "en-GB"';
  const agreed = agreedMoment(
    readings,
    original.trim(),
    conventions,
    mayBeIso ? '"sv-SE" or "en-GB"' : dayMonthLocales,
  );
  if (agreed) return agreed;

  const hasZoneName = clock.length > 0 && / [A-Z]{2,4}T$/.test(date);
  if (hasZoneName) return isNot(text, CLEAR_ZONE);
  if (candidates.length === 0) return isNot(text, 'a date, such as 2024-03-31');
  if (a && a.length < 4 && order)
    return isNot(text, `a date that exists, read with the ${FIRST_PART[order]} first`);
  return isNot(text, 'a date that exists');
}

/** The names that are known here are those of the Gregorian months. With an English one, a short year is Gregorian too. */
function withNamedMonth(reading: DateReading, date: string, locale: string): DateReading[] {
  const isShort = reading.year.length <= 2;
  const isEnglish = /^[ -~]+$/.test(date);
  if (isShort && isEnglish) return [{ ...reading, calendar: 'gregory' }];
  return hasGregorianMonths(calendarOf(locale)) || Number(reading.year) >= 1600 ? [reading] : [];
}

/** The order that this text proves, or `either` if its meaning hangs on the order. */
export function orderShownBy(text: string): DateOrder | 'either' | undefined {
  if (text.length > MAX_LENGTH || YEAR_FIRST.test(text)) return undefined;
  const [, a, , b, c] = NUMERIC.exec(splitTime(plainText(text)).date) ?? [];
  if (a === undefined || a.length > 2 || Number(a) === Number(b)) return undefined;
  const monthFirst = moment(c!, a, b!, []);
  const dayFirst = moment(c!, b!, a, []);
  if (monthFirst) return dayFirst ? 'either' : 'mdy';
  return dayFirst ? 'dmy' : undefined;
}

function splitTime(written: string): { date: string; clock: Numerals } {
  const text = withHalfLast(written);
  const time = TIME.exec(text);
  if (!time) return { date: text, clock: [] };
  const [, hour, minute, second, fraction, half, utc, offset] = time;
  return {
    date: `${text.slice(0, time.index)} ${text.slice(time.index + time[0].length)}`.trim(),
    clock: [hour, minute, second, fraction, half, offset ?? (utc && 'Z')],
  };
}

/** Each year, month and day that three numbers may stand for. */
function fromNumbers(a: string, b: string, c: string, order: DateOrder | undefined): Numerals[] {
  if (a.length > 2 || (order === 'ymd' && c.length < 4)) return c.length > 2 ? [] : [[a, b, c]];
  const dayFirst = [c, b, a];
  const monthFirst = [c, a, b];
  if (order === 'dmy') return [dayFirst];
  if (order === 'mdy') return [monthFirst];
  return [monthFirst, dayFirst];
}

function fromWords(date: string, locale: string | undefined): Numerals[] {
  const marked = /^(\d{4}) ?[年년] ?(\d\d?) ?[月월] ?(\d\d?) ?[日일]$/.exec(date);
  if (marked) return [marked.slice(1)];
  const text = foldWord(date).replace(/(\d)(?:st|nd|rd|th|er)\b/, '$1');
  if (/[^\p{L}\p{M}\d ,./-]/u.test(text)) return [];
  const month = monthNamedIn(text, locale);
  const [first, second, ...more] = text.match(/\d+/g) ?? [];
  if (!month || second === undefined || more.length > 0) return [];
  return [first!.length === 4 ? [first, String(month), second] : [second, String(month), first]];
}

function monthNamedIn(text: string, locale: string | undefined): number | undefined {
  // A locale with a script also knows the names in its language's usual one.
  const locales = locale ? [locale, locale.replace(/-[A-Z][a-z]{3}\b/, ''), 'en'] : ['en'];
  const vocabularies = [...locales.map(dateWords), MORE_WORDS];
  const named = (text.match(/[\p{L}\p{M}]+/gu) ?? []).map((word) =>
    vocabularies.find((words) => words.has(word))?.get(word),
  );
  if (named.includes(undefined)) return undefined;
  const months = named.filter(Boolean);
  if (months.length === 1) return months[0];
  // A weekday comes first, and may be spelled as a month is: in Spanish, "mar" is Tuesday and March.
  return months.length === 2 && locale && /^mar\b/.test(text) ? months[1] : undefined;
}
