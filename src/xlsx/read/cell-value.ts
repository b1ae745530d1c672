import { quote } from '../../basics/quote.js';
import { ValueIssue } from '../../text/value-issue.js';
import type { Format } from './formats.js';
import { isoValue } from './iso-value.js';
import { numberValue, plainClockText, withoutNoise } from './number-value.js';
import type { PaddedNumber } from './padded-number.js';
import { unescapeText } from './rich-text.js';
import { type StringList, sharedString } from './shared-strings.js';

/** A `Date` holds the cell's clock as UTC. */
export type CellValue = string | number | boolean | Date | PaddedNumber | ValueIssue | null;

/** What the cells of every sheet refer to. */
export interface CellContext {
  readonly strings: StringList;
  readonly formatOf: (style: number) => Format;
  readonly is1904: boolean;
  /** Whether an error, such as `#N/A`, is among the texts that mean blank. */
  readonly isBlankError?: ((text: string) => boolean) | undefined;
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
      if (context.isBlankError?.(trimmed)) return trimmed;
      return new ValueIssue('invalid_type', `The cell holds the error ${trimmed.slice(0, 40)}.`, {
        text: trimmed,
      });
    case 'd':
      return strictValue(trimmed, cell, context);
    default:
      return numericValue(trimmed, cell, context);
  }
}

function numericValue(text: string, { style, hasFormula }: RawCell, context: CellContext): CellValue {
  const number = Number(text);
  // Some programs leave out the type of a text. `Number` also reads 0x1F, 0o7 and 0b1.
  if (!Number.isFinite(number) || /^0[box]/i.test(text)) return unescapeText(text);
  const format = context.formatOf(style === undefined ? 0 : Number(style));
  // A formula that refers to an empty cell gives 0, which is no day even in the count from 1904.
  if (number === 0 && hasFormula && format.kind === 'date') return number;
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

/** What is no date, time or duration stays text. */
function strictValue(text: string, cell: RawCell, context: CellContext): CellValue {
  const format = context.formatOf(Number(cell.style ?? 0));
  const value = isoValue(text, format);
  if (typeof value !== 'number') return value ?? text;
  const isClock = format.kind === 'duration' || (format.kind === 'time' && value >= 0 && value < 1);
  return isClock ? numberValue(value, format, context.is1904) : plainClockText(value);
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
