import type { Getter } from '../../accessor/engine.js';
import { compileGetter } from '../../accessor/getter.js';
import { pathText } from '../../path/path-text.js';
import { type Segment, WILDCARD } from '../../path/segment.js';
import { expand } from '../../resolver/expand.js';
import { readPath } from '../../resolver/read.js';
import { isSpellable, wildcardKeys } from '../../values/children.js';
import { getOrAdd } from '../../values/get-or-add.js';
import type { ColumnSpec } from './column.js';

// The ways to put a column with wildcards into a table, but for joining.

/** What a wildcard stands for. A hole in an array stays, to keep columns aligned. */
export function itemsOf(value: unknown): readonly unknown[] {
  if (Array.isArray(value)) return value;
  const items: unknown[] = [];
  expand(value, [WILDCARD], (item) => items.push(item));
  return items;
}

export type CellReader = (item: unknown, row: unknown) => unknown;

/** The columns that start from one list's items, or from the row. */
export class ListLevel {
  private readonly cells: { index: number; read: CellReader }[] = [];
  private readonly lists = new Map<string, { get: Getter; level: ListLevel }>();

  add(index: number, [list, ...rest]: readonly Segment[][], read: CellReader): void {
    if (!list) return void this.cells.push({ index, read });
    const key = pathText(list);
    if (!this.lists.has(key)) this.lists.set(key, { get: compileGetter(list), level: new ListLevel() });
    this.lists.get(key)!.level.add(index, rest, read);
  }

  /**
   * Fills the lines from `start` on, and says how many it took. Lists side by side share their lines, rather than
   * multiply them; an item's own cells repeat on each of its lines.
   */
  fill(item: unknown, row: unknown, lineAt: (at: number) => unknown[], start: number): number {
    let end = start + 1;
    for (const { get, level } of this.lists.values()) {
      let next = start;
      for (const inner of itemsOf(get(item))) next += level.fill(inner, row, lineAt, next);
      end = Math.max(end, next);
    }
    lineAt(end - 1);
    for (const { index, read } of this.cells) {
      const cell = read(item, row);
      for (let at = start; at < end; at++) lineAt(at)[index] = cell;
    }
    return end - start;
  }
}

interface Spreading extends ColumnSpec {
  /** The keys that have replaced its wildcards so far. */
  readonly keys?: readonly (string | number)[];
  readonly isNamedByPath?: boolean;
}

/** Replaces each wildcard column with one for each key that any row has. Neighbours under one list stay together. */
export function spreadColumns(specs: readonly Spreading[], rows: readonly unknown[]): ColumnSpec[] {
  const listOf = (spec: Spreading | undefined): string | undefined =>
    spec?.path.includes(WILDCARD) ? pathText(spec.path.slice(0, spec.path.indexOf(WILDCARD) + 1)) : undefined;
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
    const holders = new Map<string | number, unknown[]>();
    for (const row of rows) {
      for (const key of wildcardKeys(readPath(row, first.path.slice(0, depth))).filter(isSpellable))
        getOrAdd(holders, key, () => []).push(row);
    }
    if (holders.size === 0) holders.set(0, []);
    for (const [key, holding] of holders) {
      const group = specs.slice(start, end).map((spec) => ({
        ...spec,
        path: spec.path.with(depth, key),
        keys: [...(spec.keys ?? []), key],
        isNamedByPath: spec.isNamedByPath ?? /\[\*?\]|(^|\.)\*(\.|\[|$)/.test(spec.header),
      }));
      spread.push(spreadColumns(group, holding));
    }
  }
  return spread.flat();
}

function headerOf({ header, path, keys, isNamedByPath }: Spreading): string {
  return isNamedByPath
    ? pathText(path)
    : `${header} ${keys!.map((key) => (typeof key === 'number' ? key + 1 : key)).join('.')}`;
}
