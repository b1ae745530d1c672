import { isList } from '../../kinds/kind-of.js';
import { pathError } from '../../path/path-error.js';
import { pathText } from '../../path/path-text.js';
import type { Segments } from '../../path/segment.js';
import { childModels } from '../../schema/model/model-at.js';
import { readData } from '../../schema/model/read-data.js';
import { absentAlong } from './absent-members.js';
import { dropEmptied } from './blanks.js';
import { emptyValueOf, withDefaults } from './defaults.js';
import { editAt } from './edit.js';
import { within } from './edit-listeners.js';
import { fromRecord } from './loaded-values.js';
import type { Indexes } from './rows.js';
import type { Store } from './store.js';

/** An edit of a list. It leaves the rows before `from` and after `to` where they are. */
interface Rearrangement {
  readonly items: unknown[];
  readonly from: number;
  readonly to: number;
}

export function insertRow(store: Store, path: Segments, index: number, value: unknown): void {
  const items = itemsAt(store, path, 'insert into', [index], { mayAppend: true });
  const [model] = childModels(store.modelAt(path)!, index);
  let item = model ? withDefaults(model, fromRecord(model, value)) : value;
  if (model && item === undefined) item = emptyValueOf(model);
  // Appending moves no row, so what is known about the others can stay where it is.
  if (index === items.length) store.rows.of(path, items.length).push(store.rows.newRow());
  else store.rearrange(path, items.length, indexesOf(items).toSpliced(index, 0, undefined));
  store.statuses.find(path)?.drop(index);
  store.statuses.at([...path, index]).isFresh = true;
  commit(store, path, { items: items.toSpliced(index, 0, item), from: index, to: items.length });
}

export function removeRow(store: Store, path: Segments, index: number): void {
  const items = itemsAt(store, path, 'remove from', [index]);
  store.rearrange(path, items.length, indexesOf(items).toSpliced(index, 1));
  commit(store, path, { items: items.toSpliced(index, 1), from: index, to: items.length - 1 });
}

export function moveRow(store: Store, path: Segments, from: number, to: number): void {
  const items = itemsAt(store, path, 'move within', [from, to]);
  const moved = <T>(list: readonly T[]): T[] => list.toSpliced(from, 1).toSpliced(to, 0, list[from]!);
  store.rearrange(path, items.length, moved(indexesOf(items)));
  commit(store, path, { items: moved(items), from: Math.min(from, to), to: Math.max(from, to) });
}

/** The items of the list at a path, which must have each of the indexes. */
export function itemsAt(
  store: Store,
  path: Segments,
  verb: string,
  indexes: readonly number[] = [],
  { mayAppend = false } = {},
): readonly unknown[] {
  const model = store.routeTo(path, verb).at(-1)!;
  const mayBeList = (model.type === 'union' ? model.arms : [model]).some(({ type }) => type === 'list');
  const list = readData(store.values, path) ?? (mayBeList ? [] : undefined);
  if (!isList(list)) throw pathError('not-container', verb, pathText(path), 'it is not a list.');
  const items = Array.isArray(list) ? list : [...list];
  const end = mayAppend ? items.length + 1 : items.length;
  for (const index of indexes) {
    if (!Number.isInteger(index) || index < 0 || index >= end)
      throw pathError(
        'missing',
        verb,
        pathText(path),
        `it has ${items.length} items, and no place ${index}.`,
      );
  }
  return items;
}

function indexesOf(items: readonly unknown[]): Indexes {
  return [...items.keys()];
}

function commit(store: Store, path: Segments, rearrangement: Rearrangement): void {
  store.edits.apartFrom(within(path), () => writeItems(store, path, rearrangement));
}

function writeItems(store: Store, path: Segments, { items, from, to }: Rearrangement): void {
  const route = store.routeTo(path, 'set');
  const model = route.at(-1)!;
  const wasThere = readData(store.values, path) != null;
  const absentBefore = absentAlong(route, store.values, path);
  const edit = editAt(
    store.values,
    route,
    path,
    model.type === 'list' && model.isSet ? new Set(items) : items,
  );
  store.statuses.forgetServerIssuesAbove(path);
  const dropped = items.length === 0 ? dropEmptied(store, edit, route, path) : edit;
  if (dropped !== edit) return store.commit({ ...dropped, absentBefore }, path);
  if (!wasThere || !store.checker.mayCheckRowsAlone(route, path, items.length))
    return store.commit({ ...edit, absentBefore }, path);
  // Only the rows that moved are checked and told, so that appending many costs no more than their number.
  store.values = edit.values;
  const changed: Segments[] = [];
  for (let at = from; at <= to; at++) {
    const row = [...path, at];
    changed.push(row);
    if (at < items.length) store.checker.recheck(store.routeTo(row, 'set'), row);
  }
  store.announce(changed);
}
