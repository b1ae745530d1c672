import type { Segments } from '../../path/segment.js';
import { absentMembers } from '../../schema/model/applying-members.js';
import { isRequired, type Model } from '../../schema/model/model.js';
import { childModels, membersOf, modelFor } from '../../schema/model/model-at.js';
import { readData } from '../../schema/model/read-data.js';
import { isPlainObject } from '../../values/built-ins.js';
import type { Holder } from '../../values/holder.js';
import { isSameValue } from './changes.js';
import { emptyValueOf, isAsked } from './defaults.js';
import { FieldStatuses } from './field-statuses.js';

/** What tells a value that someone gave from one that came along with its object. */
export interface History {
  readonly statuses: FieldStatuses;
  firstValueAt(path: Segments): unknown;
  wasLoaded(path: Segments): boolean;
}

/** How much is in a place. A box that was checked at first and is not now says something, unless all else is gone. */
type Fill = 'nothing' | 'unchecked box' | 'entry';

/** The depth of the highest optional object, list or record on the way to a path that has nothing in it, if there is one. */
export function emptiedDepth(
  history: History,
  values: unknown,
  route: readonly Model[],
  path: Segments,
): number | undefined {
  for (let depth = 1; depth <= path.length; depth++) {
    const model = route[depth]!;
    if (model.type === 'leaf' || !(model.isOptional || model.isNullable)) continue;
    const place = path.slice(0, depth);
    const value = readData(values, place);
    if (value == null) continue;
    const first = history.firstValueAt(place);
    const mayGo =
      first === null ||
      ((model.getDefault?.() == null || model.hasOutputDefault) && route[depth - 1]!.type !== 'list');
    if (!mayGo) continue;
    if (membersOf(model).size === 0) {
      if (first == null && isEmptyCollection(model, value)) return depth;
      continue;
    }
    const fill = fillOf(history, model, place, value, emptyValueOf(model));
    const isEmpty = fill === 'nothing' || (fill === 'unchecked box' && lacksMember(model, value as Holder));
    if (isEmpty && (first == null || !beganBlank(history, model, place, first))) return depth;
  }
  return undefined;
}

/** An object that was loaded with nothing in it has not been emptied by anyone. */
function beganBlank(history: History, model: Model, path: Segments, first: unknown): boolean {
  const untouched: History = {
    statuses: new FieldStatuses(),
    firstValueAt: (place) => history.firstValueAt(place),
    wasLoaded: (place) => history.wasLoaded(place),
  };
  return fillOf(untouched, model, path, first, emptyValueOf(model)) === 'nothing';
}

/** Whether a value is a list without items, or a record without entries. */
function isEmptyCollection(model: Model, value: unknown): boolean {
  if (value instanceof Set || value instanceof Map) return value.size === 0;
  if (Array.isArray(value)) return value.length === 0;
  return model.type === 'object' && model.members().size === 0 && isSameValue(value, {});
}

/** `empty` is what the place holds when its object is new. */
function fillOf(
  history: History,
  model: Model | undefined,
  path: Segments,
  value: unknown,
  empty: unknown,
): Fill {
  if (value == null || value === '') return 'nothing';
  if (!isPlainObject(value)) return fillOfLeaf(history, model, path, value, empty);
  // An optional object within a new one is absent, and gets its own defaults when it appears.
  const fresh = (empty ?? (model && emptyValueOf(model))) as Holder | undefined;
  let fill: Fill = 'nothing';
  const absent = model && absentMembers(model, value);
  for (const [key, member] of Object.entries(value)) {
    if (absent?.has(key)) continue;
    const child = model && childModels(modelFor(model, value), key)[0];
    const own = fillOf(history, child, [...path, key], member, fresh?.[key]);
    if (own === 'entry') return own;
    if (own !== 'nothing') fill = own;
  }
  return fill;
}

function fillOfLeaf(
  history: History,
  model: Model | undefined,
  path: Segments,
  value: unknown,
  empty: unknown,
): Fill {
  const isBox = model !== undefined && !isAsked(model) && !model.isNullable;
  if (value === false && isBox && empty !== true)
    return history.firstValueAt(path) === true ? 'unchecked box' : 'nothing';
  if (Array.isArray(value) && value.length === 0) return 'nothing';
  if (!isSameValue(value, empty)) return 'entry';
  // It is the default, which counts if it was typed or loaded.
  const last = history.statuses.along(path).findLast(({ entry }) => entry);
  if (last?.given && readData(last.given.value, path.slice(last.given.depth)) === undefined) return 'nothing';
  if (last) return last.entry === 'value' ? 'entry' : 'nothing';
  const isConstant = model?.type === 'leaf' && model.options?.length === 1;
  return !isConstant && model?.getDefault && history.wasLoaded(path) ? 'entry' : 'nothing';
}

function lacksMember(model: Model, value: Holder): boolean {
  const absent = absentMembers(model, value);
  return [...membersOf(modelFor(model, value))].some(
    ([key, member]) => isRequired(member) && value[key] === undefined && !absent?.has(key),
  );
}
