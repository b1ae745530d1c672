import { segmentsOf } from '../../accessor/path-cache.js';
import { pathOfName } from '../../path/path-of-name.js';
import type { Segments } from '../../path/segment.js';
import { ABSENT } from '../../schema/bind/input-node.js';
import type { Model } from '../../schema/model/model.js';
import { readData } from '../../schema/model/read-data.js';
import { isInChosenArms } from '../../schema/model/route.js';
import { absentAlong } from './absent-members.js';
import { dropEmptied, restoreEmptied } from './blanks.js';
import { isSameValue } from './changes.js';
import { withDefaults } from './defaults.js';
import { type Edit, editAt } from './edit.js';
import { everywhere } from './edit-listeners.js';
import type { Store } from './store.js';
import { hasData } from './write-plain.js';

/** Resets the place at a path, or the whole form for an argument that is none. */
export function resetAt(store: Store, argument: unknown): void {
  const path = pathIn(store, argument);
  if (!path) return store.reset();
  const route = store.routeTo(path, 'reset');
  const absentBefore = absentAlong(route, store.values, path);
  const edit = editBack(store, route, path);
  store.rows.resetAt(path);
  store.statuses.forgetServerIssuesAbove(path);
  store.statuses.put(path, undefined);
  store.statuses.at(path).isFresh = true;
  const dropped = dropEmptied(store, edit, route, path);
  store.edits.apartFrom(everywhere, () => store.commit({ ...dropped, absentBefore }, path));
  for (const listener of store.afterReset) listener(path);
}

/** As a callback, `reset` gets anything: an event, an index, or what a save gave. A path begins with a member. */
function pathIn(store: Store, argument: unknown): Segments | undefined {
  const steps = typeof argument === 'string' ? pathOfName(argument) : argument;
  if (!Array.isArray(steps) || !steps.every((step) => /^(string|number)$/.test(typeof step)))
    return undefined;
  return steps.length > 0 && store.modelAt(steps.slice(0, 1)) ? segmentsOf(steps) : undefined;
}

function editBack(store: Store, route: readonly Model[], path: Segments): Edit {
  let value = store.firstValueAt(path);
  // What is in a new row or object began with its defaults, and so did a new row itself.
  const holder = path.slice(0, -1);
  const isInNew = store.firstValueAt(holder) == null && readData(store.values, holder) != null;
  const isRow = route.at(-2)!.type === 'list';
  if (value === undefined && (isRow ? hasData(store.values, path) : isInNew))
    value = withDefaults(route.at(-1)!, undefined);

  const isAsBefore = isSameValue(value, readData(store.values, path));
  const isGoneRow = path.some(
    (_, at) => route[at]!.type === 'list' && !hasData(store.values, path.slice(0, at + 1)),
  );
  const isBlankEntry = value === undefined && hasData(store.values, path);
  if ((isAsBefore && !isBlankEntry) || isGoneRow || !isInChosenArms(route, store.values, path))
    return { values: store.values, depth: path.length };
  const restoredDepth = restoreEmptied(store, route, path);
  const edit = editAt(store.values, route, path, value === undefined ? ABSENT : value);
  return { ...edit, depth: Math.min(edit.depth, restoredDepth) };
}
