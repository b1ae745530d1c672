import { getterFor } from '../../accessor/getter-for.js';
import type { PathInput } from '../../path/segment.js';
import { valueText } from '../../text/value-text.js';

/**
 * One difference. An `add` has no `before` and a `remove` no `after`. A `move` takes the list item at `path`
 * from the index `before` to the index `after`.
 *
 * @example
 * const change: Change = { op: 'replace', path: 'total', before: 1, after: 2 };
 *
 * @see `docs/reflection.md`
 */
export interface Change {
  op: 'add' | 'remove' | 'replace' | 'move';
  path: string;
  before?: unknown;
  after?: unknown;
  /** In a list that `keyBy` matched: that path, and for each step the id of its item, or `null`. */
  keyed?: { by: PathInput; ids: unknown[] };
}

/** Gives what reads an item's id, as something that equals itself and survives JSON. It is `undefined` if there is none. */
export function idReader(keyBy: PathInput): (item: unknown) => unknown {
  const get = getterFor(keyBy);
  return (item) => {
    const id = get(item);
    if (typeof id !== 'object') return id;
    try {
      return id === null ? undefined : valueText(id);
    } catch {
      return undefined;
    }
  };
}

/** The index of each item by its id. Without a unique id on every item, there is none. */
export function indexesById(
  list: readonly unknown[],
  idOf: (item: unknown) => unknown,
): Map<unknown, number> | undefined {
  const indexes = new Map<unknown, number>();
  for (let at = 0; at < list.length; at++) {
    const id = idOf(list[at]);
    if (id === undefined) return undefined;
    indexes.set(id, at);
    if (indexes.size <= at) return undefined;
  }
  return indexes;
}
