import { getOrAdd } from '../../basics/get-or-add.js';
import { wildcardKeys } from '../../kinds/children.js';
import { isSpellable } from '../../kinds/keyed.js';
import { pathText } from '../../path/path-text.js';
import { type Segment, WILDCARD } from '../../path/segment.js';
import { readPath } from '../../resolver/read.js';
import type { ColumnSpec } from './column.js';

/** A column whose wildcards are being replaced by keys, one at a time. */
interface KeyedColumn extends ColumnSpec {
  /** The keys that have replaced its wildcards so far. */
  readonly keys?: readonly (string | number)[];
  readonly isNamedByPath?: boolean;
}

/** Replaces each wildcard column with one for each key that any row has. Neighbours under one list stay together. */
export function spreadColumns(specs: readonly KeyedColumn[], rows: readonly unknown[]): ColumnSpec[] {
  const spread: ColumnSpec[][] = [];
  for (let start = 0, end = 1; start < specs.length; start = end++) {
    const first = specs[start]!;
    const list = listOf(first);
    if (list === undefined) {
      spread.push([first.keys ? { ...first, header: headerOf(first) } : first]);
      continue;
    }
    while (listOf(specs[end]) === list) end++;
    const depth = first.path.indexOf(WILDCARD);
    for (const [key, rowsWithKey] of groupByKey(rows, first.path.slice(0, depth))) {
      const group = specs.slice(start, end).map((spec) => ({
        ...spec,
        path: spec.path.with(depth, key),
        keys: [...(spec.keys ?? []), key],
        isNamedByPath: spec.isNamedByPath ?? /\[\*?\]|(^|\.)\*(\.|\[|$)/.test(spec.header),
      }));
      spread.push(spreadColumns(group, rowsWithKey));
    }
  }
  return spread.flat();
}

/** The path up to and with its first wildcard. */
function listOf(spec: KeyedColumn | undefined): string | undefined {
  if (!spec?.path.includes(WILDCARD)) return undefined;
  return pathText(spec.path.slice(0, spec.path.indexOf(WILDCARD) + 1));
}

/** The rows that have each key of a list. A list that is always empty still gets one column. */
function groupByKey(rows: readonly unknown[], list: readonly Segment[]): Map<string | number, unknown[]> {
  const rowsByKey = new Map<string | number, unknown[]>();
  for (const row of rows) {
    for (const key of wildcardKeys(readPath(row, list)).filter(isSpellable))
      getOrAdd(rowsByKey, key, () => []).push(row);
  }
  if (rowsByKey.size === 0) rowsByKey.set(0, []);
  return rowsByKey;
}

function headerOf({ header, path, keys, isNamedByPath }: KeyedColumn): string {
  if (isNamedByPath) return pathText(path);
  return `${header} ${keys!.map((key) => (typeof key === 'number' ? key + 1 : key)).join('.')}`;
}
