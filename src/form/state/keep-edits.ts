import type { Segments } from '../../path/segment.js';
import type { ListModel, Model } from '../../schema/model/model.js';
import { childModels, modelFor } from '../../schema/model/model-at.js';
import { readChild } from '../../schema/model/read-data.js';
import { isPlainObject } from '../../values/built-ins.js';
import { type Holder, putData } from '../../values/holder.js';
import { isSameValue } from './changes.js';
import { matchAnswer } from './match-answer.js';
import { type Lists, type Matches, matchUnasked, pairRows } from './pair-rows.js';
import type { Sent } from './sent.js';
import type { Store } from './store.js';

interface Merge {
  readonly store: Store;
  /** What the loaded values are the answer to, if anything. */
  readonly sent: Sent | undefined;
}

/** One place in each version of the values. */
interface Place<T = unknown> {
  readonly path: Segments;
  /** What both sides began with: the values that were sent, or else the first ones. */
  readonly base: unknown;
  readonly basePath: Segments;
  readonly edited: T;
  readonly loaded: T;
}

/** Lays the person's edits over values that have just arrived. The store's statuses and rows follow. */
export function keepEdits(store: Store, loaded: unknown): unknown {
  const sent = store.submission.answeredBy(loaded, store.initial);
  const base = sent ? sent.values : store.initial;
  store.rows.forgetFirst();
  return merge({ store, sent }, store.root, { path: [], base, basePath: [], edited: store.values, loaded });
}

function merge(job: Merge, model: Model | undefined, place: Place): unknown {
  const { store } = job;
  const { path, base, edited, loaded } = place;
  if (Array.isArray(edited) && Array.isArray(loaded) && isListOfGroups(model))
    return mergeRows(job, model, place as Place<unknown[]>);
  const isSameArm = model && modelFor(model, edited) === modelFor(model, loaded);
  if (isPlainObject(edited) && isPlainObject(loaded) && isSameArm)
    return mergeMembers(job, modelFor(model, edited), place as Place<Holder>);
  if (isEdited(store, path, base, edited)) return edited;
  if (!isSameValue(edited, loaded)) {
    store.statuses.forgetText(path);
    store.statuses.forgetServerIssues(path);
  }
  store.rows.settleAt(path, loaded);
  return loaded;
}

function isEdited(store: Store, path: Segments, base: unknown, edited: unknown): boolean {
  return !isSameValue(edited, base) || store.holdsBadText(path);
}

/** A list of plain values, such as tags, is one value. */
function isListOfGroups(model: Model | undefined): model is ListModel {
  return model?.type === 'list' && model.rest()?.type !== 'leaf';
}

function mergeMembers(job: Merge, model: Model, place: Place<Holder>): Holder {
  const { path, base, basePath, edited, loaded } = place;
  const merged = {};
  for (const key of new Set([...Object.keys(loaded), ...Object.keys(edited)])) {
    const value = merge(job, childModels(model, key)[0], {
      path: [...path, key],
      base: readChild(base, key),
      basePath: [...basePath, key],
      edited: readChild(edited, key),
      loaded: readChild(loaded, key),
    });
    const staysEmpty =
      Object.hasOwn(loaded, key) && (Object.hasOwn(edited, key) || loaded[key] === undefined);
    if (value !== undefined || staysEmpty) putData(merged, key, value);
  }
  return merged;
}

function mergeRows(job: Merge, model: ListModel, place: Place<unknown[]>): unknown[] {
  const { store, sent } = job;
  const { path, basePath, edited, loaded } = place;
  const base: unknown[] = Array.isArray(place.base) ? place.base : [];
  const rows = store.rows.of(path, edited.length);
  const origins = sent ? sent.indexesOf(rows, basePath, base.length) : rows.map((row) => row.firstIndex);
  const lists = { base, edited, loaded, origins };
  const pairs = pairRows(lists, sent ? matchSent(model, lists) : matchUnasked(lists), (at) =>
    isEdited(store, [...path, at], base[origins[at]!], edited[at]),
  );
  const keyAt = (index: number | undefined): string => (rows[index ?? -1] ?? store.rows.newRow()).key;
  const newRows = pairs.map((pair) => ({ key: keyAt(pair.edited), firstIndex: pair.loaded }));
  store.renumber(
    path,
    newRows,
    pairs.map((pair) => pair.edited),
  );
  store.rows.noteFirst(path, newRows, loaded.length);
  return pairs.map((pair, at) => {
    if (pair.edited === undefined) return loaded[pair.loaded!];
    if (pair.loaded === undefined) return edited[pair.edited];
    const origin = origins[pair.edited] ?? -1;
    return merge(job, childModels(model, at)[0], {
      path: [...path, at],
      base: base[origin],
      basePath: [...basePath, origin],
      edited: edited[pair.edited],
      loaded: loaded[pair.loaded],
    });
  });
}

/** A row is where the row that it was sent as is. The items of a tuple keep their places. */
function matchSent(model: ListModel, { base, loaded, origins }: Lists): Matches {
  const isTuple = model.positions().length > 0;
  const found = isTuple ? [...base.keys()].slice(0, loaded.length) : matchAnswer(base, loaded);
  return { base: found, edited: origins.map((origin) => found[origin ?? -1]) };
}
