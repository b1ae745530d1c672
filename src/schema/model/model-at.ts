import { type Segment, WILDCARD } from '../../path/segment.js';
import type { Holder } from '../../values/holder.js';
import type { Model, UnionModel } from './model.js';

/** What may stand one step below a model: one model for each arm that has such a child. */
export function childModels(model: Model, key: Segment): Model[] {
  if (model.type === 'union') return model.arms.flatMap((arm) => childModels(arm, key));
  if (model.type === 'leaf' || key === '__proto__' || (typeof key === 'symbol' && key !== WILDCARD))
    return [];
  let child: Model | undefined;
  if (key === WILDCARD) child = model.rest();
  else if (model.type === 'object') child = model.members().get(String(key)) ?? model.restAt(String(key));
  else if (typeof key === 'number' && key >= 0) child = model.positions()[key] ?? model.rest();
  return child ? [child] : [];
}

export function modelsAt(root: Model, path: readonly Segment[]): Model[] {
  return path.reduce(
    (models, key) => [...new Set(models.flatMap((model) => childModels(model, key)))],
    [root],
  );
}

/** The arm of a tagged union that this value of the tag chooses. */
export function armFor(union: UnionModel, tag: unknown): Model | undefined {
  const key = union.tag()?.key;
  if (key === undefined) return undefined;
  return union.arms.find((arm) => {
    const model = arm.type === 'object' ? arm.members().get(key) : undefined;
    return model?.type === 'leaf' && (tag === undefined ? model.isOptional : model.options!.includes(tag));
  });
}

/** The model of a value: for a tagged union, the arm that the value is in, if it is in one. */
export function modelFor(model: Model, value: unknown): Model {
  if (model.type !== 'union') return model;
  const key = model.tag()?.key;
  if (key === undefined) return model;
  return armFor(model, (value as Holder | undefined)?.[key]) ?? model;
}

/** The members of an object, or of all the arms of a union. */
export function membersOf(model: Model): ReadonlyMap<string, Model> {
  if (model.type === 'union') return new Map(model.arms.flatMap((arm) => [...membersOf(arm)]));
  return model.type === 'object' ? model.members() : new Map();
}
