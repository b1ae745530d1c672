import { CopyError } from '../../copying/copy-error.js';
import type { Entry } from '../../copying/refill.js';
import { isListable, isSpellable } from '../../kinds/keyed.js';
import { isMap, isPlainObject } from '../../values/built-ins.js';
import { classGetters } from '../../values/classes.js';
import { entryKey, type Keyed } from '../../values/collections.js';
import type { Holder } from '../../values/holder.js';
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
  const heldKey = (key: unknown): unknown =>
    kind === 'keyed' && isSpellable(key) ? entryKey(source, key) : key;
  const outcomes = new Map(Array.from(changes, ([key, value]) => [heldKey(key), value]));
  const old: Entry[] = kind === 'keyed' ? [...source] : [...[...source].entries()];
  // The first of the entries under a name that a query repeats stands for all of them.
  const mayRepeat = isListable(source) && !isMap(source);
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
export function showAsSource(copy: object, source: Collection): void {
  if (!mayHide(source)) return;
  const content = [...source];
  guardContent(copy, source, isListable(source) ? content.flat() : content);
  const json = jsonOf(source);
  if (!Array.isArray(copy) || isShownBy(content, json)) return;
  const isWrapped = isPlainObject(json) || json === source;
  const parts = isWrapped ? Object.values(json as object) : [];
  if (parts.some((part) => Array.isArray(part) && isShownBy(content, part))) return;
  defineHook(copy, 'toJSON', () => []);
}

export function ifCopyable<T>(copy: () => T): T | undefined {
  try {
    return copy();
  } catch (error) {
    if (error instanceof CopyError) return undefined;
    throw error;
  }
}
