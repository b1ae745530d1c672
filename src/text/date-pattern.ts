import { quote } from '../basics/quote.js';

/** A field, such as `yyyy`, or one character that stands for itself. */
export type DatePiece = { letter: string; width: number } | { letter?: undefined; text: string };

const SUPPORTED = /^(?:y|yy|yyyy|uuuu|M{1,4}|L{1,4}|dd?|E{1,4}|HH?|hh?|a|mm?|ss?|S{1,9}|X{1,3}|x{1,3})$/;

/** Takes apart a pattern of Unicode's date fields. */
export function datePieces(pattern: string): DatePiece[] {
  if (typeof pattern !== 'string' || pattern === '')
    throw new RangeError('dateFormat is a pattern, such as "dd.MM.yyyy HH:mm".');
  return pattern.match(/''|'(?:[^']|'')+'|([a-zA-Z])\1*|./gsu)!.flatMap((token): DatePiece[] => {
    if (token === "'") throw patternError(pattern, 'has a quote that is not closed');
    if (SUPPORTED.test(token)) return [{ letter: token[0]!, width: token.length }];
    if (/^[a-zA-Z]/.test(token))
      throw patternError(
        pattern,
        `has "${token}", which is not supported. Write fields as in "yyyy-MM-dd HH:mm:ss", and put words in single quotes`,
      );
    const isQuoted = token.length > 2;
    const text = isQuoted ? token.slice(1, -1) : token;
    return Array.from(text.replaceAll("''", "'"), (character) => ({ text: character }));
  });
}

export function patternError(pattern: string, fault: string): RangeError {
  return new RangeError(`The dateFormat ${quote(pattern)} ${fault}.`);
}

/** The words of a field that is no number: the months, the weekdays from Sunday, or the halves of the day. */
export function namesOf(letter: string, width: number, locale = 'en'): string[] | undefined {
  const style = width === 4 ? 'long' : 'short';
  const names = (
    type: string,
    count: number,
    hours: number,
    options: Intl.DateTimeFormatOptions,
  ): string[] => {
    const format = new Intl.DateTimeFormat(locale, { ...options, timeZone: 'UTC', calendar: 'gregory' });
    return Array.from({ length: count }, (_, at) => {
      // 2023 began on a Sunday.
      const time = Date.UTC(2023, 0, 1, at * hours);
      const name = format.formatToParts(time).find((part) => part.type === type)!.value;
      // In Japanese, the month of "3月" is only its number.
      return /^\p{Nd}+$/u.test(name) ? format.format(time) : name;
    });
  };
  if (letter === 'a') return names('dayPeriod', 2, 12, { hour: 'numeric', hour12: true });
  if (letter === 'E') return names('weekday', 7, 24, { weekday: style });
  if (width < 3 || !'ML'.includes(letter)) return undefined;
  const alone = names('month', 12, 31 * 24, { month: style });
  if (letter === 'L') return alone;
  // Beside a day, a month may have another form, as in Polish.
  const beside = names('month', 12, 31 * 24, { month: style, day: 'numeric' });
  return beside.some((name) => /\p{Nd}/u.test(name)) ? alone : beside;
}
