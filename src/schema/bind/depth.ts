import { MAX_DEPTH } from '../../kinds/walk.js';
import type { Holder } from '../../values/holder.js';
import type { Model } from '../model/model.js';
import { childModels, membersOf } from '../model/model-at.js';
import type { Schema } from '../zod.js';

/** Whether a schema would follow a value further down than a path can name, and so might overflow the stack. */
export function isTooDeep(model: Model, value: unknown): boolean {
  if (typeof value !== 'object' || value === null || !mayRecur(model)) return false;
  const seen = new Set<unknown>();
  const pending = [{ models: [model], holder: value, depth: 0 }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { models, holder, depth } = next;
    if (seen.has(holder)) continue;
    if (depth > MAX_DEPTH) return true;
    seen.add(holder);
    for (const [key, child] of entriesOf(models, holder)) {
      if (typeof child !== 'object' || child === null) continue;
      const inner = new Set(
        models.flatMap((outer) => childModels(outer, key)).filter(({ type }) => type !== 'leaf'),
      );
      if (inner.size > 0) pending.push({ models: [...inner], holder: child, depth: depth + 1 });
    }
  }
  return false;
}

function entriesOf(models: readonly Model[], holder: object): Iterable<[string | number, unknown]> {
  if (holder instanceof Map) return holder;
  if (Array.isArray(holder) || holder instanceof Set) return [...holder].entries();
  const keys = new Set([...Object.keys(holder), ...models.flatMap((model) => [...membersOf(model).keys()])]);
  return [...keys].map((key) => [key, (holder as Holder)[key]]);
}

/** A schema that goes deeper than this is taken to recur, as one that a function makes anew at each level never repeats. */
const PLAIN_DEPTH = 32;
const recurring = /* @__PURE__ */ new WeakMap<Schema, boolean>();

/** Data for any other schema pays for no walk. */
export function mayRecur(model: Model, depth = 0): boolean {
  if (model.type === 'leaf') return false;
  let recurs = recurring.get(model.inner);
  if (recurs !== undefined) return recurs;
  recurs = depth > PLAIN_DEPTH || childrenOf(model).some((child) => child && mayRecur(child, depth + 1));
  recurring.set(model.inner, recurs);
  return recurs;
}

function childrenOf(model: Exclude<Model, { type: 'leaf' }>): readonly (Model | undefined)[] {
  if (model.type === 'union') return model.arms;
  return [...(model.type === 'list' ? model.positions() : model.members().values()), model.rest()];
}
