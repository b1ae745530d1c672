import { type Holder, putData } from '../values/holder.js';
import { hasOnlyItems, isPlainDate, NO_KEYS, PlainWalk } from './plain-walk.js';
import { Plan } from './plan.js';

const LEFT_OUT = /* @__PURE__ */ Symbol('left out');

/** What `omit` gives for plain data. It is `undefined` for anything else. */
export function omitPlain(target: object, plan: Plan): object | undefined {
  const walk = new PlainWalk();
  const result = without(walk, target as Holder, plan, 0);
  if (walk.hasGivenUp || isPlainDate(target)) return undefined;
  const copy = result === target ? draftOf(walk, target as Holder) : result;
  return walk.hasGivenUp ? undefined : copy;
}

/** The source itself, if nothing in it or below it is left out. */
function without(walk: PlainWalk, source: Holder, plan: Plan, depth: number): object {
  const keys = walk.keysToSelect(source, plan, depth);
  if (keys === NO_KEYS) return source;
  let draft: Holder | undefined;
  let hasGaps = false;
  const count = keys ? keys.length : (source.length as number);
  for (let at = 0; at < count; at++) {
    const key = keys ? keys[at]! : at;
    const value = source[key];
    const below = plan.below(source, key, value);
    if (!below) continue;
    let outcome = value;
    if (below.isMatch && (value !== undefined || key in source)) outcome = LEFT_OUT;
    else if (typeof value === 'object' && value !== null)
      outcome = without(walk, value as Holder, below, depth + 1);
    else continue;
    if (outcome === value) continue;
    draft ??= draftOf(walk, source);
    draft[key] = outcome;
    hasGaps ||= outcome === LEFT_OUT;
  }
  if (!draft) return source;
  return hasGaps ? closed(walk, draft) : draft;
}

function draftOf(walk: PlainWalk, source: Holder): Holder {
  walk.claim(source);
  if (!Array.isArray(source)) return { ...source };
  if (!hasOnlyItems(source)) walk.giveUp();
  return Array.prototype.slice.call(source) as unknown as Holder;
}

/** Deleting a member would make the object slow for good, so the others go into a new one. */
function closed(walk: PlainWalk, draft: Holder): object {
  if (Array.isArray(draft)) return draft.filter((item) => item !== LEFT_OUT);
  if (Object.getOwnPropertySymbols(draft).length > 0) walk.giveUp();
  const copy = {};
  for (const key of Object.keys(draft)) if (draft[key] !== LEFT_OUT) putData(copy, key, draft[key]);
  return copy;
}
