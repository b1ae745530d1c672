import type { Issue } from '../../schema/result.js';
import { dateText } from '../../text/moment.js';
import { ValueIssue } from '../../text/value-issue.js';

const SPACE = 32;
const DELETE = 127;

/** A row's cells, or why it has none. */
export type Line = readonly unknown[] | Issue;

/** The merged cells of one row of a workbook. */
export interface RowMerges {
  /** The columns whose value is that of a merge that began in a row above. */
  readonly fromAbove: readonly number[];
  /** The merges across columns that begin in this row. */
  readonly spans: readonly (readonly [first: number, last: number])[];
}

/** A line with its place, from 1. */
export interface NumberedLine {
  readonly row: number;
  readonly line: Line;
  readonly merges?: RowMerges | undefined;
}

/** A stage on the way of the rows, which may keep some waiting. */
export interface RowStage {
  push(row: number, line: Line, merges?: RowMerges): void;
  /** Passes on the rows that wait in it, and in the stages after it. */
  flush(): void;
}

export function hasCells(line: Line): line is readonly unknown[] {
  return Array.isArray(line);
}

/** Whether a text starts with a visible ASCII character. Nearly each cell does, and then needs no trimming to be judged by that. */
export function startsPlainly(text: string): boolean {
  return text !== '' && text.charCodeAt(0) > SPACE && text.charCodeAt(0) < DELETE;
}

export function isBlankCell(cell: unknown): boolean {
  return cell == null || (typeof cell === 'string' && !startsPlainly(cell) && cell.trim() === '');
}

export function isBlankRow(cells: readonly unknown[]): boolean {
  return cells.every(isBlankCell);
}

export function cellText(cell: unknown): string {
  if (cell == null || cell instanceof ValueIssue) return '';
  return cell instanceof Date ? dateText(cell) : String(cell as string | number | boolean);
}

/** A row's cells as the text of headers. */
export function headersIn(cells: readonly unknown[]): string[] {
  return Array.from(cells, (cell) => cellText(cell).trim());
}
