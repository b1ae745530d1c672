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

/** Writes the cells of its next line into `line`. It gives `false`, and writes nothing, once it has no more lines. */
type LineFiller = (line: unknown[]) => boolean;

interface LevelCell {
  readonly index: number;
  readonly read: CellReader;
  readonly filters: Filters;
}

/** The columns that start from one list's items, or from the row. */
export class ListLevel {
  private readonly cells: LevelCell[] = [];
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
   * The lines of one item, which are made as they are asked for. Lists side by side share their lines, rather than
   * multiply them; an item's own cells repeat on each of its lines. A line is about one item of a list, however its
   * columns filter it. `items` leads from the row to this level's item.
   */
  fillerOf(items: readonly unknown[]): LineFiller | undefined {
    if (!this.isShown(items)) return undefined;
    const { cells } = this;
    const item = items.at(-1);
    const lists: LineFiller[] = [];
    for (const { get, level } of this.lists.values())
      lists.push(level.fillerOfAll(items, itemsOf(get(item))));
    const values = cells.map((cell) => this.cellOf(cell, items));
    let isFirst = true;
    return (line) => {
      // An item has its line even if it has no cells of its own.
      let hasLine = isFirst;
      isFirst = false;
      for (const fill of lists) if (fill(line)) hasLine = true;
      if (!hasLine) return false;
      for (let at = 0; at < cells.length; at++) line[cells[at]!.index] = values[at];
      return true;
    };
  }

  /** The lines of a list's items, one item after the other. */
  fillerOfAll(outer: readonly unknown[], list: readonly unknown[]): LineFiller {
    // An item is done with before the next takes its place.
    const items = outer.slice();
    let next = 0;
    if (this.lists.size === 0)
      return (line) => {
        // Runs for each line. An item without lists has just the one, so it needs no filler of its own.
        while (next < list.length) {
          items[outer.length] = list[next];
          next++;
          if (!this.isShown(items)) continue;
          for (const cell of this.cells) line[cell.index] = this.cellOf(cell, items);
          return true;
        }
        return false;
      };
    let fill: LineFiller | undefined;
    return (line) => {
      while (!fill?.(line)) {
        if (next >= list.length) return false;
        items[outer.length] = list[next];
        next++;
        fill = this.fillerOf(items);
      }
      return true;
    };
  }

  private isShown(items: readonly unknown[]): boolean {
    return !this.hasFilter || this.ways.some((filters) => passes(items, filters));
  }

  /** A column whose filters leave the item out has a blank. */
  private cellOf({ read, filters }: LevelCell, items: readonly unknown[]): unknown {
    return this.hasFilter && !passes(items, filters) ? null : read(items[items.length - 1], items[0]);
  }
}

/** One for each list on a column's way, where a wildcard has none. */
type Filters = readonly (Filter | undefined)[];

function passes(items: readonly unknown[], filters: Filters): boolean {
  return filters.every((filter, at) => !filter || testOf(filter)(items[at + 1]));
}
