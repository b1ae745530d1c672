import type { Segment } from '../path/segment.js';
import { isPlainObject } from '../values/built-ins.js';
import { descriptorOf } from '../values/classes.js';
import { isKeyed, isPosition } from '../values/collections.js';
import type { Holder } from '../values/holder.js';
import { isPrivateStateError, lostPrivateState } from '../values/private-state.js';
import { hasCloneMethod, shallowCopy } from '../values/shallow-copy.js';
import { hasStep } from './exists.js';
import { place } from './place.js';
import { removeStep } from './remove.js';
import { stepError } from './step-error.js';
import { buildBranch, checkHolder, readForWrite } from './write.js';
import { readOnlyError, uncopyableError } from './write-errors.js';

/** A copy of `holder` with `value` at the steps from `at` on, or `holder` itself if it is there already. */
export function writeCopy(holder: unknown, path: readonly Segment[], value: unknown, at = 0): unknown {
  if (at === path.length) return value;
  if (holder == null) return buildBranch(path, at, value);
  checkHolder(holder, path, at);
  const child = readForWrite(holder, path[at]!);
  return withChild(holder, path, at, child, writeCopy(child, path, value, at + 1));
}

/** A copy of `holder` in which step `at`, which gave `child`, gives `next`. */
export function withChild(
  holder: Holder,
  path: readonly Segment[],
  at: number,
  child: unknown,
  next: unknown,
): unknown {
  const key = path[at]!;
  if (Object.is(child, next) && (next !== undefined || hasStep(holder, key))) return holder;
  if (typeof holder === 'function')
    throw stepError('unsafe', 'set', path, at, 'is a function, which cannot be copied. Use set.');

  const copy = shallowCopy(holder);
  if (isPosition(copy, key) && at < path.length - 1 && child !== undefined) {
    const items = [...copy].with(key as number, next);
    copy.clear();
    for (const item of items) copy.add(item);
  } else if (Array.isArray(holder) || hasCloneMethod(holder) || (isPlainObject(holder) && !isKeyed(holder))) {
    // Spreading turns a getter into a field, which would accept the write.
    const descriptor = Object.getOwnPropertyDescriptor(holder, key);
    if (descriptor?.get && !descriptor.set) throw readOnlyError(path, at);
    place(copy, path, at, next);
  } else {
    placeOnInstance(holder, copy, path, at, child, next);
  }
  return copy;
}

/** Setters and `set` methods are the user's code: they may need state that the copy lacks, or shares. */
function placeOnInstance(
  source: Holder,
  copy: Holder,
  path: readonly Segment[],
  at: number,
  child: unknown,
  next: unknown,
): void {
  const key = path[at]!;
  const isCustomCollection = isKeyed(source) && !(source instanceof Map);
  if (isCustomCollection) {
    for (const [name, store] of Object.entries(copy)) {
      if (store instanceof Map || Array.isArray(store) || isPlainObject(store))
        copy[name] = shallowCopy(store);
    }
  }
  const existed = hasStep(source, key);
  try {
    place(copy, path, at, next);
  } catch (error) {
    throw isPrivateStateError(error) ? uncopyableError('set', path, at) : error;
  }
  if (lostPrivateState(copy)) throw uncopyableError('set', path, at);

  if (!isCustomCollection && !descriptorOf(source, key)?.set) return;
  const now = readForWrite(source, key);
  // A getter that builds a new object each time differs from itself, so compare it with the copy's too.
  if (Object.is(now, child) || !Object.is(now, readForWrite(copy, key))) return;
  if (existed) place(source, path, at, child);
  else removeStep(source, path, at);
  throw uncopyableError('set', path, at, 'state behind a setter');
}
