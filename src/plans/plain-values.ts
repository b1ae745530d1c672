import type { Segment } from '../path/segment.js';
import { StepTexts } from '../path/step-texts.js';
import type { Holder } from '../values/holder.js';
import { collectNamed, insertAt } from './plain-named.js';
import { PlainWalk } from './plain-walk.js';
import { Plan } from './plan.js';

const NO_MATCH = /* @__PURE__ */ Symbol('no match');

/** What `getAll` gives for plain data. It is `undefined` for anything else. */
export function plainValues(target: unknown, plan: Plan): unknown[] | undefined {
  return new Reader(undefined).read(target, plan);
}

/** What `expandPath` gives for plain data. It is `undefined` for anything else. */
export function plainPaths(target: unknown, plan: Plan): string[] | undefined {
  return new Reader(new StepTexts()).read(target, plan) as string[] | undefined;
}

class Reader {
  private readonly walk = new PlainWalk();
  private readonly found: unknown[] = [];

  /** With `texts`, it finds paths and not values. */
  constructor(private readonly texts: StepTexts | undefined) {}

  read(target: unknown, plan: Plan): unknown[] | undefined {
    if (typeof target !== 'object' || target === null) return undefined;
    this.search(target as Holder, plan, '', 0);
    return this.walk.hasGivenUp ? undefined : this.found;
  }

  private search(source: Holder, plan: Plan, path: string, depth: number): void {
    const name = this.texts ? undefined : plan.soughtName;
    if (name !== undefined) collectNamed(this.walk, source, name, this.found, depth);
    else if (plan.passesUnnamed && this.walk.isListed(source, plan, depth))
      this.sweep(source, plan, path, depth);
    else this.searchByKeys(source, plan, path, depth);
  }

  /** As `searchByKeys`, for the usual object under `..name`. One member at most can match. */
  private sweep(source: Holder, plan: Plan, path: string, depth: number): void {
    const { walk, found } = this;
    const { soleText } = plan;
    const turn = found.length;
    let count = 0;
    for (const key in source) {
      if (!Object.prototype.hasOwnProperty.call(source, key)) continue;
      count++;
      const value = source[key];
      if (key === soleText) {
        const match = this.visit(source, key, value, plan, path, depth);
        if (match !== NO_MATCH) insertAt(found, turn, match);
      } else this.pass(key, value, plan, path, depth);
    }
    walk.count(source, count);
  }

  private searchByKeys(source: Holder, plan: Plan, path: string, depth: number): void {
    const { found } = this;
    const keys = this.walk.keysIn(source, plan, depth);
    if (!keys && plan.passesUnnamed) {
      const items = source as unknown as unknown[];
      for (let at = 0; at < items.length; at++) this.pass(at, items[at], plan, path, depth);
      return;
    }
    // Matches come parents first. This is where the next match among these children belongs.
    let turn = found.length;
    let late: unknown[] | undefined;
    const count = keys ? keys.length : (source.length as number);
    for (let at = 0; at < count; at++) {
      const key = keys ? keys[at]! : at;
      const match = this.visit(source, key, source[key], plan, path, depth);
      if (match === NO_MATCH) continue;
      if (turn === found.length) turn = found.push(match);
      else {
        late ??= [];
        late.push(match);
      }
    }
    if (late) insertAll(found, turn, late);
  }

  /** As `visit`, for a child that the plan passes. */
  private pass(key: string | number, value: unknown, plan: Plan, path: string, depth: number): void {
    if (typeof value === 'function') this.walk.giveUp();
    if (typeof value !== 'object' || value === null) return;
    this.search(value as Holder, plan, this.texts ? this.texts.append(path, key) : '', depth + 1);
  }

  /** Searches a child, and gives what is found at the child itself, or `NO_MATCH`. */
  private visit(
    source: Holder,
    key: Segment,
    value: unknown,
    plan: Plan,
    path: string,
    depth: number,
  ): unknown {
    const { walk, texts } = this;
    const below = plan.below(source, key, value);
    if (!below || (value === undefined && !(key in source))) return NO_MATCH;
    const isEntered = walk.enters(value, below);
    if (!isEntered && !below.isMatch) return NO_MATCH;
    if (texts && typeof key === 'symbol') walk.giveUp();
    const pathBelow = texts && !walk.hasGivenUp ? texts.append(path, key as string) : '';
    if (isEntered) this.search(value, below, pathBelow, depth + 1);
    if (!below.isMatch) return NO_MATCH;
    return texts ? pathBelow : value;
  }
}

/** Unlike `splice`, it takes more items than a call can have arguments. */
function insertAll(list: unknown[], at: number, items: readonly unknown[]): void {
  const rest = list.splice(at);
  for (const item of items) list.push(item);
  for (const item of rest) list.push(item);
}
