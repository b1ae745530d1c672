import { isBareDate } from '../../plans/plain-kind.js';
import { namesMemberOf, PlainWalk } from '../../plans/plain-walk.js';
import { Plan } from '../../plans/plan.js';
import { type Holder, putData } from '../../values/holder.js';
import { MAX_VALUES, primitiveData } from './redactor.js';

/** What `redact` gives for plain data. It is `undefined` for anything else. */
export function redactPlain(target: unknown, start: Plan | undefined, replacement: unknown): unknown {
  const walk = new PlainWalk();
  const ancestors: object[] = [];

  function dataOf(value: unknown, plan: Plan | undefined, depth: number): unknown {
    if (typeof value === 'function') return walk.giveUp();
    if (value === undefined || typeof value === 'symbol') return undefined;
    if (plan?.isMatch) return replacement;
    if (typeof value !== 'object' || value === null) return primitiveData(value);
    if (value instanceof Date) return dateData(value, plan);
    const source = value as Holder;
    // A pattern may cut a cycle short, which must be marked all the same.
    for (let at = 0; at < depth; at++) if (ancestors[at] === source) return walk.giveUp();
    ancestors[depth] = source;
    const keys = walk.keysIn(source, undefined, depth);
    if (walk.size >= MAX_VALUES || source.toJSON !== undefined || Symbol.toStringTag in source)
      return walk.giveUp();
    if (!keys) return itemsData(source as unknown as unknown[], plan, depth);
    const data = {};
    for (let at = 0; at < keys.length; at++) {
      const key = keys[at]!;
      const member = source[key];
      const inner = dataOf(member, plan?.below(source, key, member), depth + 1);
      if (inner !== undefined) putData(data, key, inner);
    }
    return data;
  }

  function itemsData(items: readonly unknown[], plan: Plan | undefined, depth: number): unknown[] {
    const data: unknown[] = [];
    for (let at = 0; at < items.length; at++) {
      const item = items[at];
      data.push(dataOf(item, plan?.below(items, at, item), depth + 1) ?? null);
    }
    return data;
  }

  function dateData(date: Date, plan: Plan | undefined): unknown {
    const isBare = isBareDate(date) && !(plan && namesMemberOf(date, plan));
    return isBare ? date.toJSON() : walk.giveUp();
  }

  try {
    const data = dataOf(target, start, 0);
    return walk.hasGivenUp ? undefined : data;
  } catch {
    // The general engine marks the place.
    return undefined;
  }
}
