import type { ValueOptions } from '../../kinds/inspector.js';
import type { PathInput } from '../../path/segment.js';
import { planFor } from '../../plans/plan-cache.js';
import { statedOptions } from '../../values/stated-options.js';
import { DeepCopier } from './deep-copier.js';
import { clonePlain } from './plain-clone.js';
import { mapPlain } from './plain-map.js';

/**
 * The options of `clone`.
 *
 * @example
 * const options: CloneOptions = { ignore: ['cache'] };
 *
 * @see `docs/reflection.md`
 */
export interface CloneOptions extends ValueOptions {
  /** Patterns of paths to leave out. */
  ignore?: readonly PathInput[] | undefined;
}

/**
 * A deep copy that keeps classes, cycles and shared references. It shares only what `isLeaf` says is a leaf.
 *
 * @example
 * const draft = clone(order, { ignore: ['id', 'lines[*].id'] });
 *
 * @throws {PathError} `limit`; `read-only` where no independent copy can be made, as of `#private` state.
 * @see `docs/reflection.md`
 */
export function clone<T>(value: T, { ignore, isLeaf, getters }: CloneOptions = {}): T {
  const plan = ignore == null ? undefined : planFor(ignore);
  const plain = mayBePlain(value, { isLeaf, getters }) ? clonePlain(value, plan) : undefined;
  return (plain ?? new DeepCopier({ verb: 'clone', isLeaf, getters }).copyWhole(value, plan?.state)) as T;
}

/**
 * A deep copy in which each leaf is what `change` makes of it.
 *
 * @example
 * const trimmed = mapLeaves(order, (value) => (typeof value === 'string' ? value.trim() : value));
 *
 * @throws {PathError} As `clone` does.
 * @see `docs/reflection.md`
 */
export function mapLeaves<T>(
  target: T,
  change: (value: unknown, path: string) => unknown,
  // A number is the index in `changes.reduce(mapLeaves, order)`. An overload would lose `T` in a callback.
  options?: ValueOptions | number,
): T {
  const { isLeaf, getters } = statedOptions(options, target);
  const plain = mayBePlain(target, { isLeaf, getters }) ? mapPlain(target, change) : undefined;
  return (plain ?? new DeepCopier({ verb: 'map', mapLeaf: change, isLeaf, getters }).copyWhole(target)) as T;
}

function mayBePlain(value: unknown, { isLeaf, getters }: ValueOptions): value is object {
  return typeof value === 'object' && value !== null && isLeaf === undefined && getters === undefined;
}
