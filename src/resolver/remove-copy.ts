import { editedCollection } from '../copying/edit-copy.js';
import { forceMember } from '../copying/record-edit.js';
import { shallowCopy } from '../copying/shallow-copy.js';
import { withItems } from '../copying/with-content.js';
import { isCopiedWhole } from '../kinds/kind-of.js';
import type { Segments } from '../path/segment.js';
import { entryKey, isPersistent, isPosition } from '../values/collections.js';
import type { Holder } from '../values/holder.js';
import { holdsStep } from './exists.js';
import { namesEntry } from './keys.js';
import { place } from './place.js';
import { readPath } from './read.js';
import { removeStep } from './remove.js';
import { stepError } from './step-error.js';
import { unfollowed } from './unfollowed.js';
import { checkHolder, readForWrite } from './write.js';
import { editedRecord, withChild } from './write-copy.js';
import { placedCopyError, readOnlyError } from './write-errors.js';

/** A copy of `holder` without what is at the steps from `at` on, or `holder` itself if nothing is there. */
export function removeCopy(holder: unknown, path: Segments, at = 0): unknown {
  if (Object(holder) !== holder) return holder;
  checkHolder(holder, path, at, 'unset');
  if (isCopiedWhole(holder)) return removeFromRecord(holder, path, at);
  if (at === path.length - 1) return withoutChild(holder, path, at);
  const child = readForWrite(holder, path[at]!);
  const next = removeCopy(child, path, at + 1);
  return Object.is(next, child) ? holder : withChild(holder, path, at, child, next);
}

/** A copy of a holder, which is no stored record, without its step `at`. */
export function withoutChild(holder: Holder, path: Segments, at: number): unknown {
  const key = path[at]!;
  if (!holdsStep(holder, key)) return holder;
  if (typeof holder === 'function')
    throw stepError('unsafe', 'unset', path, at, 'is a function, which cannot be copied. Use unset.');
  try {
    if (isPosition(holder, key)) return withItems(holder, [...holder].toSpliced(key as number, 1));
    if (namesEntry(holder, key)) {
      if (isPersistent(holder)) return holder.delete(entryKey(holder, key));
      const remove = (): Holder => editedCollection(holder, (copy) => removeStep(copy, path, at));
      return unfollowed(holder, [key], readForWrite(holder, key), remove);
    }
    const copy = shallowCopy(holder);
    removeStep(copy, path, at);
    return copy;
  } catch (error) {
    throw placedCopyError(error, 'unset', path, at);
  }
}

function removeFromRecord(record: Holder, path: Segments, at: number): unknown {
  const parent = readPath(record, path.slice(at, -1));
  if (Object(parent) !== parent || !holdsStep(parent as Holder, path.at(-1)!)) return record;
  return editedRecord(record, 'unset', path, at, ({ holder, depth }) => {
    const key = path[depth]!;
    if (depth < path.length - 1)
      place(holder, path, depth, removeCopy(readForWrite(holder, key), path, depth + 1));
    else if (!isCopiedWhole(holder)) removeStep(holder, path, depth);
    else if (!forceMember(holder, key, undefined)) throw readOnlyError(holder, path, depth, 'unset');
  });
}
