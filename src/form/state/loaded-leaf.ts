import { convertLeaf } from '../../schema/bind/convert-leaf.js';
import type { LeafModel } from '../../schema/model/model.js';
import { defOf } from '../../schema/zod.js';
import { isIso } from '../../text/iso-moment.js';
import { ValueIssue } from '../../text/value-issue.js';
import { isDate } from '../../values/built-ins.js';

/** As databases send decimals and long integers. */
const PLAIN_NUMBER = /^-?\d+(\.\d+)?$/;

/** A loaded value as its field wants it, if there is no doubt what it means. */
export function fromLeaf(model: LeafModel, value: unknown): unknown {
  const { kind } = model;
  if (!/^(number|bigint|boolean|date)$/.test(kind)) return value;
  if (model.options?.includes(value)) return value;
  // zod would coerce it to 0 or false.
  if (value === '') return model.isNullable ? null : undefined;
  const text = typeof value === 'string' ? value : '';
  const isClear =
    kind === 'date' ? isDate(value) || isIso(text) : typeof value === 'number' || PLAIN_NUMBER.test(text);
  const converted = isClear ? convertLeaf(model, value, { decimal: '.' }) : value;
  if (converted instanceof ValueIssue) return value;
  return isClear && defOf(model.inner).coerce ? asCoerced(value, converted) : converted;
}

/** A schema that coerces has its own reading of a value, which a conversion must not change. */
function asCoerced(value: unknown, converted: unknown): unknown {
  if (typeof converted === 'boolean') return Boolean(value);
  if (!isDate(converted)) return converted;
  // A time without a zone is local to zod. It stays text, so that a date control shows the day as it was written.
  const time = new Date(value as string).getTime();
  return Number.isNaN(time) || time === converted.getTime() ? converted : value;
}
