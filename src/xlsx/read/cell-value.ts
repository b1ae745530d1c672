import { quote } from '../../basics/quote.js';
import { DAY } from '../../text/moment.js';
import { ValueIssue } from '../../text/value-issue.js';
import type { Format } from './formats.js';
import { numberValue, withoutNoise } from './number-value.js';
import { unescapeText } from './rich-text.js';
import { type StringList, sharedString } from './shared-strings.js';

/** A `Date` holds the cell's clock as UTC. */
export type CellValue = string | number | boolean | Date | ValueIssue | null;

/** What the cells of every sheet refer to. */
export interface CellContext {
  readonly strings: StringList;
  readonly formatOf: (style: number) => Format;
  readonly is1904: boolean;
}

/** A `<c>` element. */
export interface RawCell {
  /** ECMA-376, part 1, 18.18.11. */
  type: string;
  style: string | undefined;
  hasFormula: boolean;
  /** The text of `<v>`, or of `<is>`. */
  text: string | undefined;
}

const ISO_DATE = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(Z|[+-]\d\d:\d\d)?|Z)?$/;
/** The days that programs put before a bare time. */
const DAY_ZERO = /^(1899-12-3[01]|1904-01-01)/;

export function cellValue(cell: RawCell, context: CellContext): CellValue {
  const { type, text } = cell;
  if (text !== undefined && (type === 'inlineStr' || type === 'str')) return unescapeText(text) || null;
  const trimmed = text?.trim();
  if (!trimmed) return cell.hasFormula ? noResult() : null;
  switch (type) {
    case 's':
      return sharedValue(context.strings, trimmed);
    case 'b':
      return booleanValue(trimmed);
    case 'e':
      return new ValueIssue('invalid_type', `The cell holds the error ${trimmed.slice(0, 40)}.`, {
        text: trimmed,
      });
    case 'd':
      return isoValue(trimmed, context.formatOf(Number(cell.style ?? 0)));
    default:
      return numericValue(trimmed, cell, context);
  }
}

function numericValue(text: string, { style, hasFormula }: RawCell, context: CellContext): CellValue {
  const number = Number(text);
  // Some programs leave out the type of a text. `Number` also reads 0x1F, 0o7 and 0b1.
  if (!Number.isFinite(number) || /^0[box]/i.test(text)) return unescapeText(text);
  const format = context.formatOf(style === undefined ? 0 : Number(style));
  const isComputed = hasFormula && (format.kind === 'number' || format.kind === 'mask');
  return numberValue(isComputed ? withoutNoise(number) : number, format, context.is1904);
}

function sharedValue(strings: StringList, index: string): CellValue {
  const text = sharedString(strings, index);
  if (text === undefined) return unreadable(`refers to the text ${quote(index)}, which the workbook lacks`);
  return text || null;
}

function booleanValue(text: string): CellValue {
  if (/^(1|true)$/i.test(text)) return true;
  return /^(0|false)$/i.test(text) ? false : unreadable(`is marked as a boolean, and holds ${quote(text)}`);
}

/** A time or a duration alone stays text, as does what is no date. */
function isoValue(text: string, format: Format): CellValue {
  const [, day, clock = '00:00', zone = 'Z'] = ISO_DATE.exec(text) ?? [];
  if (!day) return text.replace(/^T?(\d\d:\d\d:\d\d(?:\.\d{1,3})?)\d*Z?$/, '$1');
  const midnight = new Date(`${day}T00:00Z`);
  const date = new Date(`${day}T${clock.replace(/\.\d+/, '')}${zone}`);
  if (Number.isNaN(date.getTime()) || !midnight.toISOString().startsWith(day)) return text;
  const time = date.getTime() + Math.round(Number(/\.\d+/.exec(clock)?.[0] ?? 0) * 1000);
  const isClock = (format.kind === 'time' || format.kind === 'duration') && DAY_ZERO.test(day);
  return isClock ? numberValue((time - midnight.getTime()) / DAY, format, false) : new Date(time);
}

function noResult(): ValueIssue {
  return new ValueIssue(
    'invalid_type',
    'The formula has no saved result. Open the workbook in a spreadsheet program and save it.',
  );
}

function unreadable(why: string): ValueIssue {
  return new ValueIssue('invalid_type', `The cell is damaged: it ${why}.`);
}
