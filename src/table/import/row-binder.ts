import type { Segment } from '../../path/segment.js';
import { bindInput } from '../../schema/bind/bind-input.js';
import type { Outcome } from '../../schema/bind/check.js';
import { InputNode } from '../../schema/bind/input-node.js';
import type { Model } from '../../schema/model/model.js';
import type { MessagesOption } from '../../schema/wording.js';
import { splitItems } from '../joined-list.js';
import { type BoundColumn, bindColumn, type ColumnSettings, putValue, wholeJsonIn } from './bound-column.js';
import { FormatClues } from './format-clues.js';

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
  private readonly plainColumns: BoundColumn[];
  private readonly listColumns: BoundColumn[];

  /** `paths` holds the path of each column that has one, by the column's index. */
  constructor(
    private readonly root: Model,
    paths: ReadonlyMap<number, readonly Segment[]>,
    readonly settings: RowSettings,
    /** `rows` is whether a list has an item in each row of a record, or all of them `joined` in one cell. */
    lists: 'joined' | 'rows',
  ) {
    this.columns = Array.from(paths, ([index, path]) => bindColumn(root, this.input, index, path, settings));
    this.plainColumns = this.columns.filter(({ stretches }) => stretches.length === 1);
    this.listColumns = this.columns.filter(({ stretches }) => stretches.length > 1);
    const itemsIn = (text: string, depth: number): string[] =>
      depth === 0 || lists === 'rows'
        ? [text]
        : splitItems(text, settings.separator).flatMap((item) => itemsIn(item, depth - 1));
    this.clues = new FormatClues(this.columns, settings.conventions.locale, settings.suggestsCommas, itemsIn);
  }

  bind(cells: readonly unknown[]): Outcome {
    this.fillPlainColumns(cells);
    for (const column of this.listColumns) {
      const cell = cells[column.index] ?? '';
      const json = wholeJsonIn(column, cell);
      if (json) column.node.value = json;
      else this.spread(column, column.node, cell, 1);
    }
    return bindInput(this.root, this.input, this.settings);
  }

  /** Binds a record of several rows. `cells` are its own, and `fillLists` puts in its items. */
  bindRecord(cells: readonly unknown[], fillLists: () => void): Outcome {
    this.fillPlainColumns(cells);
    fillLists();
    return bindInput(this.root, this.input, this.settings);
  }

  private fillPlainColumns(cells: readonly unknown[]): void {
    this.clues.apply();
    for (const { node } of this.listColumns) {
      node.value = undefined;
      node.items = undefined;
    }
    for (const column of this.plainColumns) {
      const cell = cells[column.index] ?? '';
      const isBlank =
        typeof cell === 'string' && column.isBlankText !== undefined && column.isBlankText(cell);
      column.node.value = isBlank ? '' : (wholeJsonIn(column, cell) ?? cell);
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
