import { CopyError } from '../../copying/copy-error.js';
import type { Entry } from '../../copying/refill.js';
import { isListable, isSpellable } from '../../kinds/keyed.js';
import { isMap } from '../../values/built-ins.js';
import { classGetters } from '../../values/classes.js';
import { entryKey, type Keyed } from '../../values/collections.js';
import { hasCustomOutput } from '../../values/custom-output.js';
import type { Holder } from '../../values/holder.js';
import type { MatchNode } from '../match-graph.js';
import { LEFT_OUT, type Outcomes } from './plain-substitute.js';
import { defineHook, guardContent, isShownBy, jsonOf, mayHide } from './visibility.js';

// What the copy of a collection holds, for `pick` and `omit`.

export type Collection = Holder & Keyed & Iterable<[unknown, unknown]>;

/** The entries that are kept. Those of a list have its positions as their keys. */
export function keptEntries(
  source: Collection,
  kind: 'keyed' | 'list',
  changes: Outcomes,
  verb: 'pick' | 'omit',
): Entry[] {
  const old: Entry[] = kind === 'keyed' ? [...source] : [...[...source].entries()];
  const heldKey = (key: unknown): unknown => {
    if (kind === 'keyed') return isSpellable(key) ? entryKey(source, key) : key;
    return typeof key === 'number' && key < 0 ? old.length + key : key;
  };
  const outcomes = new Map(Array.from(changes, ([key, value]) => [heldKey(key), value]));
  // The first of the entries under a name that a query repeats stands for all of them. `omit` need not ask, and a cache counts a `get` as a use.
  const mayRepeat = verb === 'pick' && isListable(source) && !isMap(source);
  return old.flatMap(([key, value]): Entry[] => {
    if (!outcomes.has(key)) return verb === 'omit' ? [[key, value]] : [];
    const outcome = outcomes.get(key);
    if (outcome === LEFT_OUT) return [];
    return [[key, mayRepeat && outcome === source.get(key) ? value : outcome]];
  });
}

/** Whether something is changed that a getter of the collection's class gives, which no copy of that class could lose. */
export function changesGetter(source: Collection, outcomes: Outcomes): boolean {
  const isEntry = (name: string): boolean => isListable(source) && source.has(name);
  return classGetters(source).some(
    (name) => outcomes.has(name) && !/^(size|length)$/.test(name) && !isEntry(name),
  );
}

/** Has a plain array or Map show no more than the collection in whose place it stands. */
export function showAsSource(copy: object, node: MatchNode): void {
  const source = node.source as Collection;
  // A pattern that is aimed at the items asks for them. Then only a choice that the collection has made hides them.
  const isAimed = node.state.hasWildcard || node.state.names.some((name) => typeof name === 'number');
  if (!(isAimed ? hasCustomOutput(source) : mayHide(source))) return;
  const content = [...source];
  guardContent(copy, source, isListable(source) ? content.flat() : content);
  const json = jsonOf(source);
  if (!Array.isArray(copy)) keepEntriesInJson(copy, content, json);
  else if (!(isAimed && json === source) && !showsItems(json, content)) defineHook(copy, 'toJSON', () => []);
}

/** Whether some JSON is these items, or has them as a member. */
function showsItems(json: unknown, items: unknown[]): boolean {
  const parts = Object(json) === json && !Array.isArray(json) ? Object.values(json as object) : [];
  return isShownBy(items, json) || parts.some((part) => Array.isArray(part) && isShownBy(items, part));
}

/** The JSON of a Map is empty, where that of its source may have had the entries, as pairs or as members. */
function keepEntriesInJson(copy: object, entries: [unknown, unknown][], json: unknown): void {
  const formOf = (content: Iterable<[unknown, unknown]>): object =>
    Array.isArray(json) ? [...content] : Object.fromEntries(content as Iterable<[string, unknown]>);
  if (!entries.every(([key]) => isSpellable(key)) || !isShownBy(formOf(entries), json)) return;
  defineHook(copy, 'toJSON', function (this: Map<unknown, unknown>) {
    return formOf(this);
  });
}

export function ifCopyable<T>(copy: () => T): T | undefined {
  try {
    return copy();
  } catch (error) {
    if (error instanceof CopyError) return undefined;
    throw error;
  }
}
