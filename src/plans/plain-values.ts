import type { Segment } from '../path/segment.js';
import { StepTexts } from '../path/step-texts.js';
import type { Holder } from '../values/holder.js';
import { PlainWalk } from './plain-walk.js';
import { Plan } from './plan.js';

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
  /** Matches come parents first. This is where the next match among the children of the present object belongs. */
  private turn = 0;
  /** Those of its matches that were met after something further down, and so are yet to be put in their place. */
  private late: unknown[] | undefined = undefined;

  /** With `texts`, it finds paths and not values. */
  constructor(private readonly texts: StepTexts | undefined) {}

  read(target: unknown, plan: Plan): unknown[] | undefined {
    if (typeof target !== 'object' || target === null) return undefined;
    this.search(target as Holder, plan, '', 0);
    return this.walk.hasGivenUp ? undefined : this.found;
  }

  private search(source: Holder, plan: Plan, path: string, depth: number): void {
    const { walk, found, turn, late } = this;
    this.turn = found.length;
    this.late = undefined;
    if (walk.isListed(source, plan, depth)) {
      let count = 0;
      for (const key in source) {
        if (!Object.prototype.hasOwnProperty.call(source, key)) continue;
        count++;
        if (plan.passes(key)) this.pass(key, source[key], plan, path, depth);
        else this.visit(source, key, source[key], plan, path, depth);
      }
      walk.count(source, count);
    } else this.searchByKeys(source, plan, path, depth);
    if (this.late) insertAll(found, this.turn, this.late);
    this.turn = turn;
    this.late = late;
  }

  private searchByKeys(source: Holder, plan: Plan, path: string, depth: number): void {
    const keys = this.walk.keysIn(source, plan, depth);
    if (keys) {
      for (const key of keys) this.visit(source, key, source[key], plan, path, depth);
      return;
    }
    const items = source as unknown as unknown[];
    for (let at = 0; at < items.length; at++) {
      if (plan.passesUnnamed) this.pass(at, items[at], plan, path, depth);
      else this.visit(source, at, items[at], plan, path, depth);
    }
  }

  /** As `visit`, for a child that the plan passes. */
  private pass(key: string | number, value: unknown, plan: Plan, path: string, depth: number): void {
    if (typeof value === 'function') this.walk.giveUp();
    if (typeof value !== 'object' || value === null) return;
    this.search(value as Holder, plan, this.texts ? this.texts.append(path, key) : '', depth + 1);
  }

  private visit(source: Holder, key: Segment, value: unknown, plan: Plan, path: string, depth: number): void {
    const { walk, texts } = this;
    const below = plan.below(source, key, value);
    if (!below || (value === undefined && !(key in source))) return;
    const isEntered = walk.enters(value, below);
    if (!isEntered && !below.isMatch) return;
    if (texts && typeof key === 'symbol') walk.giveUp();
    const pathBelow = texts && !walk.hasGivenUp ? texts.append(path, key as string) : '';
    if (below.isMatch) this.add(texts ? pathBelow : value);
    if (isEntered) this.search(value, below, pathBelow, depth + 1);
  }

  private add(match: unknown): void {
    if (this.turn === this.found.length) {
      this.turn = this.found.push(match);
      return;
    }
    this.late ??= [];
    this.late.push(match);
  }
}

/** Unlike `splice`, it takes more items than a call can have arguments. */
function insertAll(list: unknown[], at: number, items: readonly unknown[]): void {
  const rest = list.splice(at);
  for (const item of items) list.push(item);
  for (const item of rest) list.push(item);
}
