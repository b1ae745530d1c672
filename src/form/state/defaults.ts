import { kindOf } from '../../kinds/kind-of.js';
import type { Model, UnionModel } from '../../schema/model/model.js';
import { membersOf, modelFor } from '../../schema/model/model-at.js';
import { readChild } from '../../schema/model/read-data.js';
import { isPlainObject } from '../../values/built-ins.js';
import { type Holder, putData } from '../../values/holder.js';
import { initialValuesOf } from './instance-data.js';
import { writePlain } from './write-plain.js';

/**
 * A value with what it lacks filled in: defaults, `false` for a box, an empty list, and the objects that must
 * exist. It shares all that it can with the value, and never changes it.
 */
export function withDefaults(model: Model, value: unknown, ancestors: readonly unknown[] = []): unknown {
  if (model.isComputed) return undefined;
  if (value === undefined) {
    if (model.getDefault && !model.hasOutputDefault) return model.getDefault();
    if (model.isOptional || ancestors.includes(model.inner)) return undefined;
    return model.isNullable ? null : emptyValueOf(model, ancestors);
  }
  const kind = kindOf(value);
  if (kind === 'leaf' || kind === 'list' || ancestors.includes(value)) return value;
  let copy = withNullTag(model, value) as Holder;
  const own = modelFor(model, copy);
  const initialValues = initialValuesOf(own);
  for (const [key, child] of childrenToFill(own, value)) {
    const current = readChild(copy, key);
    // A schema's default beats a class's initial value, as it does in a parse.
    const start = current === undefined && !child?.getDefault ? initialValues?.[key] : current;
    const filled = child ? withDefaults(child, start, [...ancestors, value]) : current;
    const isPastEnd = Array.isArray(value) && (key as number) >= value.length;
    if (Object.is(filled, current) && !isPastEnd) continue;
    // Plain data is copied once, however many members it lacks.
    if (copy !== value && (kind === 'record' || kind === 'array')) putData(copy, key, filled);
    else copy = writePlain(copy, [key], filled) as Holder;
  }
  return copy;
}

/** An object's members, or a list's items and the further positions that a tuple requires. */
function childrenToFill(model: Model, value: unknown): Iterable<[string | number, Model | undefined]> {
  if (model.type === 'object' && !Array.isArray(value)) return model.members();
  if (model.type === 'union' && !Array.isArray(value)) return membersBeforeChoice(model);
  if (model.type !== 'list' || !Array.isArray(value)) return [];
  const required = model.positions().findLastIndex(({ isOptional }) => !isOptional) + 1;
  return Array.from({ length: Math.max(value.length, required) }, (_, at) => [
    at,
    model.positions()[at] ?? model.rest(),
  ]);
}

/** What stands beside a union is there before an option is chosen, but for a tag, which is the person's to choose. */
function membersBeforeChoice(union: UnionModel): [string, Model][] {
  const { key } = union.fork() ?? {};
  return union.beside ? [...membersOf(union.beside)].filter(([name]) => name !== key) : [];
}

/** A tag that is left out is `null`, if an arm takes that and none takes its absence. */
function withNullTag(model: Model, value: unknown): unknown {
  const reached = modelFor(model, value);
  const fork = reached.type === 'union' ? reached.fork() : undefined;
  if (!fork?.model.isNullable || !isPlainObject(value) || (value as Holder)[fork.key] !== undefined)
    return value;
  return withNullTag(model, writePlain(value, [fork.key], null));
}

/** Whether a boolean is a question that the person answers with yes or no. A box is always one or the other. */
export function isAsked({ meta }: Model): boolean {
  return meta.control === 'radio' || meta.control === 'select';
}

/** What a place holds once it exists and nothing has been entered. */
export function emptyValueOf(model: Model, ancestors: readonly unknown[] = []): unknown {
  if (model.type === 'leaf') {
    if (model.kind === 'boolean') return isAsked(model) ? undefined : false;
    return model.options?.length === 1 ? model.options[0] : undefined;
  }
  if (model.type === 'union' && !model.arms.every((arm) => arm.type === 'object')) return undefined;
  if (model.type === 'list' && model.isSet) return new Set();
  if (model.type === 'object' && model.mapKey) return new Map();
  return withDefaults(model, model.type === 'list' ? [] : {}, [...ancestors, model.inner]);
}
