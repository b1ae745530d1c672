import type { Segment } from '../path/segment.js';
import { type Holder, withoutMember } from '../values/holder.js';
import { isPlainDate } from './plain-kind.js';
import { hasOnlyItems, hasOnlyKeys, NO_KEYS, PlainWalk } from './plain-walk.js';
import { Plan } from './plan.js';

const LEFT_OUT = /* @__PURE__ */ Symbol('left out');
const SAME = /* @__PURE__ */ Symbol('same');

/** Up to this many members are left out by a copy each, and the rest are deleted. */
const FEW_GAPS = 4;

/** What `omit` gives for plain data. It is `undefined` for anything else. */
export function omitPlain(target: object, plan: Plan): object | undefined {
  const walk = new PlainWalk();
  const result = without(walk, target as Holder, plan, 0);
  if (walk.hasGivenUp || isPlainDate(target)) return undefined;
  const copy = result === target ? new Draft(walk, target as Holder, plan).finish() : result;
  return walk.hasGivenUp ? undefined : copy;
}

/** The source itself, if nothing in it or below it is left out. */
function without(walk: PlainWalk, source: Holder, plan: Plan, depth: number): object {
  if (walk.isListed(source, plan, depth)) return listedWithout(walk, source, plan, depth);
  const keys = walk.keysToSelect(source, plan, depth);
  if (keys === NO_KEYS) return source;
  let draft: Draft | undefined;
  const count = keys ? keys.length : (source.length as number);
  for (let at = 0; at < count; at++) {
    const key = keys ? keys[at]! : at;
    const value = source[key];
    if (value === undefined && !(key in source)) continue;
    const outcome = outcomeOf(walk, value, plan.belowAt(source, keys, at, value), depth);
    if (outcome === SAME) continue;
    draft ??= new Draft(walk, source, plan);
    draft.change(key, outcome);
  }
  return draft ? draft.finish() : source;
}

function listedWithout(walk: PlainWalk, source: Holder, plan: Plan, depth: number): object {
  let draft: Draft | undefined;
  let count = 0;
  for (const key in source) {
    if (!Object.prototype.hasOwnProperty.call(source, key)) continue;
    count++;
    const value = source[key];
    if (typeof value !== 'object' && plan.passes(key)) continue;
    const outcome = outcomeOf(walk, value, plan.below(source, key, value), depth);
    if (outcome === SAME) continue;
    draft ??= new Draft(walk, source, plan);
    draft.change(key, outcome);
  }
  walk.count(source, count);
  if (source.toJSON !== undefined || !hasOnlyKeys(source, count)) walk.giveUp();
  return draft ? draft.finish() : source;
}

/** What becomes of a child: it is the `SAME`, is `LEFT_OUT`, or gives way to a copy. */
function outcomeOf(walk: PlainWalk, child: unknown, plan: Plan | undefined, depth: number): unknown {
  if (plan?.isMatch) return LEFT_OUT;
  if (!plan || typeof child !== 'object' || child === null) return SAME;
  const copy = without(walk, child as Holder, plan, depth + 1);
  return copy === child ? SAME : copy;
}

/** A changed copy of one object or array. */
class Draft {
  private copy: Holder | undefined = undefined;
  private gaps = 0;

  constructor(
    walk: PlainWalk,
    private readonly source: Holder,
    plan: Plan,
  ) {
    walk.claim(source);
    if (!Array.isArray(source)) return;
    // Where a plan lists the children, the walk has looked for other members already.
    if (!plan.listsChildren && !hasOnlyItems(source)) walk.giveUp();
    this.copy = Array.prototype.slice.call(source) as unknown as Holder;
  }

  change(key: Segment, outcome: unknown): void {
    if (outcome === LEFT_OUT) this.gaps++;
    if (outcome !== LEFT_OUT || Array.isArray(this.copy)) {
      this.copy ??= { ...this.source };
      this.copy[key] = outcome;
    } else if (this.gaps <= FEW_GAPS) this.copy = withoutMember(this.copy ?? this.source, key);
    else delete this.copy![key];
  }

  finish(): object {
    const { copy } = this;
    if (Array.isArray(copy) && this.gaps > 0) return copy.filter((item) => item !== LEFT_OUT);
    return copy ?? { ...this.source };
  }
}
