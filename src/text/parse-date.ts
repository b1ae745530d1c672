import type { Conventions, DateOrder } from './conventions.js';
import { dateWords } from './date-words.js';
import { foldWord } from './fold-word.js';
import { isoDay, type Moment, moment, type Numerals } from './moment.js';
import { plainText } from './plain-text.js';
import { couldBe, isNot, type ValueIssue } from './value-issue.js';

const MAX_LENGTH = 100;

const ISO =
  /^(\d{4}|[+-]\d{6})-(\d\d)-(\d\d)(?:[T ](\d\d):(\d\d)(?::(\d\d)(?:[.,](\d+))?)?)?(Z|[+-]\d\d:\d\d)?$/;
const COMPACT = /^(\d{4})(\d\d)(\d\d)(?:T(\d\d)(\d\d)(?:(\d\d)(?:\.(\d+))?)?(Z|[+-]\d{4})?)?$/;
const TIME =
  /(?:T|\bat |(?<![\d:]))(\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d+))?)? ?(?:([ap])\.? ?m\b\.?)? ?(?:Z|UTC|GMT)?([+-]\d\d?(?::?\d\d)?)?(?: \([^()]*\))?/i;
const NUMERIC = /^(\d{1,4}) ?([-/. ]) ?(\d\d?) ?\2 ?(\d{1,4})\.?,?$/;

const FIRST_PART = { dmy: 'day', mdy: 'month', ymd: 'year' };

const MORE_WORDS = /* @__PURE__ */ new Map([
  ['sept', 9],
  ['of', 0],
]);

export function parseDate(text: string, conventions: Conventions): Moment | ValueIssue {
  if (text.length > MAX_LENGTH) return isNot(text, 'a date');
  const iso = ISO.exec(text) ?? COMPACT.exec(text);
  if (iso)
    return (
      moment(iso[1]!, iso[2]!, iso[3]!, [iso[4], iso[5], iso[6], iso[7], undefined, iso[8]]) ??
      isNot(text, 'a date that exists')
    );
  const plain = plainText(text);
  return plain === text ? parseWrittenDate(text, conventions) : parseDate(plain, conventions);
}

/** A date as people write it. Every way to read it is tried, and those that exist must agree. */
function parseWrittenDate(text: string, { locale, order }: Conventions): Moment | ValueIssue {
  const { date, clock } = splitTime(text);
  const [, a, mark, b, c] = NUMERIC.exec(date) ?? [];
  const candidates = a === undefined ? fromWords(date, locale) : fromNumbers(a, b!, c!, order);
  // 24-03-15 may be ISO with a short year, whatever the rest of its column shows.
  const mayBeIso = !locale && /^\d\d-\d\d-\d\d$/.test(date);
  if (mayBeIso) candidates.unshift([a, b, c]);

  const moments = candidates.flatMap(([year, month, day]) => moment(year!, month!, day!, clock) ?? []);
  const [first] = moments;
  if (first) {
    const rival = moments.find(({ time }) => time !== first.time);
    if (!rival) return first;
    const dayMonthLocales = mark === '.' ? '"de-DE" or "en-US"' : '"en-US" or "en-GB"';
    return couldBe(text, isoDay(first), isoDay(rival), mayBeIso ? '"sv-SE" or "en-GB"' : dayMonthLocales);
  }

  const hasZoneName = clock.length > 0 && / [A-Z]{2,4}T$/.test(date);
  if (hasZoneName) return isNot(text, 'in a zone that is clear: write an offset, such as -05:00');
  if (candidates.length === 0) return isNot(text, 'a date, such as 2024-03-31');
  if (a && a.length < 4 && order)
    return isNot(text, `a date that exists, read with the ${FIRST_PART[order]} first`);
  return isNot(text, 'a date that exists');
}

/** The order that this text proves, or `either` if its meaning hangs on the order. */
export function orderShownBy(text: string): DateOrder | 'either' | undefined {
  if (text.length > MAX_LENGTH || ISO.test(text)) return undefined;
  const [, a, , b, c] = NUMERIC.exec(splitTime(plainText(text)).date) ?? [];
  if (a === undefined || a.length > 2 || Number(a) === Number(b)) return undefined;
  const monthFirst = moment(c!, a, b!, []);
  const dayFirst = moment(c!, b!, a, []);
  if (monthFirst) return dayFirst ? 'either' : 'mdy';
  return dayFirst ? 'dmy' : undefined;
}

function splitTime(text: string): { date: string; clock: Numerals } {
  const time = TIME.exec(text);
  if (!time) return { date: text, clock: [] };
  return {
    date: `${text.slice(0, time.index)} ${text.slice(time.index + time[0].length)}`.trim(),
    clock: time.slice(1),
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
  const named = (text.match(/[\p{L}\p{M}]+/gu) ?? []).map(
    (word) =>
      (locale ? dateWords(locale).get(word) : undefined) ?? dateWords('en').get(word) ?? MORE_WORDS.get(word),
  );
  if (named.includes(undefined)) return undefined;
  const months = named.filter(Boolean);
  if (months.length === 1) return months[0];
  // A weekday comes first, and may be spelled as a month is: in Spanish, "mar" is Tuesday and March.
  return months.length === 2 && locale && /^mar\b/.test(text) ? months[1] : undefined;
}
