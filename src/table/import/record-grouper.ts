import { pathText } from '../../path/path-text.js';
import { type Segments, WILDCARD } from '../../path/segment.js';
import type { Outcome } from '../../schema/bind/check.js';
import type { Model } from '../../schema/model/model.js';
import type { Messages } from '../../schema/wording.js';
import { faultAt, TableError } from '../table-issue.js';
import type { BoundColumn } from './bound-column.js';
import { knownPath } from './column-map.js';
import {
  agreedCell,
  continues,
  fillLists,
  levelOf,
  type RecordLevel,
  unclearColumns,
} from './record-layout.js';
import { ORIGINS_PER_ROW, type RowBinder } from './row-binder.js';

/** The consecutive rows of one record. */
export interface RowGroup {
  readonly rows: number[];
  readonly cells: (readonly unknown[])[];
  /** The rows that could not be read, and that may have been this record's. */
  readonly badRows: number[];
}

/** Joins consecutive rows that have the same `groupBy` value, and binds each such record. */
interface RecordGrouper {
  push(row: number, cells: readonly unknown[]): void;
  /** There is no telling whose a row without cells is, so the records on both sides of it may lack an item. */
  pushBad(row: number): void;
  flush(): void;
  bind(group: RowGroup): Outcome;
}

/** @throws {TableError} If the file's columns cannot tell records, or their items, apart. */
export function recordGrouper(
  binder: RowBinder,
  groupBy: readonly Segments[],
  headerRow: number,
  messages: Messages | undefined,
  take: (group: RowGroup) => void,
): RecordGrouper {
  const root = checkedLevel(binder.columns, groupBy.map(pathText), headerRow, messages);
  let open: RowGroup | undefined;
  let badRows: number[] = [];

  function flush(): void {
    const group = open;
    open = undefined;
    if (group) take(group);
  }

  return {
    push(row, cells) {
      if (open && !continues(root, open.cells[0]!, cells)) flush();
      open ??= { rows: [], cells: [], badRows };
      badRows = [];
      open.rows.push(row);
      open.cells.push(cells);
    },
    pushBad(row) {
      open?.badRows.push(row);
      badRows.push(row);
    },
    flush,
    bind({ cells: rows }) {
      const own: unknown[] = [];
      for (const { index, node } of root.own) {
        const { cell, at } = agreedCell(rows, 0, rows.length, index);
        own[index] = cell;
        node.origin = at * ORIGINS_PER_ROW + index;
      }
      const width = rows.reduce((widest, { length }) => Math.max(widest, length), 0);
      return binder.bindRecord(own, width, () => fillLists(root, binder.input, rows, 0, rows.length));
    },
  };
}

function checkedLevel(
  columns: readonly BoundColumn[],
  keys: readonly string[],
  headerRow: number,
  messages: Messages | undefined,
): RecordLevel {
  const absent = keys.find((key) => !columns.some((column) => pathOf(column) === key));
  if (absent !== undefined) {
    const message =
      'The rows are grouped by this column, and no header matches it. Map one to it with the columns option.';
    throw new TableError([faultAt(messages, { path: absent, code: 'missing_column', message }, headerRow)]);
  }
  const root = levelOf(columns, (column) => keys.includes(pathOf(column)));
  const [unclear] = unclearColumns(root);
  if (!unclear) return root;
  const message =
    'The items of the outer list have no column of their own to be told apart by. Add one, or export with lists: "join".';
  const fault = { path: pathOf(unclear), code: 'ambiguous', message };
  throw new TableError([faultAt(messages, fault, headerRow, unclear.index)]);
}

function pathOf({ stretches }: BoundColumn): string {
  return pathText(stretches.flatMap((stretch, at) => (at === 0 ? stretch : [WILDCARD, ...stretch])));
}

/** The paths of a `groupBy` option, which the schema must have. */
export function groupPathsOf(root: Model, groupBy: string | readonly string[]): Segments[] {
  const texts = typeof groupBy === 'string' ? [groupBy] : groupBy;
  const paths = texts.map((text) => knownPath(root, text, 'group by'));
  if (paths.every((path) => path.includes(WILDCARD)))
    throw new RangeError('groupBy needs a member of the record itself, such as its id.');
  return paths;
}
