import type { Segment } from '../path/segment.js';
import { descriptorOf, isPrototype } from '../values/classes.js';
import { entryKey, isKeyed, isPosition, itemAt } from '../values/collections.js';
import type { Holder } from '../values/holder.js';
import { hasStep } from './exists.js';
import { fromEnd, isMember } from './keys.js';
import { hasEntry } from './read.js';
import { stepError } from './step-error.js';
import { checkHolder, readForWrite } from './write.js';
import { readOnlyError, sharedError } from './write-errors.js';

/** Removes what is at a path, and says whether anything was there. */
export function removePath(target: unknown, path: readonly Segment[]): boolean {
  let holder = target;
  for (let at = 0; ; at++) {
    if (Object(holder) !== holder) return false;
    checkHolder(holder, path, at, 'unset');
    if (at === path.length - 1) return removeStep(holder, path, at);
    holder = readForWrite(holder, path[at]!);
  }
}

/** Removes step `at` from a holder that `checkHolder` has passed. */
export function removeStep(holder: Holder, path: readonly Segment[], at: number): boolean {
  if (isPrototype(holder)) throw sharedError(path, at, 'unset');
  const key = fromEnd(holder, path[at]!);
  if (isPosition(holder, key)) return hasStep(holder, key) && holder.delete(itemAt(holder, key));
  if (Array.isArray(holder) && typeof key !== 'symbol' && `${Number(key) >>> 0}` === `${key}`) {
    if (Number(key) >= holder.length) return false;
    // `splice` would shift the items of a sealed array before it failed.
    if (Object.isSealed(holder) || !descriptorOf(holder, 'length')?.writable)
      throw readOnlyError(path, at, 'unset');
    holder.splice(Number(key), 1);
    return true;
  }
  if (isMember(holder, key)) {
    if (!Object.hasOwn(holder, key)) {
      throw stepError(
        'read-only',
        'unset',
        path,
        at + 1,
        'belongs to the class, not to this object. Set it instead.',
      );
    }
    if (!Reflect.deleteProperty(holder, key)) throw readOnlyError(path, at, 'unset');
    return true;
  }
  if (!isKeyed(holder) || !hasEntry(holder, key)) return false;
  holder.delete?.(entryKey(holder, key));
  if (hasEntry(holder, key) && !(holder instanceof Map)) throw readOnlyError(path, at, 'unset');
  return true;
}
