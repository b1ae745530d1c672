import { childOf, contentsOf, keysOf } from '../../kinds/children.js';
import { ENDLESS } from '../../kinds/endless.js';
import { unlistedStateOf } from '../../kinds/instance.js';
import { isNumberBeyondIndexes } from '../../kinds/keyed.js';
import { isSameSequence, partsOf } from '../../kinds/leaf.js';
import type { Key, ValueKind } from '../../kinds/rules.js';
import { COMPARING } from '../../kinds/table.js';
import { isMap, isPlainObject } from '../../values/built-ins.js';
import { entryKey } from '../../values/collections.js';
import type { Holder } from '../../values/holder.js';
import { IGNORED, ignoresKey, narrowFilter, narrowFilterFor } from '../ignore.js';
import { type Comparer, differs, type Filter, type Task } from './comparer.js';

export function* compareMembers(
  comparer: Comparer,
  a: object,
  b: object,
  kind: ValueKind,
  filter: Filter,
): Task {
  const { before, after, log } = comparer;
  const { inOrder, isMethod } = COMPARING[kind];
  const listed = before.keysOf(a, kind);
  const keysBefore = inOrder?.(a, listed) ?? listed;
  const keysAfter = after.keysOf(b, kind);
  const unmatched = isSameSequence(keysBefore, keysAfter) ? undefined : new Set(keysAfter);
  for (const key of keysBefore) {
    const isInBoth = !unmatched || unmatched.has(key);
    unmatched?.delete(key);
    if (ignoresKey(filter, a, key)) continue;
    const old = before.childOf(a, kind, key);
    const now = isInBoth ? after.childOf(b, kind, key) : undefined;
    if (old === ENDLESS || now === ENDLESS) continue;
    const inner = narrowFilterFor(filter, a, key, old, now);
    if (inner === IGNORED) continue;
    if (isMethod?.(a, key, old) && isMethod(b, key, now)) continue;
    if (!isInBoth) log.push({ op: 'remove', path: log.pathTo(key), before: old });
    else if (comparer.compareChild(key, old, now, inner)) yield;
  }
  for (const key of unmatched ?? []) {
    if (narrowFilter(filter, b, key) !== IGNORED)
      log.push({ op: 'add', path: log.pathTo(key), after: childOf(b, kind, key) });
  }
}

export function* compareEntries(comparer: Comparer, a: object, b: object, filter: Filter): Task {
  const old = contentsOf(a, 'keyed') as Map<Key, unknown>;
  const now = contentsOf(b, 'keyed') as Map<Key, unknown>;
  for (const key of now.keys()) {
    // The path of such a key would add its text instead, or find its twin.
    const isUnclear = isNumberBeyondIndexes(key) || entryKey(old, key) !== key;
    if (isUnclear && !old.has(key) && narrowFilter(filter, b, key) !== IGNORED)
      return comparer.log.replace(a, b);
  }
  yield* compareMembers(comparer, old, now, 'keyed', filter);
}

/** State that has no path can only be changed by replacing its object. */
export function* compareInstances(
  comparer: Comparer,
  a: object,
  b: object,
  kind: ValueKind,
  filter: Filter,
): Task {
  const { log } = comparer;
  const count = log.changes.length;
  yield* compareMembers(comparer, a, b, kind, filter);
  const mayHideChange = COMPARING[kind].mayHideChange?.(a, {
    isSame: !filter && log.changes.length === count,
  });
  if (!mayHideChange || !comparer.before.seesGetters) return;
  const [old, now] = [a, b].map((side) => unlistedStateOf(side, keysOf(side, kind)));
  const followsMembers = log.changes.length > count && !isPlainObject(old);
  if (followsMembers || !(yield* differs(comparer, old, now, filter))) return;
  log.changes.length = count;
  log.replace(a, b);
}

/** Compares two errors, or two collections whose entries have no paths. */
export function* compareParts(comparer: Comparer, a: object, b: object, filter: Filter): Task {
  const { log } = comparer;
  const [old, now] = [partsOf(a), partsOf(b)] as [Holder, Holder | undefined];
  if (!now || old.type !== now.type || old.name !== now.name) return log.replace(a, b);
  if (old.members)
    return yield* compareMembers(comparer, old.members, now.members as object, 'record', filter);
  const entries = old.entries as unknown[];
  const unmatched = (now.entries as unknown[]).reverse();
  if (entries.length !== unmatched.length) return log.replace(a, b);
  // The order of a Map means nothing, but is mostly the same.
  const isOrdered = !isMap(a);
  for (const entry of entries) {
    let match = unmatched.length - 1;
    while (yield* differs(comparer, entry, unmatched[match], undefined)) {
      if (isOrdered || match === 0) return log.replace(a, b);
      match--;
    }
    unmatched.splice(match, 1);
  }
}
