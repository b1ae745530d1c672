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
  /** Matches come parents first, so each child waits here, as its value, its plan and its path, until its siblings have been seen. */
  private readonly waiting: unknown[] = [];

  /** With `texts`, it finds paths and not values. */
  constructor(private readonly texts: StepTexts | undefined) {}

  read(target: unknown, plan: Plan): unknown[] | undefined {
    if (typeof target !== 'object' || target === null) return undefined;
    this.search(target as Holder, plan, '', 0, 0);
    return this.walk.hasGivenUp ? undefined : this.found;
  }

  /** `start` is where the free part of `waiting` begins. */
  private search(source: Holder, plan: Plan, path: string, depth: number, start: number): void {
    const { walk, waiting, texts } = this;
    const keys = walk.keysIn(source, plan, depth);
    const count = keys ? keys.length : (source.length as number);
    let end = start;
    for (let at = 0; at < count; at++) {
      const key = keys ? keys[at]! : at;
      const value = source[key];
      const below = plan.below(source, key, value);
      if (!below || (value === undefined && !(key in source))) continue;
      const isEntered = walk.enters(value, below);
      if (!isEntered && !below.isMatch) continue;
      if (texts && typeof key === 'symbol') walk.giveUp();
      const pathBelow = texts && !walk.hasGivenUp ? texts.append(path, key as string) : '';
      if (below.isMatch) this.found.push(texts ? pathBelow : value);
      if (!isEntered) continue;
      waiting[end++] = value;
      waiting[end++] = below;
      waiting[end++] = pathBelow;
    }
    for (let at = start; at < end; at += 3)
      this.search(waiting[at] as Holder, waiting[at + 1] as Plan, waiting[at + 2] as string, depth + 1, end);
  }
}
