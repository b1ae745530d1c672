import { isMap, isPlainObject, isSet } from '../values/built-ins.js';
import { isOwnData, ownDataValues } from '../values/holder.js';
import { childOf } from './children.js';
import type { Key, ValueKind } from './rules.js';
import { LISTING } from './table.js';

/** Stands for the result of a getter that a walk does not follow: it makes new instances of a class that the walk is inside. */
export const ENDLESS: unique symbol = /* @__PURE__ */ Symbol('endless');

/** How far into fresh arrays and plain objects a getter's result is searched for new instances. */
const WRAPPING_DEPTH = 3;

/** The child under a key of the innermost of some ancestors, or `ENDLESS`. */
export function childWithin(
  ancestors: readonly unknown[],
  contents: object,
  kind: ValueKind,
  key: Key,
): unknown {
  const child = childOf(contents, kind, key);
  const isComputed = typeof child === 'object' && LISTING[kind].getter && !isOwnData(contents, key);
  if (!isComputed) return child;
  const kin = kinIn(child, ancestors, WRAPPING_DEPTH);
  if (kin.length === 0) return child;
  const again = kinIn(childOf(contents, kind, key), ancestors, WRAPPING_DEPTH);
  return kin.some((instance, at) => instance !== again[at]) ? ENDLESS : child;
}

/** The instances in a value whose class the walk is already inside. */
function kinIn(value: unknown, ancestors: readonly unknown[], depth: number): unknown[] {
  if (typeof value !== 'object' || value === null) return [];
  if (Array.isArray(value) || isPlainObject(value) || isSet(value) || isMap(value)) {
    if (depth === 0) return [];
    const inner = isSet(value) || isMap(value) ? [...value.values()] : ownDataValues(value);
    return inner.flatMap((item) => kinIn(item, ancestors, depth - 1));
  }
  const prototype = Object.getPrototypeOf(value);
  const isKin = ancestors.some((ancestor) => Object.getPrototypeOf(ancestor) === prototype);
  return isKin ? [value] : [];
}
