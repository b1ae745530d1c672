import { type Meta, needsKey, type Schema } from '../zod.js';
import { type FieldGroup, outsideGroup } from './field-groups.js';
import { type FieldPlace, type FieldsOptions, walkFields } from './field-walk.js';
import { holdsAnything } from './holds-anything.js';
import { labelOf } from './label-of.js';
import { type Bound, isRequired, type Kind, type LeafModel, type Model } from './model.js';
import { agreedLabels } from './option-labels.js';

/**
 * One leaf of a type.
 *
 * @example
 * const required: Field[] = fields(Order).filter((field) => field.required);
 *
 * @see `docs/schemas.md`
 */
export interface Field {
  /** Items of a list and values of a record are `[*]`. */
  path: string;
  label: string;
  /** The objects and lists around it that have a label, from the outermost in. */
  groups?: readonly FieldGroup[];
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

/**
 * Lists the leaves of a schema, in the order it declares them.
 *
 * @example
 * fields(z.object({ firstName: z.string() }));
 * // [{ path: 'firstName', label: 'First Name', kind: 'string', required: true, meta: {} }]
 *
 * @throws {PathError} `limit` past 100,000 fields.
 * @see `docs/schemas.md`
 */
export function fields(schema: Schema, options: FieldsOptions = {}): Field[] {
  return walkFields(schema, { ofLeaf: fieldOf, ofUnion: unionFields }, options);
}

function unionFields(
  model: Model,
  { path, route }: FieldPlace,
  arms: readonly Field[][],
  skipped: readonly string[],
): Field[] {
  let merged = mergeArms(arms);
  // What may be a plain value or a group is one field, which a table writes as JSON.
  const whole = merged.find((field) => field.path === path);
  if (whole && merged.length > 1)
    merged = [{ ...whole, kind: 'unknown', required: route.every(isAlwaysThere) }];
  const found = merged.map((field) =>
    field.path === path ? { ...field, ...described(model, path, field.meta) } : outsideGroup(field, path),
  );
  return withoutSkipped(found, skipped);
}

/** A path reads whichever arm a value is in. So what one arm skips is left out of all, as is a field that would hold it. */
function withoutSkipped(found: Field[], skipped: readonly string[]): Field[] {
  const isWithin = (inner: string, outer: string): boolean =>
    outer === '' || (inner.startsWith(outer) && /^(?:$|[.[])/.test(inner.slice(outer.length)));
  return found.filter(({ path }) => !skipped.some((other) => isWithin(path, other) || isWithin(other, path)));
}

function fieldOf(model: LeafModel, { path, route }: FieldPlace): Field {
  const required = route.every(isAlwaysThere);
  const { kind, options, limits } = model;
  const field: Field = { path, kind, required, ...described(model, path, {}) };
  if (kind === 'enum') field.options = [...options!];
  if (limits.min !== undefined) field.min = limits.min;
  if (limits.max !== undefined) field.max = limits.max;
  return field;
}

function isAlwaysThere(model: Model): boolean {
  return !model.isConditional && (isRequired(model) || mustBeGiven(model));
}

/** `z.unknown()` takes any value, but zod wants its key to be there. */
function mustBeGiven(model: Model): boolean {
  return model.type === 'leaf' && !model.isExactlyOptional && holdsAnything(model) && needsKey(model.schema);
}

function described(model: Model, path: string, inner: Meta): Pick<Field, 'label' | 'meta' | 'default'> {
  const meta = { ...inner, ...model.meta };
  return {
    label: labelOf(meta, path),
    meta,
    ...(model.getDefault && { default: model.getDefault() }),
  };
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
    if (same.length > 1) field.meta = { ...field.meta, ...agreedLabels(same) };
    if (same.some(({ kind }) => kind !== field.kind)) field.kind = 'unknown';
    if (field.kind === 'enum') field.options = [...new Set(same.flatMap(({ options }) => options))];
    else delete field.options;
    for (const key of ['min', 'max', 'default'] as const)
      if (same.some((other) => other[key] !== field[key])) delete field[key];
    return field;
  });
}
