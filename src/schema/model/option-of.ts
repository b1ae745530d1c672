import { isSameData } from '../../kinds/same-data.js';
import { isDate, isPlainObject } from '../../values/built-ins.js';
import type { Holder } from '../../values/holder.js';
import { isRequired, type Model, type UnionModel } from './model.js';
import { childModels, membersOf, modelFor } from './model-at.js';

/**
 * The option that a value is in, where no tag says so: of the options of its type, the one that has the most of its
 * filled members. Of several such it is the `preferred` one, or else the first that lacks the fewest members.
 */
export function optionOf(union: UnionModel, value: unknown, preferred?: Model): Model {
  const ranks = union.arms.map((arm) => {
    const members = [...membersOf(arm)].map(([key, member]) => ({
      member,
      held: (value as Holder | undefined)?.[key],
    }));
    const filled = members.filter(({ member, held }) => isFilled(member, held) && isOfType(member, held));
    const lacking = members.filter(({ member, held }) => held === undefined && isWanted(member));
    return {
      arm,
      rank: [Number(isOfType(arm, value)), filled.length, Number(arm === preferred), -lacking.length],
    };
  });
  return ranks.reduce((best, next) => (isHigher(next.rank, best.rank) ? next : best)).arm;
}

/** Whether there is more in a value than a new form has there. An unchecked box or a default is no entry. */
export function isFilled(
  model: Model | undefined,
  value: unknown,
  ancestors: readonly unknown[] = [],
): boolean {
  if (value == null || value === '' || value === false || ancestors.includes(value)) return false;
  if (model?.getDefault && isSameData(value, model.getDefault())) return false;
  if (Array.isArray(value)) return value.length > 0;
  if (!isPlainObject(value)) return true;
  return Object.entries(value).some(([key, member]) =>
    isFilled(model && childModels(modelFor(model, value), key)[0], member, [...ancestors, value]),
  );
}

function isWanted(member: Model): boolean {
  return isRequired(member) && !member.isConditional;
}

function isOfType(model: Model, value: unknown): boolean {
  if (value == null) return true;
  if (model.type === 'union') return model.arms.some((arm) => isOfType(arm, value));
  const isList = Array.isArray(value) || value instanceof Set;
  if (model.type === 'list') return isList;
  if (model.type === 'object') return typeof value === 'object' && !isList && !isDate(value);
  if (model.options?.includes(value)) return true;
  if (model.kind === 'date') return model.limits.format ? typeof value === 'string' : isDate(value);
  return (
    model.kind === 'unknown' || (typeof value === model.kind && !(model.kind === 'boolean' && model.options))
  );
}

function isHigher(rank: readonly number[], other: readonly number[]): boolean {
  const at = rank.findIndex((part, index) => part !== other[index]);
  return at >= 0 && rank[at]! > other[at]!;
}
