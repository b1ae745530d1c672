import { hasStep } from '../../resolver/exists.js';
import { ABSENT } from '../../schema/bind/input-node.js';
import type { Model, UnionModel } from '../../schema/model/model.js';
import { armFor, childModels, membersOf, modelFor } from '../../schema/model/model-at.js';
import { isPlainObject } from '../../values/built-ins.js';
import { type Holder, putData } from '../../values/holder.js';
import { withDefaults } from './defaults.js';
import { isSameValue } from './same-value.js';

/** Gives a tagged union's value another tag. It keeps the members that the new arm can hold too. */
export function switchArm(
  union: UnionModel,
  before: Holder,
  tag: unknown,
): { switched: unknown; renewed: string[] } {
  const { key } = union.tag()!;
  const old = membersOf(modelFor(union, before));
  const members = membersOf(armFor(union, tag === ABSENT ? undefined : tag) ?? union);
  const stays = (name: string): boolean => carriesOver(old.get(name), members.get(name), before[name]);
  const kept = {};
  if (tag !== ABSENT) putData(kept, key, tag);
  for (const name of members.keys())
    if (name !== key && hasStep(before, name) && stays(name)) putData(kept, name, before[name]);
  const hadArm = modelFor(union, before) !== union;
  return {
    switched: withDefaults(union, kept),
    renewed: [...membersOf(union).keys()].filter(
      (name) => name !== key && (!stays(name) || (!hadArm && !hasStep(kept, name))),
    ),
  };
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
  const entries = Array.isArray(value) ? [...value.entries()] : Object.entries(value);
  return entries.every(([key, member]) => {
    const children = childModels(modelFor(model, value), key);
    return children.length === 0 || children.some((child) => mayHold(child, member));
  });
}
