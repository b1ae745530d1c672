import { pathError } from '../../path/path-error.js';
import { appendSegment } from '../../path/path-text.js';
import { type Segment, WILDCARD } from '../../path/segment.js';
import type { Meta, Schema } from '../zod.js';
import { type Bound, isRequired, type Kind, type LeafModel, labelOf, type Model } from './model.js';
import { modelOf } from './model-of.js';

/** One leaf of a type. */
export interface Field {
  /** Items of a list and values of a record are `[*]`. */
  path: string;
  label: string;
  kind: Kind;
  /** Whether every value has it. Below a list, whether every item has it. */
  required: boolean;
  /** For an enum, its values. */
  options?: readonly unknown[];
  /** Bounds of a number or a date, or of the length of a string. */
  min?: Bound;
  max?: Bound;
  default?: unknown;
  meta: Meta;
}

export interface FieldOptions {
  /** The most steps in a path. Without it, a recursive schema is followed into itself once. */
  maxDepth?: number;
}

export const MAX_FIELDS = 100_000;
const MAX_FIELD_DEPTH = 100;

/**
 * Lists the leaves of a schema, in the order it declares them.
 *
 * @example
 * fields(z.object({ firstName: z.string() }));
 * // [{ path: 'firstName', label: 'First Name', kind: 'string', required: true, meta: {} }]
 *
 * @throws {PathError} `limit` past 100,000 fields.
 */
export function fields(schema: Schema, { maxDepth }: FieldOptions = {}): Field[] {
  const ancestors: Schema[] = [];
  let [leaves, visits] = [0, 0];

  function collect(model: Model, path: string, depth: number, isSure: boolean, repeats: number): Field[] {
    if (model.type === 'leaf') leaves++;
    // Groups count too, or a schema of nothing but groups would have no end.
    if (leaves > MAX_FIELDS || ++visits > MAX_FIELDS * 10)
      throw pathError(
        'limit',
        'list the fields at',
        path,
        `a schema has at most ${MAX_FIELDS}. Pass a smaller maxDepth.`,
      );
    const required = isSure && isRequired(model);
    if (model.type === 'leaf') return [fieldOf(model, path, required)];
    if (model.type === 'union') {
      const merged = mergeArms(model.arms.map((arm) => collect(arm, path, depth, required, repeats)));
      // What may be a plain value or a group is one field, which a table writes as JSON.
      const whole = merged.find((field) => field.path === path);
      return (whole && merged.length > 1 ? [{ ...whole, kind: 'unknown' as const, required }] : merged).map(
        (field) => (field.path === path ? { ...field, ...described(model, path, field.meta) } : field),
      );
    }
    const level = repeats + Number(ancestors.includes(model.inner));
    if (depth >= Math.min(maxDepth ?? Infinity, MAX_FIELD_DEPTH) || (maxDepth === undefined && level > 1))
      return [];

    const below = (key: Segment, child: Model): Field[] =>
      collect(child, appendSegment(path, key), depth + 1, required || key === WILDCARD, level);
    const children: Iterable<[Segment, Model]> =
      model.type === 'object' ? model.members() : model.positions().entries();
    const rest = model.rest();
    ancestors.push(model.inner);
    const found = [...children].flatMap(([key, child]) => below(key, child));
    // What describes a list of plain values describes its one field.
    if (rest)
      found.push(
        ...below(WILDCARD, rest.type === 'leaf' ? { ...rest, meta: { ...model.meta, ...rest.meta } } : rest),
      );
    ancestors.pop();
    return found;
  }

  return collect(modelOf(schema), '', 0, true, 0);
}

function fieldOf(model: LeafModel, path: string, required: boolean): Field {
  const { kind, options, limits } = model;
  const field: Field = { path, kind, required, ...described(model, path, {}) };
  if (kind === 'enum') field.options = [...options!];
  if (limits.min !== undefined) field.min = limits.min;
  if (limits.max !== undefined) field.max = limits.max;
  return field;
}

function described(model: Model, path: string, inner: Meta): Pick<Field, 'label' | 'meta' | 'default'> {
  const meta = { ...inner, ...model.meta };
  return { label: labelOf(meta, path), meta, ...(model.getDefault && { default: model.getDefault() }) };
}

/** One field for each path, saying what holds in all the arms that have it. */
function mergeArms(arms: readonly Field[][]): Field[] {
  const byPath = new Map<string, Field[]>();
  for (const field of arms.flat()) byPath.set(field.path, [...(byPath.get(field.path) ?? []), field]);
  return [...byPath.values()].map((same) => {
    const field = {
      ...same[0]!,
      required: same.length === arms.length && same.every(({ required }) => required),
    };
    if (same.some(({ kind }) => kind !== field.kind)) field.kind = 'unknown';
    if (field.kind === 'enum') field.options = [...new Set(same.flatMap(({ options }) => options))];
    else delete field.options;
    for (const key of ['min', 'max', 'default'] as const)
      if (same.some((other) => other[key] !== field[key])) delete field[key];
    return field;
  });
}
