import { pathText } from '../../path/path-text.js';
import { type Segment, WILDCARD } from '../../path/segment.js';
import { toPattern } from '../../path/to-segments.js';
import type { Outcome } from '../../schema/bind/check.js';
import type { Model } from '../../schema/model/model.js';
import { modelsAt } from '../../schema/model/model-at.js';
import { requireRoute } from '../../schema/model/route.js';
import { faultAt, TableError } from '../table-issue.js';
import type { BoundColumn } from './bound-column.js';
import { agreedCell, RecordLevel } from './record-layout.js';
import { ORIGINS_PER_ROW, type RowBinder } from './row-binder.js';

/** The consecutive rows of one record. */
export interface RowGroup {
  readonly rows: number[];
  readonly cells: (readonly unknown[])[];
  /** The rows that could not be read, and that may have been this record's. */
  readonly badRows: number[];
}

/** Joins consecutive rows that have the same `groupBy` value, and binds each such record. */
export class RecordGrouper {
  private readonly root = new RecordLevel();
  private open: RowGroup | undefined;
  private badRows: number[] = [];

  /** @throws {TableError} If the file's columns cannot tell records, or their items, apart. */
  constructor(
    private readonly binder: RowBinder,
    groupBy: readonly (readonly Segment[])[],
    headerRow: number,
    private readonly take: (group: RowGroup) => void,
  ) {
    const pathOf = ({ stretches }: BoundColumn): string =>
      pathText(stretches.flatMap((stretch, at) => (at === 0 ? stretch : [WILDCARD, ...stretch])));
    const keys = groupBy.map(pathText);
    for (const column of binder.columns) this.root.add(column, { isKey: keys.includes(pathOf(column)) });
    const absent = keys.find((key) => !binder.columns.some((column) => pathOf(column) === key));
    if (absent !== undefined) {
      const message =
        'The rows are grouped by this column, and no header matches it. Map one to it with the columns option.';
      throw new TableError([
        faultAt(binder.settings.messages, { path: absent, code: 'missing_column', message }, headerRow),
      ]);
    }
    const unclear = this.root.unclearColumn;
    if (unclear) {
      const message =
        'The items of the outer list have no column of their own to be told apart by. Add one, or export with lists: "join".';
      throw new TableError([
        faultAt(
          binder.settings.messages,
          { path: pathOf(unclear), code: 'ambiguous', message },
          headerRow,
          unclear.index,
        ),
      ]);
    }
  }

  push(row: number, cells: readonly unknown[]): void {
    if (!this.open || !this.root.continues(this.open.cells[0]!, cells)) {
      this.flush();
      this.open = { rows: [], cells: [], badRows: this.badRows };
    }
    this.badRows = [];
    this.open.rows.push(row);
    this.open.cells.push(cells);
  }

  /** There is no telling whose a row without cells is, so the records on both sides of it may lack an item. */
  pushBad(row: number): void {
    this.open?.badRows.push(row);
    this.badRows.push(row);
  }

  flush(): void {
    const { open } = this;
    this.open = undefined;
    if (open) this.take(open);
  }

  bind({ cells: rows }: RowGroup): Outcome {
    const own: unknown[] = [];
    for (const { index, node } of this.root.own) {
      const { cell, at } = agreedCell(rows, 0, rows.length, index);
      own[index] = cell;
      node.origin = at * ORIGINS_PER_ROW + index;
    }
    const width = rows.reduce((widest, { length }) => Math.max(widest, length), 0);
    return this.binder.bindRecord(own, width, () =>
      this.root.fillLists(this.binder.input, rows, 0, rows.length),
    );
  }
}

/** The paths of a `groupBy` option, which the schema must have. */
export function groupPathsOf(root: Model, groupBy: string | readonly string[]): (readonly Segment[])[] {
  const paths = (typeof groupBy === 'string' ? [groupBy] : groupBy).map(toPattern);
  for (const path of paths)
    if (modelsAt(root, path).length === 0) requireRoute(root, undefined, path, 'group by');
  if (paths.every((path) => path.includes(WILDCARD)))
    throw new RangeError('groupBy needs a member of the record itself, such as its id.');
  return paths;
}
