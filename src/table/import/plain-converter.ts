import { convertLeaf } from '../../schema/bind/convert-leaf.js';
import type { LeafModel } from '../../schema/model/model.js';
import { simpleValue } from '../../text/parse-number.js';
import { ValueIssue } from '../../text/value-issue.js';
import type { BoundColumn } from './bound-column.js';

const SPACE = 32;
const DELETE = 127;
const MAX_KNOWN_TEXTS = 4096;
const ISO_DAY = /^\d{4}-\d\d-\d\d$/;

/** Gives the value of a cell in the plain spelling, and `undefined` for any other. */
type PlainConverter = (text: string) => unknown;

export function plainConverterFor(model: LeafModel, column: BoundColumn): PlainConverter {
  if (model.kind === 'string' && model.limits.format !== 'time') return (text) => text;
  if (model.kind === 'number')
    return (text) => (column.conventions.decimal === ',' && text.includes('.') ? undefined : simpleValue(text));
  // Labels, locales and date formats have a say in the other kinds, whose readers try the plain spelling first.
  const convert: PlainConverter = (text) => {
    const first = text.charCodeAt(0);
    const value = first > SPACE && first < DELETE ? convertLeaf(model, text, column.conventions) : undefined;
    return value instanceof ValueIssue ? undefined : value;
  };
  return model.kind === 'date' ? withKnownDays(convert) : convert;
}

/** A file has the same days over and over. */
function withKnownDays(convert: PlainConverter): PlainConverter {
  const times = new Map<string, number>();
  return (text) => {
    if (text.length !== 10) return convert(text);
    const time = times.get(text);
    if (time !== undefined) return new Date(time);
    const value = convert(text);
    if (value instanceof Date && times.size < MAX_KNOWN_TEXTS && ISO_DAY.test(text)) times.set(text, value.getTime());
    return value;
  };
}
