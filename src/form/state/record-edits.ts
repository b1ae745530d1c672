import { quote } from '../../basics/quote.js';
import { type PathErrorCode, pathError } from '../../path/path-error.js';
import { pathText } from '../../path/path-text.js';
import type { Segments } from '../../path/segment.js';
import { holderFor } from '../../schema/model/applying-members.js';
import type { ObjectModel } from '../../schema/model/model.js';
import { readData } from '../../schema/model/read-data.js';
import { absentAlong } from './absent-members.js';
import { dropEmptied } from './blanks.js';
import { emptyValueOf, withDefaults } from './defaults.js';
import { editAt } from './edit.js';
import { fromRecord } from './loaded-values.js';
import { entriesOf } from './plain-copy.js';
import type { Store } from './store.js';

type Entry = readonly [name: unknown, value: unknown];

/** The model of the place at a path, if that is a record, a Map, or an object that takes further members. */
export function recordAt(store: Store, path: Segments): ObjectModel | undefined {
  const declared = store.modelAt(path);
  const value = readData(store.draft.live, path);
  const model = declared && holderFor(declared, value, store.statuses.find(path)?.value?.option);
  return model?.type === 'object' && model.rest() ? model : undefined;
}

/** The names of a record's entries, in its order. A member that the schema declares is no entry. */
export function namesAt(store: Store, path: Segments): string[] {
  const model = recordAt(store, path);
  if (!model) return [];
  return entriesOf(readData(store.draft.live, path))
    .map(([name]) => String(name))
    .filter((name) => !model.members().has(name));
}

/** An entry's key is the name that it first had, unless another entry has that key. */
export function entryKeys(store: Store, path: Segments): string[] {
  const names = namesAt(store, path);
  const statuses = names.map((name) => store.statuses.at([...path, name]));
  const owners = new Map(statuses.map((status) => [status.entryKey, status]));
  return statuses.map((status, at) => {
    let key = status.entryKey ?? names[at]!;
    while ((owners.get(key) ?? status) !== status) key = store.rows.newRow().key;
    owners.set(key, status);
    status.entryKey = key;
    return key;
  });
}

export function insertEntry(store: Store, path: Segments, name: string, value: unknown): void {
  const entries = entriesAt(store, path, 'insert into', { free: name });
  const model = store.routeTo([...path, name], 'insert').at(-1)!;
  const given = withDefaults(model, fromRecord(model, value));
  const item = given === undefined ? emptyValueOf(model) : given;
  forget(store, [...path, name]);
  store.statuses.at([...path, name]).isFresh = true;
  commit(store, path, [...entries, [storedName(store, path, name), item]]);
}

export function removeEntry(store: Store, path: Segments, name: string): void {
  const entries = entriesAt(store, path, 'remove from', { present: name });
  const others = entries.filter(([key]) => String(key) !== name);
  forget(store, [...path, name]);
  commit(store, path, others);
}

export function renameEntry(store: Store, path: Segments, from: string, to: string): void {
  const entries = entriesAt(store, path, 'rename in', { present: from, free: from === to ? undefined : to });
  if (from === to) return;
  store.routeTo([...path, to], 'rename to');
  entryKeys(store, path);
  store.statuses.move([...path, from], [...path, to]);
  store.statuses.forgetServerIssues([...path, to]);
  store.rows.move([...path, from], [...path, to]);
  const renamed = entries.map(
    ([key, value]): Entry => [String(key) === from ? storedName(store, path, to) : key, value],
  );
  commit(store, path, renamed);
}

/** All that the record at a path holds. It must have an entry named `present`, and nothing named `free`. */
function entriesAt(
  store: Store,
  path: Segments,
  verb: string,
  { present, free }: { present?: string; free?: string | undefined },
): Entry[] {
  const refusal = (code: PathErrorCode, reason: string): Error =>
    pathError(code, verb, pathText(path), reason);
  store.routeTo(path, verb);
  const model = recordAt(store, path);
  if (!model) throw refusal('not-container', 'it is not a record.');
  const names = namesAt(store, path);
  if (present !== undefined && !names.includes(present))
    throw refusal('missing', `it has no entry ${quote(present)}.`);
  if (free !== undefined && (names.includes(free) || model.members().has(free)))
    throw refusal('conflict', `it has ${quote(free)} already.`);
  return entriesOf(readData(store.values, path) ?? emptyValueOf(model));
}

/** The keys of a Map need not be text. */
function storedName(store: Store, path: Segments, name: string): unknown {
  const { mapKey } = recordAt(store, path)!;
  return mapKey ? fromRecord(mapKey, name) : name;
}

function forget(store: Store, entry: Segments): void {
  store.statuses.put(entry, undefined);
  store.rows.forget(entry);
}

function commit(store: Store, path: Segments, entries: readonly Entry[]): void {
  const route = store.routeTo(path, 'set');
  const record = recordAt(store, path)!.mapKey ? new Map(entries) : Object.fromEntries(entries);
  const absentBefore = absentAlong(route, store.values, path);
  const edit = editAt(store.values, route, path, record);
  store.statuses.forgetServerIssuesAbove(path);
  store.commit(
    { ...(entries.length === 0 ? dropEmptied(store, edit, route, path) : edit), absentBefore },
    path,
  );
}
