import { holdsMember, isRemovedBySetter } from '../kinds/kind-of.js';
import { isUnordered } from '../kinds/list.js';
import type { PathError } from '../path/path-error.js';
import type { Segment } from '../path/segment.js';
import { descriptorOf, isPrototype } from '../values/classes.js';
import { entryKey, hasEntry, isPersistent, isPosition, itemAt, type Keyed } from '../values/collections.js';
import type { Holder } from '../values/holder.js';
import { hasStep } from './exists.js';
import { fromEnd, isMember, namesEntry } from './keys.js';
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
  const refusal = (): PathError => readOnlyError(holder, path, at, 'unset');
  if (isPosition(holder, key) || namesEntry(holder, key)) {
    const isRemoved = removeFromCollection(holder, key);
    if (isRemoved === undefined) throw refusal();
    return isRemoved;
  }
  if (Array.isArray(holder) && typeof key !== 'symbol' && `${Number(key) >>> 0}` === `${key}`) {
    if (Number(key) >= holder.length) return false;
    // `splice` would shift the items of a sealed array before it failed.
    if (Object.isSealed(holder) || !descriptorOf(holder, 'length')?.writable) throw refusal();
    holder.splice(Number(key), 1);
    return true;
  }
  if (!isMember(holder, key)) return false;
  if (isRemovedBySetter(holder, key)) {
    if (!holdsMember(holder, key)) return false;
    holder[key] = undefined;
    if (holdsMember(holder, key)) throw refusal();
    return true;
  }
  if (!Object.hasOwn(holder, key))
    throw stepError(
      'read-only',
      'unset',
      path,
      at + 1,
      'belongs to the class, not to this object. Set it instead.',
    );
  if (!Reflect.deleteProperty(holder, key)) throw refusal();
  return true;
}

/** Says whether there was anything, or `undefined` if it is still there. */
function removeFromCollection(collection: Holder, key: Segment): boolean | undefined {
  const isItem = isPosition(collection, key);
  if (isItem ? !hasStep(collection, key) : !hasEntry(collection, key)) return false;
  const keyed = collection as Holder & Keyed;
  if (isItem && !isUnordered(collection)) return undefined;
  const found = isItem ? itemAt(collection, key) : entryKey(keyed, key);
  const result = keyed.delete?.(found);
  const isUnchanged = isPersistent(collection) ? result !== collection : keyed.has(found);
  return isUnchanged ? undefined : true;
}
