import { quote } from '../basics/quote.js';
import type { Conventions } from './conventions.js';
import { type DatePiece, datePieces, namesOf, patternError } from './date-pattern.js';
import { escaped } from './date-templates.js';
import { foldWord } from './fold-word.js';
import { isoMoment } from './iso-moment.js';
import { type Moment, moment } from './moment.js';
import { isNot } from './value-issue.js';

/** Letters that fill the same part of a date as another does. */
const SAME_AS: Record<string, string> = { u: 'y', L: 'M', x: 'X' };
const MAX_LENGTH = 250;

/** Conventions whose dates are read by a pattern, or else as ISO text, and in no other way. */
export function withDateFormat(conventions: Conventions, pattern: string | undefined): Conventions {
  if (pattern === undefined) return conventions;
  const pieces = datePieces(pattern);
  const names = pieces.map((piece) =>
    piece.letter ? namesOf(piece.letter, piece.width, conventions.locale)?.map(folded) : undefined,
  );
  const letters = pieces.map(({ letter = ' ' }) => SAME_AS[letter] ?? letter).join('');
  checkReadable(pattern, letters);
  const isNumber = (at: number): boolean => /[yMdHhmsS]/.test(letters.charAt(at)) && !names[at];
  const sources = pieces.map((piece, at) => sourceOf(piece, names[at], isNumber(at - 1) || isNumber(at + 1)));
  // A time that ends the pattern may be missing, so the text may end anywhere between the day and it.
  const dayEnd = letters.search(/[^yMdE]*$/);
  const timeStart = dayEnd + letters.slice(dayEnd).search(/\S/);
  const source = sources.reduceRight(
    (rest, own, at) => (at >= dayEnd && at <= timeStart ? `(?:${own}${rest})?` : own + rest),
    '',
  );
  const shape = new RegExp(`^${source}$`);

  function momentOf(match: RegExpExecArray): Moment | undefined {
    const parts: Record<string, string | undefined> = {};
    for (const [at, piece] of pieces.entries()) {
      const text = match[at + 1];
      if (text === undefined || piece.letter === undefined) continue;
      parts[letters[at]!] = names[at] ? String(names[at].indexOf(text) + 1) : text;
      if (piece.letter === 'y' && piece.width === 1) parts.y = text.padStart(4, '0');
    }
    const { y, M = '1', d = '1', E, H, h, a, m, s, S, X } = parts;
    const half = a === '1' ? 'a' : 'p';
    const found = moment(y!, M, d, [h ?? H, m, s, S, h && half, X?.toUpperCase()]);
    if (!found || !E) return found;
    return new Date(found.time + found.offset).getUTCDay() + 1 === Number(E) ? found : undefined;
  }

  const readDate: Conventions['readDate'] = (text) => {
    const match = text.length > MAX_LENGTH ? null : shape.exec(folded(text).trim());
    // Digits alone are not taken for ISO text, since they may be the pattern's with one lost.
    const iso = match || !text.includes('-') ? undefined : isoMoment(text.trim());
    const found = match ? momentOf(match) : iso;
    return found ?? isNot(text, `a date in the format ${quote(pattern)}`, { expected: 'date_format' });
  };
  return { ...conventions, readDate, hasDigitDates: pieces.every((_, at) => isNumber(at)) };
}

function checkReadable(pattern: string, letters: string): void {
  const needs = { y: /./, M: /d/, a: /h/ };
  for (const [letter, neededBy] of Object.entries(needs))
    if (neededBy.test(letters) && !letters.includes(letter))
      throw patternError(pattern, `cannot be read without "${letter}"`);
}

/** One group for each piece. A number needs its full width only where it touches another. */
function sourceOf(piece: DatePiece, names: string[] | undefined, touchesNumber: boolean): string {
  if (piece.letter === undefined) return `(${escaped(folded(piece.text))})`;
  if (names) return `(${names.map(escaped).join('|')})`;
  const { letter, width } = piece;
  if (letter === 'X' || letter === 'x') return '(z|[+-]\\d\\d(?::?\\d\\d)?)';
  if (letter === 'y' && width === 1) return '(\\d{1,4})';
  const isExact = 'yuS'.includes(letter) || (touchesNumber && width > 1);
  return isExact ? `(\\d{${width}})` : '(\\d\\d?)';
}

function folded(text: string): string {
  return foldWord(text).replace(/\s/g, ' ');
}
