import type { Segments } from '../../path/segment.js';
import type { Outcome } from '../../schema/bind/check.js';
import { InputNode } from '../../schema/bind/input-node.js';
import { itemNode, nodeAt } from '../../schema/bind/input-tree.js';
import type { Model } from '../../schema/model/model.js';
import type { MessagesOption } from '../../schema/wording.js';
import { splitItems } from '../joined-list.js';
import {
  type BoundColumn,
  bindColumn,
  type ColumnSettings,
  putCell,
  putValue,
  wholeListIn,
} from './bound-column.js';
import { type FormatClues, formatClues } from './format-clues.js';
import { rowReach } from './row-reach.js';
import { shortRoad } from './short-road.js';

export interface RowSettings extends ColumnSettings, MessagesOption {
  /** With it, a list has an item in each row of a record. Without, it has all of them joined in one cell. */
  readonly groupBy: readonly Segments[] | undefined;
}

/** An origin is a column's index, plus this for each row of its record that comes before its own. */
export const ORIGINS_PER_ROW = 2 ** 20;

/** `bind`, prepared once for a set of columns. */
export interface RowBinder {
  readonly input: InputNode;
  readonly columns: readonly BoundColumn[];
  readonly clues: FormatClues;
  bind(cells: readonly unknown[]): Outcome;
  /** Binds a record of several rows, of which the longest has `width` cells. `cells` are its own, and `fillLists` puts in its items. */
  bindRecord(cells: readonly unknown[], width: number, fillLists: () => void): Outcome;
}

/** `paths` holds the path of each column that has one, by the column's index. */
export function rowBinder(
  root: Model,
  paths: ReadonlyMap<number, Segments>,
  settings: RowSettings,
): RowBinder {
  const { separator, groupBy } = settings;
  const input = new InputNode();
  const columns = Array.from(paths, ([index, path]) => bindColumn(root, input, index, path, settings));
  const road = shortRoad(root, input, columns, settings);
  const plainColumns = columns.filter((column) => column.stretches.length === 1 && !road.columns.has(column));
  const listColumns = columns.filter(({ stretches }) => stretches.length > 1);
  // A record of several rows fills each of its lists, however short the rows are.
  const always = groupBy ? listColumns.map(({ node }) => ({ node, index: -1 })) : [];
  const fitTo = rowReach(root, input, [...columns, ...always]);
  const itemsIn = (text: string, depth: number): string[] =>
    depth === 0 || groupBy ? [text] : splitItems(text, separator).flatMap((item) => itemsIn(item, depth - 1));
  const clues = formatClues(columns, settings, itemsIn);
  /** The nodes of the columns from this index on are blank. */
  let filledWidth = Infinity;

  function bind(cells: readonly unknown[]): Outcome {
    prepare(cells, cells.length);
    for (const column of listColumns) {
      if (column.index >= filledWidth) break;
      const cell = cells[column.index] ?? '';
      const json = wholeListIn(column, cell);
      if (json) column.node.value = json;
      else spread(column, column.node, cell, 1);
    }
    filledWidth = cells.length;
    return road.bind(cells);
  }

  function bindRecord(cells: readonly unknown[], width: number, fillLists: () => void): Outcome {
    prepare(cells, width);
    fillLists();
    return road.bind(cells);
  }

  /** Fills the plain columns and empties the lists, as far as this row or the one before it reaches. */
  function prepare(cells: readonly unknown[], width: number): void {
    clues.apply();
    fitTo(width);
    filledWidth = Math.max(filledWidth, width);
    for (const { node, index } of listColumns) {
      if (index >= filledWidth) break;
      node.value = undefined;
      node.items = undefined;
    }
    for (const column of plainColumns) {
      if (column.index >= filledWidth) break;
      putCell(column, cells[column.index]);
    }
  }

  /** Splits a cell of joined values over the items of a list. */
  function spread(column: BoundColumn, list: InputNode, cell: unknown, depth: number): void {
    const items = typeof cell === 'string' ? splitItems(cell, separator) : [cell];
    list.items ??= [];
    items.forEach((item, at) => {
      const node = nodeAt(itemNode(list, at), column.stretches[depth]!);
      node.origin = column.index;
      if (depth + 1 < column.stretches.length) spread(column, node, item, depth + 1);
      else putValue(column, node, item, column.index);
    });
  }

  return { input, columns, clues, bind, bindRecord };
}
