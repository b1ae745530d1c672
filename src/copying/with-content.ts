import { isSameSequence } from '../kinds/leaf.js';
import { isSet } from '../values/built-ins.js';
import { isPersistent, type Keyed, type Persistent } from '../values/collections.js';
import type { Holder } from '../values/holder.js';
import { hasBuiltInStorage } from '../values/runtime-objects.js';
import { CopyError } from './copy-error.js';
import { hasSameEntries, UNREAD_ENTRIES } from './follows-source.js';
import { type Entry, refillBuiltIn } from './refill.js';
import { shallowCopy } from './shallow-copy.js';
import { StateCopier } from './state-copier.js';

// Copies of a collection that hold something else.

/**
 * A copy of a list, other than an array, with these items. `shell` is its shallow copy, if one has been made.
 *
 * @throws {CopyError} If the list has no way to take them.
 */
export function withItems(source: Iterable<unknown> & object, items: unknown[], shell?: Holder): object {
  if (isPersistent(source)) return source.clear().concat(items);
  const copy = shell ?? shallowCopy(source);
  if (Array.isArray(copy)) return Object.assign(copy, items, { length: items.length });
  if (hasBuiltInStorage(copy) && isSet(copy)) {
    refillBuiltIn(
      copy,
      items.map((item) => [item, item]),
    );
    return copy;
  }
  const holdsItems = (): boolean => isSameSequence([...(copy as unknown as Iterable<unknown>)], items);
  fillWithReplacements(copy, source, [...source], items);
  if (holdsItems()) return copy;
  if (isRefillable(copy)) {
    (copy.clear as () => void)();
    for (const item of items) Reflect.apply((copy.add ?? copy.push) as () => void, copy, [item]);
  }
  if (!holdsItems())
    throw new CopyError('its items behind methods that we do not know', 'Spread it into an array first.');
  return copy;
}

/** Whether a list's copy can be given other items. */
export function isRefillable(list: object): boolean {
  const { clear, add, push } = list as Holder;
  return isPersistent(list) || (typeof clear === 'function' && typeof (add ?? push) === 'function');
}

/** As `withItems`, for a keyed collection. The entries have its own keys, or copies of those that are objects. */
export function withEntries(
  source: Keyed & Iterable<[unknown, unknown]>,
  entries: readonly Entry[],
  shell?: Holder,
): object {
  const wanted = new Map(entries);
  const old = [...source];
  if (isPersistent(source)) {
    let copy: Persistent = source;
    for (const [key] of old) if (!wanted.has(key)) copy = copy.delete(key);
    for (const [key, value] of entries) copy = copy.set(key, value);
    return copy;
  }
  const copy = (shell ?? shallowCopy(source)) as Holder & typeof source;
  if (hasBuiltInStorage(copy)) {
    refillBuiltIn(copy, entries);
    return copy;
  }
  const parts =
    entries.length === old.length ? entries.flat() : old.flatMap(([key]) => [key, wanted.get(key)]);
  fillWithReplacements(copy, source, old.flat(), parts);
  if (isSameSequence([...copy].flat(), entries.flat())) return copy;
  if (typeof copy.set !== 'function' || typeof copy.delete !== 'function')
    throw new CopyError('entries that it cannot change', 'Make a Map of it first.');
  setEntries(copy, wanted);
  if (!hasSameEntries(source, old)) {
    setEntries(source, new Map(old));
    throw new CopyError('state that lies outside it');
  }
  // A collection may cast what it is given, so only its keys must read back.
  if (!hasSameEntries(keysAlone(copy), keysAlone(entries))) throw new CopyError(UNREAD_ENTRIES);
  return copy;
}

function setEntries(collection: Keyed & Iterable<[unknown, unknown]>, wanted: Map<unknown, unknown>): void {
  const held = new Map(collection);
  for (const key of held.keys()) if (!wanted.has(key)) collection.delete!(key);
  for (const [key, value] of wanted) if (!Object.is(held.get(key), value)) collection.set!(key, value);
}

function keysAlone(entries: Iterable<Entry>): Entry[] {
  return Array.from(entries, ([key]) => [key, undefined]);
}

/** Copies a collection's machinery, with each of the objects that it held swapped for the one at the same place. */
function fillWithReplacements(copy: object, source: object, before: unknown[], after: unknown[]): void {
  const replacements = new Map<object, object>();
  const kept = new Set(after);
  before.forEach((old, at) => {
    if (typeof old !== 'object' || old === null) return;
    const isReplaced = before.length === after.length && !kept.has(old) && Object(after[at]) === after[at];
    replacements.set(old, isReplaced ? (after[at] as object) : old);
  });
  new StateCopier(replacements).fill(copy, source);
}
