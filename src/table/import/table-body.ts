import type { Segment } from '../../path/segment.js';
import { type Outcome, resultOf, toPublicIssue } from '../../schema/bind/check.js';
import type { Model } from '../../schema/model/model.js';
import type { PlacedIssue, Result } from '../../schema/result.js';
import { AsyncSchemaError, type Schema } from '../../schema/zod.js';
import { type Fault, faultAt, type TableIssue, tableIssue } from '../table-issue.js';
import { withBlankText } from './blank-issue.js';
import { type BoundColumn, mayHoldWord } from './bound-column.js';
import { hasCells, type Line, type NumberedLine } from './line.js';
import { RecordGrouper, type RowGroup } from './record-grouper.js';
import { ORIGINS_PER_ROW, RowBinder, type RowSettings } from './row-binder.js';

/** What the rows below a header need to know of it. */
export interface Heading {
  readonly row: number;
  readonly headers: readonly string[];
  readonly paths: ReadonlyMap<number, readonly Segment[]>;
}

/** Binds the rows of data, holding them back while it is unclear how their columns are written. */
export class TableBody<S extends Schema> {
  private readonly binder: RowBinder;
  private readonly grouper: RecordGrouper | undefined;
  private readonly held: NumberedLine[] = [];

  constructor(
    root: Model,
    private readonly heading: Heading,
    settings: RowSettings,
    groupBy: readonly (readonly Segment[])[] | undefined,
    private readonly take: (result: Result<S, TableIssue>) => void,
    private maxHeldRows: number,
  ) {
    this.binder = new RowBinder(root, heading.paths, settings, groupBy ? 'rows' : 'joined');
    this.grouper =
      groupBy && new RecordGrouper(this.binder, groupBy, heading.row, (group) => this.emitRecord(group));
  }

  get columns(): readonly BoundColumn[] {
    return this.binder.columns;
  }

  push(row: number, line: Line): void {
    const isAmbiguous = hasCells(line) && this.binder.clues.observe(line);
    // Once the limit is reached, no row is held again.
    if (this.held.length >= this.maxHeldRows) this.maxHeldRows = 0;
    // Rows come out in order, so one that is held holds back those after it.
    if ((isAmbiguous || this.held.length > 0) && this.mayHold()) {
      this.held.push({ row, line });
      return;
    }
    if (this.held.length > 0) this.emitHeld();
    this.emit(row, line);
  }

  /** `badRow` is where the file stopped being readable, if it did. */
  end(badRow?: number): void {
    this.emitHeld();
    if (badRow !== undefined) this.grouper?.pushBad(badRow);
    this.grouper?.flush();
  }

  /** Whether each of these words could be a value of the column that it stands in. */
  mayHoldWords(words: readonly string[]): boolean {
    return this.binder.columns.every(
      (column) => !words[column.index] || mayHoldWord(column, words[column.index]!),
    );
  }

  private mayHold(): boolean {
    // A whole file waits to the end, since even a settled column may yet contradict itself.
    if (this.maxHeldRows === Infinity) return true;
    return this.maxHeldRows > 0 && this.binder.clues.isInDoubt;
  }

  private emitHeld(): void {
    for (const { row, line } of this.held.splice(0)) this.emit(row, line);
  }

  private emit(row: number, line: Line): void {
    if (!hasCells(line)) {
      this.grouper?.pushBad(row);
      this.take(this.failedRow(row, line));
    } else if (this.grouper) this.grouper.push(row, line);
    else this.take(this.resultFor(row, line));
  }

  private emitRecord(group: RowGroup): void {
    const [badRow] = group.badRows;
    const message = `This record is left out, since row ${badRow} could not be read, and may be part of it.`;
    const row = group.rows[0]!;
    this.take(
      badRow === undefined
        ? this.resultFor(row, group)
        : this.failedRow(row, { path: '', code: 'incomplete', message }),
    );
  }

  private resultFor(row: number, source: readonly unknown[] | RowGroup): Result<S, TableIssue> {
    const group = this.grouper && (source as RowGroup);
    let outcome: Outcome;
    try {
      outcome = group ? this.grouper!.bind(group) : this.binder.bind(source as readonly unknown[]);
    } catch (error) {
      if (error instanceof AsyncSchemaError) throw error;
      const message = `The schema threw on this row: ${error instanceof Error ? error.message : String(error)}`;
      return this.failedRow(row, { path: '', code: 'unchecked', message });
    }
    if (outcome.issues.length === 0) return { success: true, data: outcome.data } as Result<S, TableIssue>;
    return resultOf(outcome, (issue: PlacedIssue) => {
      const origin = this.binder.input.originOf(issue);
      const index = origin % ORIGINS_PER_ROW;
      const at = Math.floor(origin / ORIGINS_PER_ROW);
      const { messages } = this.binder.settings;
      let worded = toPublicIssue(issue);
      const cell = (group ? group.cells[at] : (source as readonly unknown[]))?.[index];
      if (issue.code === 'required' && cell) {
        const column = this.columns.find((each) => each.index === index);
        worded = withBlankText(worded, cell, column, messages);
      }
      return tableIssue(messages, worded, group?.rows[at] ?? row, index, this.heading.headers[index]);
    });
  }

  private failedRow(row: number, fault: Fault): Result<S, TableIssue> {
    return {
      success: false,
      issues: [faultAt(this.binder.settings.messages, fault, row)],
      partial: {} as never,
    };
  }
}
