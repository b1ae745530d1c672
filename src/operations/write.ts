import { compileCopier } from '../accessor/copier.js';
import { cachedPaths, countUse, segmentsOf } from '../accessor/path-cache.js';
import { compileSetter } from '../accessor/setter.js';
import { compileUpdater } from '../accessor/updater.js';
import type { CheckedPath, PathValue, WrittenValue } from '../path/path-value.js';
import type { PathInput } from '../path/segment.js';
import { removePath } from '../resolver/remove.js';
import { removeCopy } from '../resolver/remove-copy.js';
import { updatePath } from '../resolver/update.js';
import { writePath } from '../resolver/write.js';
import { changeCopy, writeCopy } from '../resolver/write-copy.js';

/**
 * Writes a value at a path, creating missing parents, and returns the target.
 *
 * @example
 * set({}, 'lines[0].sku', 'A-1'); // { lines: [{ sku: 'A-1' }] }
 *
 * @throws {PathError} `not-container`, `read-only`, `unsafe` or `limit`. The target is then unchanged.
 * @see `docs/paths.md`
 */
export function set<T, const P extends PathInput>(
  target: T,
  path: CheckedPath<T, P>,
  value: NoInfer<WrittenValue<T, P>>,
): T;
export function set(target: unknown, path: PathInput, value: unknown): unknown {
  const known = cachedPaths.get(path);
  if (known?.set) return known.set(target, value);
  const cached = countUse(path, known);
  if (!cached.isHot) {
    writePath(target, cached.segments, value);
    return target;
  }
  cached.set = compileSetter(cached.segments);
  return cached.set(target, value);
}

/**
 * Returns a copy with a value at a path. It shares the untouched branches and keeps classes and Maps.
 * If the value is there already, it returns the target itself.
 *
 * @example
 * const next = setIn(state, 'user.name', 'Ada');
 *
 * @throws {PathError} As `set` does, except that a frozen target is fine.
 * @see `docs/paths.md`
 */
export function setIn<T, const P extends PathInput>(
  target: T,
  path: CheckedPath<T, P>,
  value: NoInfer<WrittenValue<T, P>>,
): T;
export function setIn(target: unknown, path: PathInput, value: unknown): unknown {
  const cached = countUse(path);
  if (!cached.isHot) return writeCopy(target, cached.segments, value);
  cached.setIn ??= compileCopier(cached.segments);
  return cached.setIn(target, value);
}

/**
 * Replaces the value at a path with what `change` makes of it, and returns the target.
 *
 * @example
 * update(order, 'lines[0].quantity', (quantity = 0) => quantity + 1);
 *
 * @throws {PathError} As `set` does.
 * @see `docs/paths.md`
 */
export function update<T, const P extends PathInput>(
  target: T,
  path: CheckedPath<T, P>,
  change: NoInfer<(current: PathValue<T, P>) => WrittenValue<T, P>>,
): T;
export function update(target: unknown, path: PathInput, change: (current: never) => unknown): unknown {
  const cached = countUse(path);
  if (cached.isHot) cached.update ??= compileUpdater(cached.segments);
  if (cached.update) cached.update(target, change);
  else updatePath(target, cached.segments, change);
  return target;
}

/**
 * Removes the member at a path, and says whether there was one. An array closes the gap.
 *
 * @example
 * unset(order, 'lines[0]'); // true
 *
 * @throws {PathError} `read-only` or `unsafe`.
 * @see `docs/paths.md`
 */
export function unset<T, const P extends PathInput>(target: T, path: CheckedPath<T, P>): boolean;
export function unset(target: unknown, path: PathInput): boolean {
  return removePath(target, segmentsOf(path));
}

/**
 * As `setIn`, with what `change` makes of the value that is there.
 *
 * @example
 * const next = updateIn(state, 'cart.count', (count = 0) => count + 1);
 *
 * @throws {PathError} As `setIn` does.
 * @see `docs/paths.md`
 */
export function updateIn<T, const P extends PathInput>(
  target: T,
  path: CheckedPath<T, P>,
  change: NoInfer<(current: PathValue<T, P>) => WrittenValue<T, P>>,
): T;
export function updateIn(target: unknown, path: PathInput, change: (current: never) => unknown): unknown {
  return changeCopy(target, segmentsOf(path), change as (current: unknown) => unknown);
}

/**
 * Returns a copy without the member at a path, or the target itself if there is none. An array closes the gap.
 *
 * @example
 * const next = unsetIn(state, 'cart.lines[0]');
 *
 * @throws {PathError} As `unset` does, except that a frozen target is fine.
 * @see `docs/paths.md`
 */
export function unsetIn<T, const P extends PathInput>(target: T, path: CheckedPath<T, P>): T;
export function unsetIn(target: unknown, path: PathInput): unknown {
  return removeCopy(target, segmentsOf(path));
}
