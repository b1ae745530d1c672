import { type Holder, putData } from '../values/holder.js';
import { isPlainDate } from './plain-kind.js';
import { NO_KEYS, PlainWalk } from './plain-walk.js';
import { Plan } from './plan.js';

/** What `pick` gives for plain data. It is `undefined` for anything else. */
export function pickPlain(target: object, plan: Plan): object | undefined {
  const walk = new PlainWalk();
  const copy = picked(walk, target as Holder, plan, 0);
  return walk.hasGivenUp || isPlainDate(target) ? undefined : (copy ?? emptyLike(target));
}

/** The copy of an object in or below which something is picked, or that `isKept` all the same. */
function picked(
  walk: PlainWalk,
  source: Holder,
  plan: Plan,
  depth: number,
  isKept = false,
): object | undefined {
  const keys = walk.keysToSelect(source, plan, depth);
  if (keys === NO_KEYS) return undefined;
  const keepsItems = plan.keepsLists && Array.isArray(source);
  let copy = isKept || keepsItems ? emptyLike(source) : undefined;
  const count = keys ? keys.length : (source.length as number);
  for (let at = 0; at < count; at++) {
    const key = keys ? keys[at]! : at;
    let value = source[key];
    const below = plan.belowAt(source, keys, at, value);
    if (!below || (value === undefined && !(key in source))) continue;
    if (!below.isMatch) {
      if (typeof value !== 'object' || value === null) continue;
      value = picked(walk, value as Holder, below, depth + 1, keepsItems);
      if (value === undefined) continue;
    }
    copy ??= emptyLike(source);
    putData(copy, key, value);
  }
  if (copy) walk.claim(source);
  return copy;
}

function emptyLike(source: object): object {
  return Array.isArray(source) ? [] : {};
}
