import { convertLeaf } from '../../schema/bind/convert-leaf.js';
import type { LeafModel } from '../../schema/model/model.js';
import { simpleValue } from '../../text/parse-number.js';
import { ValueIssue } from '../../text/value-issue.js';
import type { BoundColumn } from './bound-column.js';

const SPACE = 32;
const DELETE = 127;
/** How many texts of one column are remembered with their values. It is a power of 2. */
const MAX_KNOWN = 4096;

/** Gives the value of a cell in the plain spelling, and `undefined` for any other. */
type PlainConverter = (text: string) => unknown;

/** `hasStatedBlanks` is whether any text may mean blank. None of the usual blanks is a number. */
export function plainConverterFor(
  model: LeafModel,
  column: BoundColumn,
  hasStatedBlanks: boolean,
): PlainConverter {
  const { kind, limits } = model;
  if (kind === 'string' && limits.format !== 'time' && !hasStatedBlanks) return (text) => text;
  if (kind === 'number' && !hasStatedBlanks)
    return (text) =>
      column.conventions.decimal === ',' && text.includes('.') ? undefined : simpleValue(text);
  // Labels, locales and date formats have a say in the other kinds, so each text is read once by the general rules.
  const convert: PlainConverter = (text) => {
    const first = text.charCodeAt(0);
    if (first <= SPACE || first >= DELETE || column.isBlankText?.(text)) return undefined;
    const value = convertLeaf(model, text, column.conventions);
    return value instanceof ValueIssue ? undefined : value;
  };
  if (kind === 'enum' || kind === 'boolean') return remembering(convert);
  if (kind !== 'date') return convert;
  // A file has the same days over and over. In another order than ISO's, they may change their meaning in mid-file.
  const convertDay = remembering(convert);
  return (text) => {
    if (text.length !== 10 || text[4] !== '-' || text[7] !== '-') return convert(text);
    const day = convertDay(text);
    return day instanceof Date ? new Date(day.getTime()) : day;
  };
}

/** The engine hashes a new text more slowly than this does, so each is kept under a number. */
function remembering(convert: PlainConverter): PlainConverter {
  const known = new Map<number, { text: string; value: unknown }>();
  return (text) => {
    let hash = 0;
    for (let at = 0; at < text.length; at++) hash = (hash * 31 + text.charCodeAt(at)) & (MAX_KNOWN - 1);
    const entry = known.get(hash);
    if (entry?.text === text) return entry.value;
    const value = convert(text);
    known.set(hash, { text, value });
    return value;
  };
}
