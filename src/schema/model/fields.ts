import { pathError } from '../../path/path-error.js';
import { appendSegment } from '../../path/path-text.js';
import { type Segment, WILDCARD } from '../../path/segment.js';
import { inWords } from '../../text/in-words.js';
import { type Meta, needsKey, type Schema } from '../zod.js';
import { type FieldGroup, inGroup, outsideGroup } from './field-groups.js';
import { holdsAnything } from './holds-anything.js';
import { statedLabel } from './label-of.js';
import {
  type Bound,
  isRequired,
  type Kind,
  type LeafModel,
  type ListModel,
  type Model,
  type ObjectModel,
} from './model.js';
import { modelOf } from './model-of.js';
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
 * The options of `fields`.
 *
 * @example
 * const options: FieldsOptions = { maxDepth: 2 };
 *
 * @see `docs/schemas.md`
 */
export interface FieldsOptions {
  /** The most steps in a path. Without it, a recursive schema is followed into itself once. */
  maxDepth?: number | undefined;
  /** Leaves out a field, or a group or a list with all that is in it. It is not asked about the schema itself. */
  skip?: ((meta: Meta, path: string) => unknown) | undefined;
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
 * @see `docs/schemas.md`
 */
export function fields(schema: Schema, options: FieldsOptions = {}): Field[] {
  return fieldsLabelledBy(inWords, schema, options);
}

type Words = (path: string) => string;

/** `words` makes the label of a field whose schema gives it none. */
export function fieldsLabelledBy(words: Words, schema: Schema, { maxDepth, skip }: FieldsOptions): Field[] {
  const skipped: string[] = [];
  const ancestors: Schema[] = [];
  let leaves = 0;
  let visits = 0;

  /** `repeats` is how often the path has come back to a schema that it is already inside. */
  function collect(
    model: Model,
    path: string,
    depth: number,
    isParentRequired: boolean,
    repeats: number,
  ): Field[] {
    if (depth > 0 && skip?.(model.meta, path)) {
      skipped.push(path);
      return [];
    }
    countVisit(model, path);
    const required = isParentRequired && !model.isConditional && (isRequired(model) || mustBeGiven(model));
    if (model.type === 'leaf') return [fieldOf(words, model, path, required)];
    if (model.type === 'union') {
      const skippedBefore = skipped.length;
      const arms = model.arms.map((arm) => collect(arm, path, depth, required, repeats));
      const kept = withoutSkipped(
        unionFields(words, model, path, required, arms),
        skipped.slice(skippedBefore),
      );
      return inGroup(kept, path, model.meta);
    }
    const repeatsHere = repeats + Number(ancestors.includes(model.inner));
    if (depth >= Math.min(maxDepth ?? Infinity, MAX_FIELD_DEPTH)) return [];
    if (maxDepth === undefined && repeatsHere > 1) return [];

    ancestors.push(model.inner);
    const found = childrenOf(model).flatMap(([key, child]) =>
      collect(child, appendSegment(path, key), depth + 1, required || key === WILDCARD, repeatsHere),
    );
    ancestors.pop();
    return inGroup(found, path, model.meta);
  }

  function countVisit(model: Model, path: string): void {
    if (model.type === 'leaf') leaves++;
    // Groups count too, or a schema of nothing but groups would have no end.
    visits++;
    if (leaves > MAX_FIELDS || visits > MAX_FIELDS * 10)
      throw pathError(
        'limit',
        'list the fields at',
        path,
        `a schema has at most ${MAX_FIELDS}. Pass a smaller maxDepth.`,
      );
  }

  const isRootRequired = true;
  return collect(modelOf(schema), '', 0, isRootRequired, 0);
}

/** `z.unknown()` takes any value, but zod wants its key to be there. */
function mustBeGiven(model: Model): boolean {
  return model.type === 'leaf' && !model.isExactlyOptional && holdsAnything(model) && needsKey(model.schema);
}

function childrenOf(model: ObjectModel | ListModel): [Segment, Model][] {
  const children: [Segment, Model][] = [
    ...(model.type === 'object' ? model.members() : model.positions().entries()),
  ];
  const rest = model.rest();
  // What describes a list of plain values describes its one field.
  if (rest)
    children.push([
      WILDCARD,
      rest.type === 'leaf' ? { ...rest, meta: { ...model.meta, ...rest.meta } } : rest,
    ]);
  return children;
}

function unionFields(
  words: Words,
  union: Model,
  path: string,
  required: boolean,
  arms: readonly Field[][],
): Field[] {
  let merged = mergeArms(arms);
  // What may be a plain value or a group is one field, which a table writes as JSON.
  const whole = merged.find((field) => field.path === path);
  if (whole && merged.length > 1) merged = [{ ...whole, kind: 'unknown', required }];
  return merged.map((field) =>
    field.path === path
      ? { ...field, ...described(words, union, path, field.meta) }
      : outsideGroup(field, path),
  );
}

/** A path reads whichever arm a value is in. So what one arm skips is left out of all, as is a field that would hold it. */
function withoutSkipped(found: Field[], skipped: readonly string[]): Field[] {
  const isWithin = (inner: string, outer: string): boolean =>
    outer === '' || (inner.startsWith(outer) && /^(?:$|[.[])/.test(inner.slice(outer.length)));
  return found.filter(({ path }) => !skipped.some((other) => isWithin(path, other) || isWithin(other, path)));
}

function fieldOf(words: Words, model: LeafModel, path: string, required: boolean): Field {
  const { kind, options, limits } = model;
  const field: Field = { path, kind, required, ...described(words, model, path, {}) };
  if (kind === 'enum') field.options = [...options!];
  if (limits.min !== undefined) field.min = limits.min;
  if (limits.max !== undefined) field.max = limits.max;
  return field;
}

function described(
  words: Words,
  model: Model,
  path: string,
  inner: Meta,
): Pick<Field, 'label' | 'meta' | 'default'> {
  const meta = { ...inner, ...model.meta };
  return {
    label: statedLabel(meta) ?? words(path),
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
