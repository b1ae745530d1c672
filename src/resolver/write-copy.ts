import { editedCollection, editedCopy } from '../copying/edit-copy.js';
import { isEditedInPlace, putInStores } from '../copying/record-edit.js';
import { shallowCopy } from '../copying/shallow-copy.js';
import { StateCopier } from '../copying/state-copier.js';
import { withItems } from '../copying/with-content.js';
import { isCopiedWhole } from '../kinds/kind-of.js';
import type { Segments } from '../path/segment.js';
import { isPlainObject } from '../values/built-ins.js';
import { descriptorOf } from '../values/classes.js';
import { entryKey, isPersistent, isPosition, type Keyed } from '../values/collections.js';
import { type Holder, isOwnData } from '../values/holder.js';
import { hasPath, holdsStep } from './exists.js';
import { namesEntry } from './keys.js';
import { place } from './place.js';
import { readPath } from './read.js';
import { stepError } from './step-error.js';
import { unfollowed } from './unfollowed.js';
import { buildBranch, checkHolder, readForWrite } from './write.js';
import { placedCopyError, readOnlyError } from './write-errors.js';

/** A copy of `holder` with `value` at the steps from `at` on, or `holder` itself if it is there already. */
export function writeCopy(holder: unknown, path: Segments, value: unknown, at = 0): unknown {
  return changeCopy(holder, path, () => value, at);
}

/** As `writeCopy`, with what `change` makes of the value that is there. */
export function changeCopy(
  holder: unknown,
  path: Segments,
  change: (current: unknown) => unknown,
  at = 0,
): unknown {
  if (at === path.length) return change(holder);
  if (holder == null) return buildBranch(path, at, change(undefined));
  checkHolder(holder, path, at);
  if (isCopiedWhole(holder)) return changeRecord(holder, path, change, at);
  const child = readForWrite(holder, path[at]!);
  return withChild(holder, path, at, child, changeCopy(child, path, change, at + 1));
}

/** A copy of `holder` in which step `at`, which gave `child`, gives `next`. */
export function withChild(
  holder: Holder,
  path: Segments,
  at: number,
  child: unknown,
  next: unknown,
): unknown {
  const key = path[at]!;
  if (Object.is(child, next) && (next !== undefined || holdsStep(holder, key))) return holder;
  if (typeof holder === 'function')
    throw stepError('unsafe', 'set', path, at, 'is a function, which cannot be copied. Use set.');
  try {
    if (isPosition(holder, key) && at < path.length - 1 && child !== undefined)
      return withItems(holder, [...holder].with(key as number, next));
    if (namesEntry(holder, key)) return withEntry(holder, path, at, child, next);
    const descriptor = descriptorOf(holder, key);
    // Spreading turns a getter into a field, which would accept the write.
    if (descriptor?.get && !descriptor.set) throw readOnlyError(holder, path, at);
    if (descriptor?.set && !isPlainObject(holder))
      return unfollowed(holder, [key], child, () =>
        editedCopy(holder, (draft) => place(draft, path, at, next)),
      );
    const copy = shallowCopy(holder);
    // A clone() may lock a field as its source does, although the copy is ours to change.
    if (descriptor?.writable === false && isOwnData(copy, key))
      Reflect.defineProperty(copy, key, { writable: true });
    place(copy, path, at, next);
    return copy;
  } catch (error) {
    throw placedCopyError(error, 'set', path, at);
  }
}

function withEntry(
  collection: Holder & Keyed,
  path: Segments,
  at: number,
  old: unknown,
  value: unknown,
): unknown {
  const write = (): Holder => editedCollection(collection, (copy) => place(copy, path, at, value));
  if (!isPersistent(collection)) return unfollowed(collection, [path[at]!], old, write);
  const key = entryKey(collection, path[at]!);
  const copy = collection.set?.(key, value) as Keyed | undefined;
  if (!copy?.has(key)) throw stepError('read-only', 'set', path, at, 'has no room for that key.');
  return copy;
}

/** A stored record is copied whole, since its fields are machinery that no two records can share. */
function changeRecord(
  record: Holder,
  path: Segments,
  change: (current: unknown) => unknown,
  at: number,
): unknown {
  const rest = path.slice(at);
  const current = readPath(record, rest);
  const value = change(current);
  if (Object.is(current, value) && (value !== undefined || hasPath(record, rest))) return record;
  return editedRecord(record, 'set', path, at, ({ holder, depth }) => {
    const key = path[depth]!;
    const old = readForWrite(holder, key);
    const next = writeCopy(old, path, value, depth + 1);
    if (isOwnData(holder, key) && isCopiedWhole(holder)) putInStores(holder, key, old, next);
    place(holder, path, depth, next);
  });
}

/** A copy of the record at step `at`, in which `edit` has changed the last holder on the path that is changed where it stands. */
export function editedRecord(
  record: Holder,
  verb: string,
  path: Segments,
  at: number,
  edit: (last: { holder: Holder; depth: number }) => void,
): Holder {
  const rest = path.slice(at);
  try {
    return unfollowed(record, rest, readPath(record, rest), () => {
      const copy = copyOfRecord(record, verb, path, at);
      edit(editableHolder(copy, path, at));
      return copy;
    });
  } catch (error) {
    throw placedCopyError(error, verb, path, at);
  }
}

export function copyOfRecord(record: object, verb: string, path: Segments, at: number): Holder {
  try {
    return new StateCopier().copy(record) as Holder;
  } catch (error) {
    throw placedCopyError(error, verb, path, at);
  }
}

/** The last holder on a path, within our own copy of a record, that is changed where it stands. */
function editableHolder(record: Holder, path: Segments, at: number): { holder: Holder; depth: number } {
  let holder = record;
  for (let depth = at; ; depth++) {
    checkHolder(holder, path, depth);
    const child = depth < path.length - 1 ? readForWrite(holder, path[depth]!) : undefined;
    if (!isEditedInPlace(holder, path[depth]!, child)) return { holder, depth };
    holder = child as Holder;
  }
}
