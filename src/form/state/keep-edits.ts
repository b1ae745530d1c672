import type { Segments } from '../../path/segment.js';
import { readPath } from '../../resolver/read.js';
import type { Model } from '../../schema/model/model.js';
import { childModels, modelFor } from '../../schema/model/model-at.js';
import { isPlainObject } from '../../values/built-ins.js';
import { type Holder, putData } from '../../values/holder.js';
import { hasBadText } from './field-statuses.js';
import { holdsAllOf, matchRows } from './match-rows.js';
import type { Row } from './rows.js';
import { isSameValue } from './same-value.js';
import type { Store } from './store.js';

/** One place in each version of the values. */
interface Versions<T = unknown> {
  readonly first: T;
  readonly edited: T;
  readonly loaded: T;
  /** What a handler is saving. Without one, it is `first`. Changing a field back during a save is an edit too. */
  readonly sent: T;
}

/** Which of the edited rows and which of the loaded rows stand at one index of the result. */
interface Pair {
  readonly edited: number | undefined;
  readonly loaded: number | undefined;
}

/** Lays the person's edits over values that have just arrived. The store's statuses and rows follow. */
export function keepEdits(store: Store, loaded: unknown): unknown {
  const { root, initial: first, values: edited, submission } = store;
  return merge(store, root, [], { first, edited, loaded, sent: submission.sent?.values ?? first });
}

function merge(store: Store, model: Model | undefined, path: Segments, versions: Versions): unknown {
  const { first, edited, loaded, sent } = versions;
  if (Array.isArray(edited) && Array.isArray(loaded) && isListOfGroups(model))
    return mergeRows(store, model, path, versions as Versions<unknown[]>);
  const isSameArm = model && modelFor(model, edited) === modelFor(model, loaded);
  if (isPlainObject(edited) && isPlainObject(loaded) && isSameArm)
    return mergeMembers(store, modelFor(model, edited), path, versions as Versions<Holder>);
  const isEdited =
    !isSameValue(edited, first) || !isSameValue(edited, sent) || store.statuses.find(path)?.some(hasBadText);
  if (isEdited) return edited;
  if (!isSameValue(edited, loaded)) {
    store.statuses.forgetText(path);
    store.statuses.forgetServerIssues(path);
  }
  return loaded;
}

/** A list of plain values, such as tags, is one value. */
function isListOfGroups(model: Model | undefined): model is Model {
  return model?.type === 'list' && model.rest()?.type !== 'leaf';
}

function mergeMembers(
  store: Store,
  model: Model,
  path: Segments,
  { first, edited, loaded, sent }: Versions<Holder>,
): Holder {
  const merged = {};
  for (const key of new Set([...Object.keys(loaded), ...Object.keys(edited)])) {
    const at = (holder: unknown): unknown => readPath(holder, [key]);
    const versions = { first: at(first), edited: at(edited), loaded: at(loaded), sent: at(sent) };
    const value = merge(store, childModels(model, key)[0], [...path, key], versions);
    const isKept = value !== undefined || (Object.hasOwn(edited, key) && Object.hasOwn(loaded, key));
    if (isKept) putData(merged, key, value);
  }
  return merged;
}

function mergeRows(store: Store, model: Model, path: Segments, versions: Versions<unknown[]>): unknown[] {
  const { edited, loaded } = versions;
  const first = Array.isArray(versions.first) ? versions.first : [];
  const rows = store.rows.of(path, edited.length);
  const pairs = pairRows(rows, { ...versions, first });
  const newIndexes = new Map(pairs.map((pair, at) => [pair.edited, at]));
  const keyAt = (index: number | undefined): string => (rows[index ?? -1] ?? store.rows.newRow()).key;
  store.renumber(
    path,
    pairs.map((pair) => ({ key: keyAt(pair.edited), firstIndex: pair.loaded })),
    (at) => newIndexes.get(at),
  );
  const isAsSent = isSameOrder(versions);
  return pairs.map((pair, at) => {
    if (pair.edited === undefined) return loaded[pair.loaded!];
    if (pair.loaded === undefined) return edited[pair.edited];
    const firstRow = first[rows[pair.edited]!.firstIndex ?? -1];
    return merge(store, childModels(model, at)[0], [...path, at], {
      first: firstRow,
      edited: edited[pair.edited],
      loaded: loaded[pair.loaded],
      sent: isAsSent ? versions.sent[pair.edited] : firstRow,
    });
  });
}

/** Whether the rows are still where they were sent. A row that was not edited since is the same object. */
function isSameOrder({ first, edited, sent }: Versions<unknown[]>): boolean {
  if (!Array.isArray(sent) || sent === first || sent.length !== edited.length) return false;
  const sentRows = new Set(sent);
  return edited.every((row, at) => row === sent[at] || !sentRows.has(row));
}

/** A row that either side added stays. One that either removed goes, unless the person has edited it. */
function pairRows(rows: readonly Row[], { first, edited, loaded, sent }: Versions<unknown[]>): Pair[] {
  const matches = matchLoaded(rows, { first, edited, loaded, sent });
  const own = rows.flatMap(({ firstIndex }, at) => {
    const isGone =
      matches.edited[at] === undefined &&
      firstIndex !== undefined &&
      isSameValue(edited[at], first[firstIndex]);
    return isGone ? [] : [{ edited: at, loaded: matches.edited[at] }];
  });
  const known = new Set([...matches.first, ...matches.edited]);
  const added = loaded.flatMap((_, at) => (known.has(at) ? [] : [{ edited: undefined, loaded: at }]));
  const isRearranged = rows.length !== first.length || rows.some(({ firstIndex }, at) => firstIndex !== at);
  if (isRearranged) return [...own, ...added];
  const placeOf = (pair: Pair): number => pair.loaded ?? pair.edited!;
  return [...own, ...added].sort((a, b) => placeOf(a) - placeOf(b));
}

/** The index among the loaded rows of each first row, and of each edited one. */
function matchLoaded(
  rows: readonly Row[],
  { first, edited, loaded, sent }: Versions<unknown[]>,
): Record<'first' | 'edited', (number | undefined)[]> {
  // The answer to a save has the rows that were sent, in their order.
  const isEcho =
    holdsAllOf(loaded, edited) || (isSameOrder({ first, edited, loaded, sent }) && holdsAllOf(loaded, sent));
  if (isEcho) return { first: [], edited: rows.map((_, at) => at) };
  const ofFirst = matchRows(first, loaded);
  const free = new Set(loaded.keys());
  for (const index of ofFirst) free.delete(index ?? -1);
  const ofEdited = rows.map(({ firstIndex }, at) => {
    const match = ofFirst[firstIndex ?? -1];
    if (match !== undefined) return match;
    const saved = [...free].find((index) => holdsAllOf(loaded[index], edited[at]));
    free.delete(saved ?? -1);
    return saved;
  });
  return { first: ofFirst, edited: ofEdited };
}
