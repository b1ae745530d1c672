import { CELLS_PER_STEP, type Steps } from '../../io/turns.js';
import type { Segments } from '../../path/segment.js';
import { type Outcome, resultOf, toPublicIssue } from '../../schema/bind/check.js';
import { originOf } from '../../schema/bind/input-tree.js';
import type { Model } from '../../schema/model/model.js';
import type { PlacedIssue, Result } from '../../schema/result.js';
import { AsyncSchemaError, type Schema } from '../../schema/zod.js';
import { type Fault, faultAt, type TableIssue, tableIssue } from '../table-issue.js';
import { withBlankText } from './blank-issue.js';
import type { BoundColumn } from './bound-column.js';
import { hasCells, type Line, type NumberedLine } from './line.js';
import { type RowGroup, recordGrouper } from './record-grouper.js';
import { ORIGINS_PER_ROW, type RowSettings, rowBinder } from './row-binder.js';

/** What the rows below a header need to know of it. */
interface Heading {
  readonly row: number;
  readonly headers: readonly string[];
  readonly paths: ReadonlyMap<number, Segments>;
}

/** Binds the rows of data, holding them back while it is unclear how their columns are written. */
export interface TableBody {
  readonly columns: readonly BoundColumn[];
  push(row: number, line: Line): void;
  /** Binds the held rows if their wait is over, and then those that have come since. */
  catchUp(): Steps<void>;
  /** `badRow` is where the file stopped being readable, if it did. */
  end(badRow?: number): Steps<void>;
}

export function tableBody<S extends Schema>(
  root: Model,
  heading: Heading,
  settings: RowSettings & { readonly maxHeldRows: number },
  take: (result: Result<S, TableIssue>) => void,
): TableBody {
  const { messages, groupBy } = settings;
  const binder = rowBinder(root, heading.paths, settings);
  const { columns, clues } = binder;
  const grouper = groupBy && recordGrouper(binder, groupBy, heading.row, messages, emitRecord);
  const held: NumberedLine[] = [];
  /** Once the held rows are due, those behind them. They give no clues yet, or a result would depend on the steps. */
  let behind: NumberedLine[] | undefined;
  let { maxHeldRows } = settings;

  function push(row: number, line: Line): void {
    if (behind) return void behind.push({ row, line });
    const isAmbiguous = hasCells(line) && clues.observe(line);
    // Once the limit is reached, no row is held again.
    if (held.length >= maxHeldRows) maxHeldRows = 0;
    // Rows come out in order, so one that is held holds back those after it.
    if (held.length === 0 && !(isAmbiguous && mayHold())) return emit(row, line);
    held.push({ row, line });
    if (!mayHold()) behind = [];
  }

  function mayHold(): boolean {
    // A whole file waits to the end, since even a settled column may yet contradict itself.
    return maxHeldRows === Infinity || (maxHeldRows > 0 && clues.isInDoubt());
  }

  function* catchUp(): Steps<void> {
    while (behind) {
      const later = behind;
      behind = undefined;
      yield* emitHeld();
      for (const { row, line } of later) push(row, line);
    }
  }

  function* end(badRow?: number): Steps<void> {
    yield* catchUp();
    yield* emitHeld();
    if (badRow !== undefined) grouper?.pushBad(badRow);
    grouper?.flush();
  }

  function* emitHeld(): Steps<void> {
    let cells = 0;
    for (const { row, line } of held.splice(0)) {
      emit(row, line);
      cells += hasCells(line) ? line.length : 1;
      if (cells < CELLS_PER_STEP) continue;
      cells = 0;
      yield;
    }
  }

  function emit(row: number, line: Line): void {
    if (!hasCells(line)) {
      grouper?.pushBad(row);
      emitFault(row, line);
    } else if (grouper) grouper.push(row, line);
    else emitBound(row, line);
  }

  function emitRecord(group: RowGroup): void {
    const [badRow] = group.badRows;
    if (badRow === undefined) return emitBound(group.rows[0]!, [], group);
    const message = `This record is left out, since row ${badRow} could not be read, and may be part of it.`;
    emitFault(group.rows[0]!, { path: '', code: 'incomplete', message });
  }

  /** Binds one row's cells, or else a group of rows. */
  function emitBound(row: number, cells: readonly unknown[], group?: RowGroup): void {
    let outcome: Outcome;
    try {
      outcome = group ? grouper!.bind(group) : binder.bind(cells);
    } catch (error) {
      if (error instanceof AsyncSchemaError) throw error;
      const message = `The schema threw on this row: ${error instanceof Error ? error.message : String(error)}`;
      return emitFault(row, { path: '', code: 'unchecked', message });
    }
    if (outcome.issues.length === 0) take({ success: true, data: outcome.data } as Result<S, TableIssue>);
    else take(failure(outcome, group ?? { rows: [row], cells: [cells] }));
  }

  function failure(outcome: Outcome, { rows, cells }: Omit<RowGroup, 'badRows'>): Result<S, TableIssue> {
    return resultOf(outcome, (issue: PlacedIssue) => {
      const origin = originOf(binder.input, issue);
      const index = origin % ORIGINS_PER_ROW;
      const at = Math.floor(origin / ORIGINS_PER_ROW);
      const cell = cells[at]?.[index];
      let worded = toPublicIssue(issue);
      if (issue.code === 'required' && cell) {
        const column = columns.find((each) => each.index === index);
        worded = withBlankText(worded, cell, column, messages);
      }
      return tableIssue(messages, worded, rows[at] ?? rows[0]!, index, heading.headers[index]);
    });
  }

  function emitFault(row: number, fault: Fault): void {
    take({ success: false, issues: [faultAt(messages, fault, row)], partial: {} as never });
  }

  return { columns, push, catchUp, end };
}
