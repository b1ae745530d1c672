import { getOrAdd } from '../../basics/get-or-add.js';
import { once } from '../../basics/memoize.js';
import { quote } from '../../basics/quote.js';
import { type PathInput, type Segment, WILDCARD } from '../../path/segment.js';
import { stepError } from '../../resolver/step-error.js';
import { NEUTRAL } from '../../text/conventions.js';
import { cachedByPath } from '../model/cached-by-path.js';
import { unionModel } from '../model/combine.js';
import { isKeyOf } from '../model/is-key-of.js';
import type { Model } from '../model/model.js';
import { childModels } from '../model/model-at.js';
import { modelOf } from '../model/model-of.js';
import { modifiersOf } from '../model/modifiers.js';
import { requireRoute } from '../model/route.js';
import { anything, defOf, intersectionOf, type Schema, unionOf } from '../zod.js';
import { bindInput } from './bind-input.js';
import { InputNode } from './input-node.js';

/** One place in a schema, with all that is needed to convert text there. */
export interface Cell {
  readonly path: readonly Segment[];
  readonly model: Model;
  /** Whether the holder leaves a blank out, so that nothing checks it. */
  readonly dropsBlank: boolean;
  readonly keepsEmptyText: boolean;
}

const VERB = 'convert text for';
const belowUnknown = /* @__PURE__ */ once(() => modelOf(anything()));

export const cellAt: (schema: Schema, path: PathInput) => Cell = /* @__PURE__ */ cachedByPath(findCell);

function findCell(root: Model, path: readonly Segment[]): Cell {
  let models = [root];
  let dropsBlank = false;
  for (const [at, step] of path.entries()) {
    const holders = models.flatMap((model) => (model.type === 'union' ? model.arms : model));
    if (holders.some(isUnknown) && holders.every((holder) => childModels(holder, step).length === 0))
      return { path, model: belowUnknown(), dropsBlank: false, keepsEmptyText: true };
    const open = holders.filter((holder) => takesKey(holder, step));
    models = [...new Set(open.flatMap((holder) => childModels(holder, step)))];
    if (models.length === 0) throw missingError(root, path, at);
    dropsBlank = at === path.length - 1 && open.some((holder) => dropsBlankAt(holder, step));
  }
  return { path, model: joined(models), dropsBlank, keepsEmptyText: false };
}

function isUnknown(model: Model): boolean {
  return model.type === 'leaf' && model.kind === 'unknown' && !model.limits.format;
}

/** A record or a Map has a schema for its keys too. */
function takesKey(holder: Model, step: Segment): boolean {
  if (holder.type !== 'object' || step === WILDCARD || holder.members().has(String(step))) return true;
  if (holder.mapKey)
    return (
      bindInput(holder.mapKey, new InputNode(String(step)), { conventions: NEUTRAL }).issues.length === 0
    );
  const { keyType, mode } = defOf(holder.inner);
  return !keyType || mode === 'loose' || isKeyOf(keyType, String(step));
}

function missingError(root: Model, path: readonly Segment[], at: number): Error {
  requireRoute(root, undefined, path, VERB);
  return stepError('missing', VERB, path, at, `takes no key ${quote(String(path[at]))} in the schema.`);
}

/** A blank is no entry of a record, and no item of a list whose items must be something. */
function dropsBlankAt(holder: Model, step: Segment): boolean {
  const [child] = childModels(holder, step);
  if (!child) return false;
  if (holder.type === 'list')
    return !holder.positions()[step as number] && !child.isOptional && !child.isNullable;
  if (holder.type === 'object' && !holder.members().has(String(step))) return true;
  return child.isExactlyOptional && !child.getDefault && !child.catches;
}

/** By the first of their parts. The rows of a long list share these, and zod is slow to make a schema. */
const joins = /* @__PURE__ */ new WeakMap<Model, { parts: readonly Model[]; model: Model }[]>();

/** One model for what the arms of unions, and the sides of intersections, have at one path. */
function joined(parts: readonly Model[]): Model {
  const first = parts[0]!;
  if (parts.length === 1 && !first.sides) return first;
  const known = getOrAdd(joins, first, () => []);
  const same = known.find(
    (join) => join.parts.length === parts.length && join.parts.every((part, at) => part === parts[at]),
  );
  if (same) return same.model;
  const arms = parts.map((part) => ({ ...part, schema: wholeSchemaOf(part) }));
  const model =
    arms.length === 1 ? arms[0]! : unionModel(modifiersOf(unionOf(arms.map((arm) => arm.schema))), arms);
  known.push({ parts, model });
  return model;
}

function wholeSchemaOf({ schema, sides }: Model): Schema {
  return sides ? intersectionOf(wholeSchemaOf(sides[0]), wholeSchemaOf(sides[1])) : schema;
}
