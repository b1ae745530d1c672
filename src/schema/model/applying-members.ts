import type { Model } from './model.js';
import { modelFor } from './model-at.js';

/** The members that apply to a value: those whose condition holds, of the option of a union that it is in. */
export function applyingMembers(declared: Model, value: unknown): ReadonlyMap<string, Model> {
  const model = modelFor(declared, value);
  const tag = declared.type === 'union' ? declared.tag() : undefined;
  const members = new Map<string, Model>(model.type === 'object' ? model.members() : []);
  if (model.type === 'object') for (const key of model.absentIn?.(value) ?? []) members.delete(key);
  if (tag) members.set(tag.key, tag.model);
  return members;
}
