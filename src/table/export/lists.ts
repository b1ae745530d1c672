import { compileGetter } from '../../accessor/getter.js';
import { getOrAdd } from '../../basics/get-or-add.js';
import { testOf } from '../../filter/filter-test.js';
import { type Filter, isFilter, listsChildren, type Pattern } from '../../path/filter.js';
import { pathText } from '../../path/path-text.js';
import { type Segment, WILDCARD } from '../../path/segment.js';
import { stretchesOf } from '../../path/stretches-of.js';
import { expand } from '../../patterns/expand.js';

/** A list that a column goes through: its path from the row or from the item before, and which items count. */
export interface ListStep {
  readonly path: readonly Segment[];
  readonly filter: Filter | undefined;
}

export function listStepsOf(path: Pattern): ListStep[] {
  const stretches = stretchesOf(path);
  return path
    .filter(listsChildren)
    .map((step, at) => ({ path: stretches[at]!, filter: isFilter(step) ? step : undefined }));
}

/** What a wildcard or a filter stands for. Under a wildcard, a hole in an array stays, to keep columns aligned. */
export function itemsOf(value: unknown, filter?: Filter): readonly unknown[] {
  if (Array.isArray(value)) return filter ? value.filter(testOf(filter)) : value;
  const items: unknown[] = [];
  expand(value, [filter ?? WILDCARD], (item) => items.push(item));
  return items;
}

export type CellReader = (item: unknown, row: unknown) => unknown;

type LineAt = (at: number) => unknown[];

/** The columns that start from one list's items, or from the row. */
export class ListLevel {
  private readonly cells: { index: number; read: CellReader; filters: Filters }[] = [];
  private readonly lists = new Map<string, { get: (item: unknown) => unknown; level: ListLevel }>();
  /** For each column that comes through here, the filters that it has met. */
  private readonly ways: Filters[] = [];
  private hasFilter = false;

  add(index: number, [list, ...rest]: readonly ListStep[], read: CellReader, filters: Filters = []): void {
    this.ways.push(filters);
    this.hasFilter ||= filters.some(Boolean);
    if (!list) {
      this.cells.push({ index, read, filters });
      return;
    }
    const { level } = getOrAdd(this.lists, pathText(list.path), () => ({
      get: compileGetter(list.path),
      level: new ListLevel(),
    }));
    level.add(index, rest, read, [...filters, list.filter]);
  }

  /**
   * Fills the lines from `start` on, and says how many it took. Lists side by side share their lines, rather than
   * multiply them; an item's own cells repeat on each of its lines. A line is about one item of a list, however its
   * columns filter it. `items` leads from the row to this level's item.
   */
  fill(items: unknown[], lineAt: LineAt, start: number): number {
    if (this.hasFilter && !this.ways.some((filters) => passes(items, filters))) return 0;
    const item = items.at(-1);
    let end = start + 1;
    for (const { get, level } of this.lists.values()) {
      let next = start;
      for (const inner of itemsOf(get(item))) {
        items.push(inner);
        next += level.fill(items, lineAt, next);
        items.pop();
      }
      end = Math.max(end, next);
    }
    // An item has its line even if it has no cells of its own.
    lineAt(end - 1);
    for (const { index, read, filters } of this.cells) {
      if (this.hasFilter && !passes(items, filters)) continue;
      const cell = read(item, items[0]);
      for (let at = start; at < end; at++) lineAt(at)[index] = cell;
    }
    return end - start;
  }
}

/** One for each list on a column's way, where a wildcard has none. */
type Filters = readonly (Filter | undefined)[];

function passes(items: readonly unknown[], filters: Filters): boolean {
  return filters.every((filter, at) => !filter || testOf(filter)(items[at + 1]));
}
