import type { Conventions, DateOrder } from './conventions.js';
import { dateWords } from './date-words.js';
import { isoDay, type Moment, moment, type Numerals } from './moment.js';
import { plainText } from './plain-text.js';
import { couldBe, isNot, type ValueIssue } from './value-issue.js';
import { foldWord } from './words.js';

const MAX_LENGTH = 100;

const ISO =
  /^(\d{4}|[+-]\d{6})-(\d\d)-(\d\d)(?:[T ](\d\d):(\d\d)(?::(\d\d)(?:[.,](\d+))?)?)?(Z|[+-]\d\d:\d\d)?$/;
const COMPACT = /^(\d{4})(\d\d)(\d\d)(?:T(\d\d)(\d\d)(?:(\d\d)(?:\.(\d+))?)?(Z|[+-]\d{4})?)?$/;
const TIME =
  /(?:T|\bat |(?<![\d:]))(\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d+))?)? ?(?:([ap])\.? ?m\b\.?)? ?(?:Z|UTC|GMT)?([+-]\d\d?(?::?\d\d)?)?(?: \([^()]*\))?/i;
const NUMERIC = /^(\d{1,4}) ?([-/. ]) ?(\d\d?) ?\2 ?(\d{1,4})\.?,?$/;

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
  if (plain !== text) return parseDate(plain, conventions);

  const { date, clock } = splitTime(text);
  const [, a, mark, b, c] = NUMERIC.exec(date) ?? [];
  // 24-03-15 may be ISO with a short year, whatever the rest of its column shows.
  const mayBeIso = !conventions.locale && /^\d\d-\d\d-\d\d$/.test(date);
  const candidates =
    a === undefined
      ? fromWords(date, conventions.locale)
      : [...(mayBeIso ? [[a, b, c]] : []), ...fromNumbers(a, b!, c!, conventions.order)];
  const moments = candidates.flatMap(([year, month, day]) => moment(year!, month!, day!, clock) ?? []);
  const [first] = moments;
  const second = moments.find(({ time }) => time !== first!.time);
  if (first && second)
    return couldBe(
      text,
      isoDay(first),
      isoDay(second),
      mayBeIso ? '"sv-SE" or "en-GB"' : mark === '.' ? '"de-DE" or "en-US"' : '"en-US" or "en-GB"',
    );
  if (first) return first;
  if (clock.length > 0 && / [A-Z]{2,4}T$/.test(date))
    return isNot(text, 'in a zone that is clear: write an offset, such as -05:00');
  if (candidates.length === 0) return isNot(text, 'a date, such as 2024-03-31');
  const { order } = conventions;
  return isNot(
    text,
    a && a.length < 4 && order
      ? `a date that exists, read with the ${{ dmy: 'day', mdy: 'month', ymd: 'year' }[order]} first`
      : 'a date that exists',
  );
}

/** The order that this text proves, or `either` if its meaning hangs on the order. */
export function orderShownBy(text: string): DateOrder | 'either' | undefined {
  if (text.length > MAX_LENGTH || ISO.test(text)) return undefined;
  const [, a, , b, c] = NUMERIC.exec(splitTime(plainText(text)).date) ?? [];
  if (a === undefined || a.length > 2 || Number(a) === Number(b)) return undefined;
  const [isMdy, isDmy] = [moment(c!, a, b!, []), moment(c!, b!, a, [])];
  return isMdy && isDmy ? 'either' : isMdy ? 'mdy' : isDmy && 'dmy';
}

function splitTime(text: string): { date: string; clock: Numerals } {
  const time = TIME.exec(text);
  if (!time) return { date: text, clock: [] };
  return {
    date: `${text.slice(0, time.index)} ${text.slice(time.index + time[0].length)}`.trim(),
    clock: time.slice(1),
  };
}

function fromNumbers(a: string, b: string, c: string, order: DateOrder | undefined): Numerals[] {
  if (a.length > 2 || (order === 'ymd' && c.length < 4)) return c.length > 2 ? [] : [[a, b, c]];
  if (order === 'dmy') return [[c, b, a]];
  return order === 'mdy'
    ? [[c, a, b]]
    : [
        [c, a, b],
        [c, b, a],
      ];
}

function fromWords(date: string, locale: string | undefined): Numerals[] {
  const marked = /^(\d{4}) ?[年년] ?(\d\d?) ?[月월] ?(\d\d?) ?[日일]$/.exec(date);
  if (marked) return [marked.slice(1)];
  const text = foldWord(date).replace(/(\d)(?:st|nd|rd|th|er)\b/, '$1');
  if (/[^\p{L}\p{M}\d ,./-]/u.test(text)) return [];
  const named = (text.match(/[\p{L}\p{M}]+/gu) ?? []).map(
    (word) =>
      (locale ? dateWords(locale).get(word) : undefined) ?? dateWords('en').get(word) ?? MORE_WORDS.get(word),
  );
  if (named.includes(undefined)) return [];
  // A weekday comes first, and may be spelled as a month is: in Spanish, "mar" is Tuesday and March.
  const months = named.filter(Boolean);
  const month =
    months.length === 1 ? months[0] : months.length === 2 && locale && /^mar\b/.test(text) && months[1];
  const [first, second, ...more] = text.match(/\d+/g) ?? [];
  if (!month || second === undefined || more.length > 0) return [];
  return [first!.length === 4 ? [first, String(month), second] : [second, String(month), first]];
}
