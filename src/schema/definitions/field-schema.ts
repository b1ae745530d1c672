import { bigint, boolean, date, literal, number, string, unknown, type ZodType } from 'zod';
import { _gte, _lte, _maxLength, _minLength } from 'zod/v4/core';
import { isIso, isoMoment } from '../../text/iso-moment.js';
import { isDate, isPlainObject } from '../../values/built-ins.js';
import type { Bound } from '../model/model.js';
import { type FieldDefinition, Flaw } from './definition.js';

const PLAIN: Readonly<Record<string, () => ZodType>> = { string, number, bigint, boolean, date, unknown };

export function fieldSchema({ kind, options }: FieldDefinition): ZodType {
  if (kind !== 'enum') return PLAIN[kind]!();
  const values = options!.map((option) =>
    isPlainObject(option) ? (option as { value?: unknown }).value : option,
  );
  if (!values.every((value) => /^(string|number|bigint|boolean)$/.test(typeof value)))
    throw new Flaw('each option must be text, a number, true or false, or { value, label }.');
  return literal(values as string[]);
}

export function optionLabelsOf({ options }: FieldDefinition): [value: string, label: string][] {
  const labelled = (options ?? []).filter(isPlainObject) as { value: string | number; label?: unknown }[];
  return labelled.flatMap(({ value, label }) => (typeof label === 'string' ? [[`${value}`, label]] : []));
}

export function withBounds(schema: ZodType, definition: FieldDefinition): ZodType {
  const min = boundOf(definition, 'min');
  const max = boundOf(definition, 'max');
  if (min !== undefined && max !== undefined && min > max) throw new Flaw('"min" is above "max".');
  const isLength = definition.kind === 'string' || definition.kind === 'list';
  let bounded = schema;
  if (min !== undefined) bounded = bounded.check((isLength ? _minLength(Number(min)) : _gte(min)) as never);
  if (max !== undefined) bounded = bounded.check((isLength ? _maxLength(Number(max)) : _lte(max)) as never);
  return bounded;
}

function boundOf(definition: FieldDefinition, side: 'min' | 'max'): Bound | undefined {
  const { kind, [side]: given } = definition;
  if (given == null) return undefined;
  if (kind === 'string' || kind === 'list') {
    const length = revived('number', given);
    if (Number.isInteger(length) && Number(length) >= 0) return length as number;
    throw new Flaw(`"${side}" is a length, and must be a whole number from 0.`);
  }
  if (!/^(number|bigint|date)$/.test(kind)) throw new Flaw(`the kind "${kind}" has no "${side}".`);
  const bound = revived(kind, given);
  if (!PLAIN[kind]!().safeParse(bound).success) throw new Flaw(`"${side}" must be a ${kind}.`);
  return bound as Bound;
}

/** JSON has no dates or bigints, and databases give decimals as text. Anything else stays as it is. */
export function revived(kind: string, value: unknown): unknown {
  const text = typeof value === 'string' || typeof value === 'number' ? String(value) : '';
  if (kind === 'number' && /^-?\d+(\.\d+)?$/.test(text)) return Number(text);
  if (kind === 'bigint' && /^-?\d+$/.test(text) && (value === text || Number.isSafeInteger(value)))
    return BigInt(text);
  if (kind !== 'date' || isDate(value) || !isIso(text)) return value;
  return new Date(isoMoment(text)?.time ?? Number.NaN);
}
