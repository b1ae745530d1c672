import type { Segment } from '../../path/segment.js';
import type { Outcome } from '../../schema/bind/check.js';
import { InputNode } from '../../schema/bind/input-node.js';
import type { Model } from '../../schema/model/model.js';
import type { MessagesOption } from '../../schema/wording.js';
import { splitItems } from '../joined-list.js';
import {
  type BoundColumn,
  bindColumn,
  type ColumnSettings,
  putCell,
  putValue,
  wholeJsonIn,
} from './bound-column.js';
import { FormatClues } from './format-clues.js';
import { RowReach } from './row-reach.js';
import { ShortRoad } from './short-road.js';

export interface RowSettings extends ColumnSettings, MessagesOption {
  /** Whether the file itself hints at decimal commas, as semicolons do. */
  readonly suggestsCommas: boolean;
}

/** An origin is a column's index, plus this for each row of its record that comes before its own. */
export const ORIGINS_PER_ROW = 2 ** 20;

/** `bind`, prepared once for a set of columns. */
export class RowBinder {
  readonly input = new InputNode();
  readonly columns: BoundColumn[];
  readonly clues: FormatClues;
  private readonly shortRoad: ShortRoad;
  private readonly reach: RowReach;
  /** The columns without wildcards that the short road does not read. */
  private readonly plainColumns: BoundColumn[];
  private readonly listColumns: BoundColumn[];
  /** The nodes of the columns from this index on are blank. */
  private filledWidth = Infinity;

  /** `paths` holds the path of each column that has one, by the column's index. */
  constructor(
    root: Model,
    paths: ReadonlyMap<number, readonly Segment[]>,
    readonly settings: RowSettings,
    /** `rows` is whether a list has an item in each row of a record, or all of them `joined` in one cell. */
    lists: 'joined' | 'rows',
  ) {
    this.columns = Array.from(paths, ([index, path]) => bindColumn(root, this.input, index, path, settings));
    this.shortRoad = new ShortRoad(root, this.input, this.columns, settings);
    this.plainColumns = this.columns.filter(
      (column) => column.stretches.length === 1 && !this.shortRoad.columns.has(column),
    );
    this.listColumns = this.columns.filter(({ stretches }) => stretches.length > 1);
    // A record of several rows fills each of its lists, however short the rows are.
    const always = lists === 'rows' ? this.listColumns.map(({ node }) => ({ node, index: -1 })) : [];
    this.reach = new RowReach(root, this.input, [...this.columns, ...always]);
    const itemsIn = (text: string, depth: number): string[] =>
      depth === 0 || lists === 'rows'
        ? [text]
        : splitItems(text, settings.separator).flatMap((item) => itemsIn(item, depth - 1));
    this.clues = new FormatClues(this.columns, settings.conventions.locale, settings.suggestsCommas, itemsIn);
  }

  bind(cells: readonly unknown[]): Outcome {
    this.prepare(cells, cells.length);
    for (const column of this.listColumns) {
      if (column.index >= this.filledWidth) break;
      const cell = cells[column.index] ?? '';
      const json = wholeJsonIn(column, cell);
      if (json) column.node.value = json;
      else this.spread(column, column.node, cell, 1);
    }
    this.filledWidth = cells.length;
    return this.shortRoad.bind(cells);
  }

  /** Binds a record of several rows, of which the longest has `width` cells. `cells` are its own, and `fillLists` puts in its items. */
  bindRecord(cells: readonly unknown[], width: number, fillLists: () => void): Outcome {
    this.prepare(cells, width);
    fillLists();
    return this.shortRoad.bind(cells);
  }

  /** Fills the plain columns and empties the lists, as far as this row or the one before it reaches. */
  private prepare(cells: readonly unknown[], width: number): void {
    this.clues.apply();
    this.reach.fitTo(width);
    this.filledWidth = Math.max(this.filledWidth, width);
    for (const { node, index } of this.listColumns) {
      if (index >= this.filledWidth) break;
      node.value = undefined;
      node.items = undefined;
    }
    for (const column of this.plainColumns) {
      if (column.index >= this.filledWidth) break;
      putCell(column, cells[column.index]);
    }
  }

  /** Splits a cell of joined values over the items of a list. */
  private spread(column: BoundColumn, list: InputNode, cell: unknown, depth: number): void {
    const items = typeof cell === 'string' ? splitItems(cell, this.settings.separator) : [cell];
    list.items ??= [];
    items.forEach((item, at) => {
      const node = list.item(at).at(column.stretches[depth]!);
      node.origin = column.index;
      if (depth + 1 < column.stretches.length) this.spread(column, node, item, depth + 1);
      else putValue(column, node, item, column.index);
    });
  }
}
