import { kindOf } from '../../kinds/kind-of.js';
import type { Segments } from '../../path/segment.js';
import { ABSENT } from '../../schema/bind/input-node.js';
import type { Model } from '../../schema/model/model.js';
import { readData } from '../../schema/model/read-data.js';
import type { Conventions } from '../../text/conventions.js';
import { textOf } from '../../text/text-of.js';
import { isFile } from '../../values/built-ins.js';
import { holdsAbsentEntry } from './absent-members.js';
import type { Draft } from './draft.js';
import { type Edit, editAt } from './edit.js';
import { emptiedDepth, type History } from './emptied.js';

// What a place holds once it is cleared, so that an edit that is undone by hand gives the record back.

/** What these rules need of a form. */
interface Cleared extends History {
  readonly draft: Draft;
  values: unknown;
  holdsBadText(path: Segments): boolean;
}

/** Whether an entry is the very text that the first value was shown as. `given` is what it converts to. */
export function isFirstText(
  entry: unknown,
  given: unknown,
  first: unknown,
  conventions: Conventions,
): boolean {
  if (first === undefined || kindOf(first) !== 'leaf' || isFile(first)) return false;
  if (given != null && first !== null && typeof given !== typeof first) return false;
  return entry === textOf(first, conventions);
}

/** A member that held a value becomes `null` if it may, so that JSON carries the change. */
export function valueIfBlank(model: Model, first: unknown): unknown {
  const getDefault = model.hasOutputDefault ? undefined : model.getDefault;
  const hadValue = getDefault !== undefined || first !== undefined;
  if (model.isNullable && (hadValue || !model.isOptional)) return null;
  return getDefault?.();
}

/** Extends an edit to take away the optional object, list or record that it left with nothing in it. */
export function dropEmptied(store: Cleared, edit: Edit, route: readonly Model[], path: Segments): Edit {
  const depth = emptiedDepth(store, edit.values, route, path);
  if (depth === undefined) return edit;
  const emptied = path.slice(0, depth);
  if (store.holdsBadText(emptied)) return edit;
  const first = store.firstValueAt(emptied);
  const blank = valueIfBlank(route[depth]!, first);
  store.statuses.below(emptied, (status) => {
    status.textIssue = undefined;
  });
  // What is still filled is in absent members, and comes back with their conditions.
  const left = readData(edit.values, emptied);
  if (first != null || holdsAbsentEntry(route[depth]!, left)) store.statuses.at(emptied).emptied = left;
  return editAt(edit.values, route.slice(0, depth + 1), emptied, blank === null ? null : ABSENT);
}

/** Brings back an object that went when it was emptied, with the blanks that it had. It gives its depth. */
export function restoreEmptied(store: Cleared, route: readonly Model[], path: Segments): number {
  let highest = path.length;
  for (let depth = 1; depth < path.length; depth++) {
    const place = path.slice(0, depth);
    const status = store.statuses.find(place)?.value;
    if (status?.emptied === undefined) continue;
    if (readData(store.draft.live, place) == null) {
      store.values = editAt(store.values, route.slice(0, depth + 1), place, status.emptied).values;
      highest = Math.min(highest, depth);
    }
    status.emptied = undefined;
  }
  return highest;
}
