import { convertLeaf } from '../../schema/bind/convert-leaf.js';
import type { LeafModel } from '../../schema/model/model.js';
import type { Conventions } from '../../text/conventions.js';
import { simpleValue } from '../../text/parse-number.js';
import { ValueIssue } from '../../text/value-issue.js';
import type { BoundColumn } from './bound-column.js';
import { startsPlainly } from './line.js';

/** As of `2024-03-04` and `04.03.2024`. */
const DAY_LENGTH = 10;
/** How many texts of one column are remembered with their values. */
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
    if (!startsPlainly(text) || column.isBlankText?.(text)) return undefined;
    const value = convertLeaf(model, text, column.conventions);
    return value instanceof ValueIssue ? undefined : value;
  };
  const remembered = remembering(convert, column);
  if (kind === 'enum' || kind === 'boolean') return remembered;
  // A file has the same days over and over, but not the same times.
  return kind === 'date' ? (text) => (text.length > DAY_LENGTH ? convert(text) : remembered(text)) : convert;
}

/** The engine hashes a new text more slowly than this does, so each is kept under a number. */
function remembering(convert: PlainConverter, column: BoundColumn): PlainConverter {
  const known = new Map<number, { text: string; conventions: Conventions; value: unknown }>();
  return (text) => {
    // A stream may learn in mid-file which way round its days are.
    const { conventions } = column;
    let hash = 0;
    for (let at = 0; at < text.length; at++) hash = (hash * 31 + text.charCodeAt(at)) & 0xff_ffff;
    let entry = known.get(hash);
    if (!entry || entry.text !== text || entry.conventions !== conventions) {
      entry = { text, conventions, value: convert(text) };
      if (known.size >= MAX_KNOWN) known.clear();
      known.set(hash, entry);
    }
    const { value } = entry;
    return value instanceof Date ? new Date(value.getTime()) : value;
  };
}
