import type { Getter } from '../../accessor/engine.js';
import { compileGetter } from '../../accessor/getter.js';
import { pathText } from '../../path/path-text.js';
import { type Segment, WILDCARD } from '../../path/segment.js';
import { expand } from '../../patterns/expand.js';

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
    if (!list) {
      this.cells.push({ index, read });
      return;
    }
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
    // An item has its line even if it has no cells of its own.
    lineAt(end - 1);
    for (const { index, read } of this.cells) {
      const cell = read(item, row);
      for (let at = start; at < end; at++) lineAt(at)[index] = cell;
    }
    return end - start;
  }
}
