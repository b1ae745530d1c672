import { once } from '../../basics/memoize.js';
import { readStep } from '../../resolver/read.js';
import { isPlainObject } from '../../values/built-ins.js';
import { type Holder, putData } from '../../values/holder.js';
import { tryNow } from '../bind/trials.js';
import type { LeafModel, Model, ObjectModel } from '../model/model.js';
import { childModels, modelFor } from '../model/model-at.js';
import { defOf, withoutRefinements } from '../zod.js';

// A form fills in defaults and converts text before a condition is asked, and a parse does so after.
// So that they agree, a condition sees the input with that done, and without what is absent further down.

/** A copy of an object, as its conditions see it. Groups and lists are copied only when they are read. */
export function seenMembers(model: ObjectModel, value: unknown): Holder {
  const holder = (value ?? {}) as Holder;
  const members = model.members();
  const seen: Holder = {};
  for (const [key, member] of members) {
    const given = readStep(holder, key);
    if (member.type !== 'leaf' && typeof given === 'object') {
      const get = once(() => seenValue(member, given));
      Object.defineProperty(seen, key, { get, enumerable: true, configurable: true });
      continue;
    }
    const filled = seenValue(member, given);
    if (filled !== undefined) putData(seen, key, filled);
  }
  for (const key of Object.keys(holder)) if (!members.has(key)) putData(seen, key, holder[key]);
  return seen;
}

function seenValue(declared: Model | undefined, given: unknown): unknown {
  if (!declared) return given;
  const value = given === undefined && !declared.hasOutputDefault ? declared.getDefault?.() : given;
  if (value == null) return value;
  const model = modelFor(declared, value);
  if (model.type === 'leaf') return coerced(model, value);
  if (model.type === 'list' && Array.isArray(value))
    return value.map((item, at) => seenValue(childModels(model, at)[0], item));
  if (model.type !== 'object' || !isPlainObject(value)) return value;
  const seen = seenMembers(model, value);
  for (const key of model.absentIn?.(value) ?? []) delete seen[key];
  return seen;
}

function coerced(model: LeafModel, value: unknown): unknown {
  const { preprocessors, inner } = model;
  const steps = defOf(inner).coerce ? [...preprocessors, withoutRefinements(inner)] : preprocessors;
  let result = value;
  for (const schema of steps) {
    const trial = tryNow(schema, result);
    if ('value' in trial) result = trial.value;
  }
  return result;
}
