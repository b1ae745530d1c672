import { getOrAdd } from '../../basics/get-or-add.js';
import { wildcardKeys } from '../../kinds/children.js';
import { isSpellable } from '../../kinds/keyed.js';
import { isList } from '../../kinds/kind-of.js';
import { patternText } from '../../path/deep-pattern.js';
import { type Filter, isFilter, listsChildren, type Pattern } from '../../path/filter.js';
import type { Segment } from '../../path/segment.js';
import { expand } from '../../patterns/expand.js';
import { readPath } from '../../resolver/read.js';
import type { ColumnSpec } from './column.js';
import { itemsOf } from './lists.js';

/** A column whose wildcards and filters are being replaced by keys, one at a time. */
interface KeyedColumn extends ColumnSpec {
  /** The keys that have replaced them so far. */
  readonly keys?: readonly (string | number)[];
  readonly isNamedByPath?: boolean;
  /** By the depth of the key that has replaced each. */
  readonly filters?: ReadonlyMap<number, Filter>;
}

/**
 * Replaces each column that has a wildcard or a filter with one for each key that any row has. Neighbours under one
 * list stay together. `onKey` gets the first row that has each key.
 */
export function spreadColumns(
  specs: readonly KeyedColumn[],
  rows: readonly unknown[],
  onKey?: (row: unknown) => void,
): ColumnSpec[] {
  const spread: ColumnSpec[][] = [];
  for (let start = 0, end = 1; start < specs.length; start = end++) {
    const first = specs[start]!;
    const list = listOf(first);
    if (list === undefined) {
      spread.push([first.keys ? finished(first) : first]);
      continue;
    }
    while (listOf(specs[end]) === list) end++;
    const depth = first.path.findIndex(listsChildren);
    const step = first.path[depth];
    const filters = isFilter(step) ? new Map(first.filters).set(depth, step) : first.filters;
    for (const [key, rowsWithKey] of groupByKey(rows, readerOf(first.path.slice(0, depth), filters))) {
      const group = specs.slice(start, end).map((spec) => ({
        ...spec,
        ...(filters && { filters }),
        path: spec.path.with(depth, key),
        keys: [...(spec.keys ?? []), key],
        isNamedByPath: spec.isNamedByPath ?? /\[\*?\]|(^|\.)\*(\.|\[|$)/.test(spec.header),
      }));
      if (rowsWithKey.length > 0) onKey?.(rowsWithKey[0]);
      spread.push(spreadColumns(group, rowsWithKey, onKey));
    }
  }
  return spread.flat();
}

/** The path up to and with its first wildcard or filter. */
function listOf(spec: KeyedColumn | undefined): string | undefined {
  const depth = spec?.path.findIndex(listsChildren) ?? -1;
  return depth < 0 ? undefined : patternText(spec!.path.slice(0, depth + 1));
}

/** Reads a path of keys, on which each container that has a filter holds only what passes it. */
function readerOf(path: Pattern, filters: KeyedColumn['filters']): (row: unknown) => unknown {
  const stretches = [...(filters ?? [])].map(([depth, filter], at, all) => ({
    keys: path.slice(all[at - 1]?.[0] ?? 0, depth) as Segment[],
    filter,
  }));
  const rest = path.slice([...(filters?.keys() ?? [])].at(-1) ?? 0) as Segment[];
  return (row) => {
    let value = row;
    for (const { keys, filter } of stretches) value = passing(readPath(value, keys), filter);
    return readPath(value, rest);
  };
}

/** A list closes its gaps, so that each row has its first match in one column. Other containers keep their keys. */
function passing(container: unknown, filter: Filter): unknown {
  if (typeof container === 'object' && container !== null && isList(container))
    return itemsOf(container, filter);
  const entries = new Map<unknown, unknown>();
  expand(container, [filter], (child, [key]) => entries.set(key, child));
  return entries;
}

/** The rows that have each key of a list. A list that is always empty still gets one column. */
function groupByKey(
  rows: readonly unknown[],
  listIn: (row: unknown) => unknown,
): Map<string | number, unknown[]> {
  const rowsByKey = new Map<string | number, unknown[]>();
  for (const row of rows) {
    for (const key of wildcardKeys(listIn(row)).filter(isSpellable))
      getOrAdd(rowsByKey, key, () => []).push(row);
  }
  if (rowsByKey.size === 0) rowsByKey.set(0, []);
  return rowsByKey;
}

function finished(column: KeyedColumn): ColumnSpec {
  const { header, path, keys, isNamedByPath, filters } = column;
  const numbered = `${header} ${keys!.map((key) => (typeof key === 'number' ? key + 1 : key)).join('.')}`;
  // An index among the matches is none in the list, so such a path would not name the cell's place.
  if (filters) return { ...column, header: numbered, path: [], value: readerOf(path, filters) };
  return { ...column, header: isNamedByPath ? patternText(path) : numbered };
}
