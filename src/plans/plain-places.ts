import type { Segment } from '../path/segment.js';
import type { Place } from '../patterns/write-batch.js';
import { isPrototype } from '../values/classes.js';
import type { Holder } from '../values/holder.js';
import { PlainWalk } from './plain-walk.js';
import { Plan } from './plan.js';

/**
 * The places of a pattern in plain data, children before their parents. It is `undefined` for any other data, and if one is no
 * plain field. `createdAt` is the step, if any, that need not exist yet.
 */
export function plainPlaces(target: unknown, plan: Plan, createdAt = -1): Place[] | undefined {
  const walk = new PlainWalk();
  const places: Place[] = [];
  const trail: Segment[] = [];

  function search(holder: Holder, here: Plan, depth: number): void {
    const keys = walk.keysIn(holder, here, depth);
    const creates = depth === createdAt;
    if (creates && Object.getPrototypeOf(holder) !== Object.prototype) walk.giveUp();
    const count = keys ? keys.length : (holder.length as number);
    let own: Place[] | undefined;
    for (let at = 0; at < count; at++) {
      const key = keys ? keys[at]! : at;
      const value = holder[key];
      const below = here.below(holder, key, value);
      if (!below || (value === undefined && !creates && !(key in holder))) continue;
      if (key === '__proto__') walk.giveUp();
      trail[depth] = key;
      if (walk.enters(value, below)) search(value, below, depth + 1);
      // The general engine says why nothing can be created there.
      else if (depth + 1 === createdAt && value != null) walk.giveUp();
      if (!below.isMatch) continue;
      const field = fieldAt(holder, key);
      if (!field) walk.giveUp();
      own ??= [];
      own.push({ holder, path: trail.slice(0, depth + 1), key, value, field });
    }
    if (!own) return;
    if (isPrototype(holder) || typeof holder.has === 'function') walk.giveUp();
    walk.claim(holder);
    for (const place of own) places.push(place);
  }

  if (typeof target !== 'object' || target === null) return undefined;
  search(target as Holder, plan, 0);
  return walk.hasGivenUp ? undefined : places;
}

function fieldAt(holder: Holder, key: Segment): Place['field'] {
  const descriptor = Object.getOwnPropertyDescriptor(holder, key);
  if (descriptor) return descriptor.writable && descriptor.configurable ? 'held' : undefined;
  return Object.isExtensible(holder) && !(key in holder) ? 'new' : undefined;
}
