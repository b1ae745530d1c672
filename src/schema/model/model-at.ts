import { type Segment, WILDCARD } from '../../path/segment.js';
import type { Holder } from '../../values/holder.js';
import type { LeafModel, Model, UnionModel } from './model.js';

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
  const branch = union.tag()?.branchFor(tag);
  return branch?.type === 'union' ? branch.arms[0] : branch;
}

/** The model of a value: for a union, what its tags leave of it. That is one arm, or else a union still. */
export function modelFor(model: Model, value: unknown): Model {
  const branch = branchOf(model, value);
  return branch ? modelFor(branch, value) : model;
}

/** The tags that a value is asked for, in order, up to the first that chooses nothing. */
export function tagsFor(model: Model, value: unknown): ReadonlyMap<string, LeafModel> {
  const tags = new Map<string, LeafModel>();
  for (let at: Model | undefined = model; at?.type === 'union'; at = branchOf(at, value)) {
    const fork = at.fork();
    if (fork) tags.set(fork.key, fork.model);
  }
  return tags;
}

function branchOf(model: Model, value: unknown): Model | undefined {
  const fork = model.type === 'union' ? model.fork() : undefined;
  return fork?.branchFor((value as Holder | undefined)?.[fork.key]);
}

/** The members of an object, or of all the arms of a union. */
export function membersOf(model: Model): ReadonlyMap<string, Model> {
  if (model.type === 'union') return new Map(model.arms.flatMap((arm) => [...membersOf(arm)]));
  return model.type === 'object' ? model.members() : new Map();
}
