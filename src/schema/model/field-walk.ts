import { pathError } from '../../path/path-error.js';
import { appendSegment } from '../../path/path-text.js';
import { type Segment, WILDCARD } from '../../path/segment.js';
import { type Meta, type Schema } from '../zod.js';
import { type Grouped, inGroup } from './field-groups.js';
import { type LeafModel, type ListModel, type Model, type ObjectModel } from './model.js';
import { modelOf } from './model-of.js';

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

/** Where the walk has met a leaf or a union. */
export interface FieldPlace {
  readonly path: string;
  /** The models from the root, or from the item of the last list on the way, down to and with its own. */
  readonly route: readonly Model[];
}

/** Says what is told of each field. An import needs only the names, and so need not bundle the rest. */
export interface FieldMaker<F> {
  ofLeaf(model: LeafModel, place: FieldPlace): F;
  /** Makes one list of the fields of each arm. `skipped` are the paths that were skipped in any of them. */
  ofUnion(model: Model, place: FieldPlace, arms: readonly F[][], skipped: readonly string[]): F[];
}

/** The fields of a schema, in the order it declares them, each in its groups. */
export function walkFields<F extends Grouped>(
  schema: Schema,
  maker: FieldMaker<F>,
  { maxDepth, skip }: FieldsOptions,
): F[] {
  const skipped: string[] = [];
  const ancestors: Schema[] = [];
  let leaves = 0;
  let visits = 0;

  /** `repeats` is how often the path has come back to a schema that it is already inside. */
  function collect(model: Model, path: string, depth: number, above: readonly Model[], repeats: number): F[] {
    if (depth > 0 && skip?.(model.meta, path)) {
      skipped.push(path);
      return [];
    }
    countVisit(model, path);
    const route = [...above, model];
    if (model.type === 'leaf') return [maker.ofLeaf(model, { path, route })];
    if (model.type === 'union') {
      const skippedBefore = skipped.length;
      const arms = model.arms.map((arm) => collect(arm, path, depth, route, repeats));
      const kept = maker.ofUnion(model, { path, route }, arms, skipped.slice(skippedBefore));
      return inGroup(kept, path, model.meta);
    }
    const repeatsHere = repeats + Number(ancestors.includes(model.inner));
    if (depth >= Math.min(maxDepth ?? Infinity, MAX_FIELD_DEPTH)) return [];
    if (maxDepth === undefined && repeatsHere > 1) return [];

    ancestors.push(model.inner);
    const found = childrenOf(model).flatMap(([key, child]) =>
      collect(child, appendSegment(path, key), depth + 1, key === WILDCARD ? [] : route, repeatsHere),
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

  return collect(modelOf(schema), '', 0, [], 0);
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
