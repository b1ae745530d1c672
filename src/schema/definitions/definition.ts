import { quote } from '../../basics/quote.js';
import { alternatives } from '../../text/alternatives.js';
import { isPlainObject } from '../../values/built-ins.js';
import type { FieldGroup } from '../model/field-groups.js';
import type { Bound, Kind } from '../model/model.js';
import type { Meta } from '../zod.js';

/**
 * One field, as `fields` gives it or a database keeps it. A member that is `null` is not stated.
 *
 * @example
 * const quantity: FieldDefinition = { path: 'lines[*].quantity', kind: 'number', required: true, min: 1 };
 *
 * @see `docs/json-schema.md`
 */
export interface FieldDefinition {
  path: string;
  /** `group`, `list` and `record` describe what holds other fields. */
  kind: Kind | 'group' | 'list' | 'record';
  label?: string | null | undefined;
  /** Labels for the objects and lists around it that have no definition of their own. */
  groups?: readonly FieldGroup[] | null | undefined;
  required?: boolean | null | undefined;
  /** For an enum: its values, or `{ value, label }` for each. */
  options?: readonly unknown[] | null | undefined;
  /** Of a number or a date, or of the length of a string or a list. A number or a date may be given as text. */
  min?: Bound | string | null | undefined;
  max?: Bound | string | null | undefined;
  default?: unknown;
  meta?: Meta | null | undefined;
}

/** What is wrong with a definition. `fromFields` adds which one it is. */
export class Flaw extends Error {}

const KINDS = ['string', 'number', 'bigint', 'boolean', 'date', 'enum', 'unknown', 'group', 'list', 'record'];

export function checkDefinition(definition: FieldDefinition): void {
  if (typeof definition !== 'object' || definition === null) throw new Flaw('it must be an object.');
  const { path, kind, label, required, options, meta } = definition;
  if (typeof path !== 'string') throw new Flaw('"path" must be text.');
  if (!KINDS.includes(kind)) {
    const given = typeof kind === 'string' ? `, and not ${quote(kind)}` : '';
    throw new Flaw(`"kind" must be ${alternatives(KINDS)}${given}.`);
  }
  if (label != null && typeof label !== 'string') throw new Flaw('"label" must be text.');
  if (required != null && typeof required !== 'boolean') throw new Flaw('"required" must be true or false.');
  if (meta != null && !isPlainObject(meta)) throw new Flaw('"meta" must be an object.');
  if (options != null && !Array.isArray(options)) throw new Flaw('"options" must be a list.');
  if (kind === 'enum' && !options?.length) throw new Flaw('an enum needs "options".');
  if (kind !== 'enum' && options?.length) throw new Flaw('only an enum has "options".');
}

export function holdsFields({ kind }: FieldDefinition): boolean {
  return kind === 'group' || kind === 'list' || kind === 'record';
}
