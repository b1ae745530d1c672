import type { Conventions } from '../../text/conventions.js';
import { parseBoolean } from '../../text/parse-boolean.js';
import { parseDate } from '../../text/parse-date.js';
import { parseBigInt, parseNumber } from '../../text/parse-number.js';
import { REQUIRED, ValueIssue } from '../../text/value-issue.js';
import { isDate } from '../../values/built-ins.js';
import type { MemberKind, MemberType } from './held-type.js';

const HOLDS_OBJECT = /* @__PURE__ */ new ValueIssue(
  'invalid_type',
  'This holds an object, which text cannot replace. Bind a member of it, or a setter that takes text.',
);

/** The value to write for some text, or for what some controls hold, or a `ValueIssue`. */
export function convertEntry(
  entry: unknown,
  { kind, list, blank }: MemberType,
  conventions: Conventions,
  { isRequired }: { isRequired: boolean },
): unknown {
  if (kind === 'object') return HOLDS_OBJECT;
  if (list) {
    const entries = [entry].flat().filter((item) => !isBlank(item));
    const items = entries.map((item) => convertItem(item, kind, conventions));
    const issue = items.find((item) => item instanceof ValueIssue);
    return issue ?? (list === 'set' ? new Set(items) : items);
  }
  if (kind === 'text' || !isBlank(entry)) return convertItem(entry, kind, conventions);
  if (kind === 'zoned-text' && !isRequired) return '';
  return isRequired ? REQUIRED : blank;
}

export function convertItem(entry: unknown, kind: MemberKind, conventions: Conventions): unknown {
  if (kind === 'zoned-text') {
    const date = convertItem(entry, 'date', conventions);
    return isDate(date) ? date.toISOString() : date;
  }
  if (typeof entry !== 'string') return entry;
  const value = parseAs(entry, kind, conventions);
  if (!(value instanceof ValueIssue)) return value;
  return new ValueIssue(value.code, value.message, { text: entry, expected: kind, ...value.facts });
}

function parseAs(entry: string, kind: MemberKind, conventions: Conventions): unknown {
  switch (kind) {
    case 'number':
      return parseNumber(entry, conventions);
    case 'bigint':
      return parseBigInt(entry, conventions);
    case 'boolean':
      return parseBoolean(entry, conventions);
    case 'date': {
      const moment = parseDate(entry, conventions);
      return moment instanceof ValueIssue ? moment : new Date(moment.time);
    }
    default:
      return entry;
  }
}

function isBlank(entry: unknown): boolean {
  return entry == null || (typeof entry === 'string' && entry.trim() === '');
}
