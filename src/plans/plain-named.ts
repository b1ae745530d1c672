import { PLANNED_DEPTH } from '../accessor/limits.js';
import { isPlainDate, isPlainList, isPlainRecord } from './plain-kind.js';
import type { PlainWalk } from './plain-walk.js';

/** Adds to `found` what `..name` matches in an object, parents first. That is the usual deep pattern, and needs no plan. */
export function collectNamed(
  walk: PlainWalk,
  source: object,
  name: string,
  found: unknown[],
  depth: number,
): void {
  if (walk.hasGivenUp || depth >= PLANNED_DEPTH) walk.giveUp();
  else if (isPlainRecord(source)) {
    const turn = found.length;
    let count = 0;
    for (const key in source) {
      if (!Object.prototype.hasOwnProperty.call(source, key)) continue;
      count++;
      const value = source[key];
      if (key === name) insertAt(found, turn, value);
      if (typeof value === 'function') walk.giveUp();
      else if (typeof value === 'object' && value !== null) collectNamed(walk, value, name, found, depth + 1);
    }
    walk.count(source, count);
  } else if (isPlainList(source)) {
    walk.count(source, source.length);
    for (let at = 0; at < source.length; at++) {
      const item = source[at];
      if (typeof item === 'function') walk.giveUp();
      else if (typeof item === 'object' && item !== null) collectNamed(walk, item, name, found, depth + 1);
    }
  } else if (!isPlainDate(source)) walk.giveUp();
}

export function insertAt(list: unknown[], at: number, item: unknown): void {
  if (at === list.length) list.push(item);
  else list.splice(at, 0, item);
}
