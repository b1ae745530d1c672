import type { PathInput } from '../../path/segment.js';
import { isPlainObject } from '../../values/built-ins.js';
import { toFilter } from '../ignore.js';
import { DeepCopier } from './deep-copier.js';

/**
 * A deep copy that keeps classes, cycles and shared references. It leaves out the paths in `ignore`.
 *
 * @example
 * const draft = clone(order, { ignore: ['id', 'lines[*].id'] });
 *
 * @throws {PathError} `limit`; `read-only` for a class with `#private` state and no `clone()` method.
 */
export function clone<T>(value: T, { ignore }: { ignore?: readonly PathInput[] } = {}): T {
  return new DeepCopier({ verb: 'clone' }).copy(value, toFilter(ignore)) as T;
}

/**
 * A deep copy in which each leaf is what `change` makes of it.
 *
 * @example
 * const trimmed = mapLeaves(order, (value) => (typeof value === 'string' ? value.trim() : value));
 *
 * @throws {PathError} As `clone` does.
 */
export function mapLeaves<T>(target: T, change: (value: unknown, path: string) => unknown): T {
  return new DeepCopier({ verb: 'map', mapLeaf: change }).copy(target) as T;
}

/** A container is copied, so that filling it later leaves the caller's alone. */
export function detached(value: unknown): unknown {
  if (Array.isArray(value)) return value.length === 0 ? [] : clone(value);
  return isPlainObject(value) ? clone(value) : value;
}
