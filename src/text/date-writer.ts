import type { Conventions } from './conventions.js';
import { type DatePiece, datePieces, namesOf } from './date-pattern.js';
import type { Moment } from './moment.js';

/** `clock` shows the local time as if it were UTC. */
type PieceWriter = (clock: Date, offset: number) => string;

const MINUTE = 60_000;

const NUMBERS: Record<string, (clock: Date) => number> = {
  y: (clock) => clock.getUTCFullYear(),
  u: (clock) => clock.getUTCFullYear(),
  M: (clock) => clock.getUTCMonth() + 1,
  L: (clock) => clock.getUTCMonth() + 1,
  d: (clock) => clock.getUTCDate(),
  E: (clock) => clock.getUTCDay() + 1,
  a: (clock) => (clock.getUTCHours() < 12 ? 1 : 2),
  H: (clock) => clock.getUTCHours(),
  h: (clock) => clock.getUTCHours() % 12 || 12,
  m: (clock) => clock.getUTCMinutes(),
  s: (clock) => clock.getUTCSeconds(),
};

/** Writes moments by a pattern. It gives `undefined` for one whose year or offset the pattern has no room for. */
export function dateWriter(pattern: string, { locale }: Conventions): (moment: Moment) => string | undefined {
  const pieces = datePieces(pattern);
  const writers = pieces.map((piece) => pieceWriter(piece, locale));
  const hasOffset = pieces.some(({ letter }) => letter === 'X' || letter === 'x');
  return ({ time, offset }) => {
    const clock = new Date(time + offset);
    const year = clock.getUTCFullYear();
    if (!(year >= 1 && year <= 9999) || (hasOffset && offset % MINUTE !== 0)) return undefined;
    let text = '';
    for (const write of writers) text += write(clock, offset);
    return text;
  };
}

function pieceWriter(piece: DatePiece, locale: string | undefined): PieceWriter {
  if (piece.letter === undefined) return () => piece.text;
  const { letter, width } = piece;
  if (letter === 'X') return (_, offset) => (offset === 0 ? 'Z' : offsetText(offset, width));
  if (letter === 'x') return (_, offset) => offsetText(offset, width);
  if (letter === 'S')
    return (clock) => padded(clock.getUTCMilliseconds(), 3).padEnd(width, '0').slice(0, width);
  const numberOf = NUMBERS[letter]!;
  if (letter === 'y' && width === 2) return (clock) => padded(numberOf(clock) % 100, 2);
  const names = namesOf(letter, width, locale);
  return names ? (clock) => names[numberOf(clock) - 1]! : (clock) => padded(numberOf(clock), width);
}

function offsetText(offset: number, width: number): string {
  const minutes = Math.abs(offset) / MINUTE;
  const hours = (offset < 0 ? '-' : '+') + padded(Math.floor(minutes / 60), 2);
  if (width === 1 && minutes % 60 === 0) return hours;
  return hours + (width === 3 ? ':' : '') + padded(minutes % 60, 2);
}

function padded(number: number, width: number): string {
  return String(number).padStart(width, '0');
}
