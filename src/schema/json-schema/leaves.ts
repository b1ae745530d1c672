import {
  ZodBoolean,
  ZodFile,
  ZodLiteral,
  ZodNever,
  ZodNumber,
  ZodString,
  type ZodType,
  ZodUnknown,
} from 'zod';
import {
  type $ZodCheck,
  $ZodCheckGreaterThan,
  $ZodCheckLessThan,
  $ZodCheckMaxLength,
  $ZodCheckMinLength,
  $ZodCheckMultipleOf,
  $ZodCheckNumberFormat,
  $ZodCheckStringFormat,
  regexes,
} from 'zod/v4/core';
import { boundsOf } from './check-leaf.js';
import { DATE_TIME, zodFormatOf } from './formats.js';
import { isFile, type JsonType, type Node, partsOf } from './node.js';
import { type Source, neverRuns as when, zodSchema } from './zod-types.js';

export function constantsSchema(source: Source, constants: readonly unknown[]): ZodType {
  const values = constants.filter((value) => value !== null);
  if (constants.length === 0) return zodSchema(ZodNever, source, { type: 'never' });
  if (values.some((value) => typeof value === 'object'))
    return zodSchema(ZodUnknown, source, { type: 'unknown' });
  return zodSchema(ZodLiteral, source, { type: 'literal', values: values.length > 0 ? values : [null] });
}

export function leafSchema(source: Source, type: JsonType | undefined): ZodType {
  const parts = partsOf(source.nodes);
  if (type === 'boolean') return zodSchema(ZodBoolean, source, { type });
  if (type === 'number' || type === 'integer')
    return zodSchema(ZodNumber, source, { type: 'number', checks: numberChecks(parts, type) });
  if (parts.some(isFile)) return zodSchema(ZodFile, source, { type: 'file' });
  if (type !== 'string') return zodSchema(ZodUnknown, source, { type: 'unknown' });
  const checks = parts.flatMap(({ keywords }) => [
    ...lengthChecks(keywords.minLength, keywords.maxLength),
    ...formatChecks(keywords.format),
  ]);
  return zodSchema(ZodString, source, { type, checks });
}

export function lengthChecks(minimum: number | undefined, maximum: number | undefined): $ZodCheck[] {
  const checks: $ZodCheck[] = [];
  if (minimum !== undefined) checks.push(new $ZodCheckMinLength({ check: 'min_length', minimum, when }));
  if (maximum !== undefined) checks.push(new $ZodCheckMaxLength({ check: 'max_length', maximum, when }));
  return checks;
}

function formatChecks(format: string | undefined): $ZodCheck[] {
  if (format === undefined || !/^(date|date-time|email|ur[il])$/.test(format)) return [];
  // Text that fits the pattern of a date is taken as it is written.
  const pattern = { date: regexes.date, 'date-time': DATE_TIME }[format];
  return [new $ZodCheckStringFormat({ check: 'string_format', format: zodFormatOf(format), pattern, when })];
}

function numberChecks(parts: readonly Node[], type: JsonType): $ZodCheck[] {
  const checks: $ZodCheck[] = [];
  if (type === 'integer')
    checks.push(new $ZodCheckNumberFormat({ check: 'number_format', format: 'safeint', when }));
  for (const { side, value, inclusive } of parts.flatMap(boundsOf)) {
    if (side === 'minimum')
      checks.push(new $ZodCheckGreaterThan({ check: 'greater_than', value, inclusive, when }));
    else checks.push(new $ZodCheckLessThan({ check: 'less_than', value, inclusive, when }));
  }
  for (const value of parts.flatMap(({ keywords }) => keywords.multipleOf ?? []))
    checks.push(new $ZodCheckMultipleOf({ check: 'multiple_of', value, when }));
  return checks;
}
