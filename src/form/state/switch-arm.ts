import { ABSENT } from '../../schema/bind/input-node.js';
import type { Fork, Model, UnionModel } from '../../schema/model/model.js';
import { childModels, membersOf, modelFor, tagsFor } from '../../schema/model/model-at.js';
import { isPlainObject } from '../../values/built-ins.js';
import { type Holder, putData } from '../../values/holder.js';
import { isSameValue } from './changes.js';
import { withDefaults } from './defaults.js';
import { entriesOf } from './plain-copy.js';
import { hasChild } from './write-plain.js';

/** Gives one tag of a union's value another value. It keeps the members that the new arm can hold too. */
export function switchArm(
  union: UnionModel,
  before: Holder,
  key: string,
  tag: unknown,
): { switched: unknown; renewed: string[] } {
  const kept = keptTags(union, before, key, tag);
  const tags = Object.keys(kept);
  const oldArm = modelFor(union, before);
  const old = membersOf(oldArm);
  const members = membersOf(modelFor(union, kept));
  const asked = tagsFor(union, kept);
  const stays = (name: string): boolean =>
    !asked.has(name) && carriesOver(old.get(name), members.get(name), before[name]);
  for (const name of members.keys())
    if (hasChild(before, name) && stays(name)) putData(kept, name, before[name]);
  const isBeside = (name: string): boolean => union.beside !== undefined && membersOf(union.beside).has(name);
  const isNew = (name: string): boolean =>
    oldArm.type === 'union' && !hasChild(kept, name) && !isBeside(name);
  return {
    switched: withDefaults(union, kept),
    renewed: [...membersOf(union).keys()].filter(
      (name) => name !== key && !tags.includes(name) && (!stays(name) || isNew(name)),
    ),
  };
}

/** The new tag, and the other tags for as long as they still choose something. */
function keptTags(union: UnionModel, before: Holder, key: string, tag: unknown): Holder {
  const kept = {};
  for (let at: Model | undefined = union; at?.type === 'union'; ) {
    const fork: Fork | undefined = at.fork();
    if (!fork) break;
    let value = fork.key === key ? tag : before[fork.key];
    if (value === ABSENT || (fork.key !== key && !fork.branchFor(value))) value = undefined;
    if (value !== undefined) putData(kept, fork.key, value);
    at = fork.branchFor(value);
  }
  return kept;
}

function carriesOver(from: Model | undefined, to: Model | undefined, value: unknown): boolean {
  if (!from || !to || from === to) return from === to;
  const kindOf = (model: Model): string => (model.type === 'leaf' ? model.kind : model.type);
  if (kindOf(from) !== kindOf(to)) return false;
  // The old arm's default is nobody's entry, and yields to the new arm's.
  const isOldDefault = from.getDefault && to.getDefault && isSameValue(value, from.getDefault());
  return !isOldDefault && mayHold(to, value);
}

/** Whether the value is free of choices, constants and nulls that the model does not have. */
function mayHold(model: Model, value: unknown): boolean {
  if (value == null) return value === undefined || model.isNullable;
  if (model.type === 'leaf') return !model.options || model.options.includes(value);
  if (!Array.isArray(value) && !isPlainObject(value)) return true;
  return entriesOf(value).every(([key, member]) => {
    const children = childModels(modelFor(model, value), key);
    return children.length === 0 || children.some((child) => mayHold(child, member));
  });
}
