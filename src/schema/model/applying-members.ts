import type { Model, UnionModel } from './model.js';
import { membersOf, modelFor, tagsFor } from './model-at.js';
import { optionOf } from './option-of.js';

/**
 * The members that apply to a value: those whose condition holds, of the option of a union that it is in. Until a
 * tag is chosen, they are the tags so far and the members beside the union. A tag's model offers all its choices.
 * `preferred` is as for `optionOf`.
 */
export function applyingMembers(
  declared: Model,
  value: unknown,
  preferred?: Model,
): ReadonlyMap<string, Model> {
  const holder = holderFor(declared, value, preferred);
  const beside = declared.type === 'union' ? declared.beside : undefined;
  const tags = tagsFor(declared, value);
  // A key keeps its first place and its last model.
  const members = new Map([
    ...(beside ? membersOf(beside) : []),
    ...tags,
    ...(holder ? membersOf(holder) : []),
    ...tags,
  ]);
  for (const key of absentMembers(declared, value, preferred) ?? []) members.delete(key);
  return members;
}

/** The members whose condition does not hold, if there are conditions. */
export function absentMembers(
  declared: Model,
  value: unknown,
  preferred?: Model,
): ReadonlySet<string> | undefined {
  const holder = holderFor(declared, value, preferred);
  return holder?.type === 'object' ? holder.absentIn?.(value) : undefined;
}

/** The arms that are left to choose from, where no tag tells them apart. */
export function untaggedFor(declared: Model, value: unknown): UnionModel | undefined {
  const reached = modelFor(declared, value);
  return reached.type === 'union' && !reached.fork() ? reached : undefined;
}

/** The arm that a value is in, or what is beside a union whose tag is still to be chosen. */
export function holderFor(declared: Model, value: unknown, preferred: Model | undefined): Model | undefined {
  const reached = modelFor(declared, value);
  if (reached.type !== 'union') return reached;
  return reached.fork() ? reached.beside : optionOf(reached, value, preferred);
}
