import type { FileError } from '../io/file-error.js';
import { placeMessage } from '../schema/place-message.js';
import type { Issue } from '../schema/result.js';
import { type IssueFacts, type Messages, messageOf } from '../schema/wording.js';
import { columnLetter } from './column-letters.js';

/**
 * An issue in an imported table. Its message starts with its place.
 *
 * @example
 * const issue: TableIssue = fromCsv(text, Order).issues[0]; // { row: 14, column: 'C', header: 'Total', … }
 *
 * @see `docs/importing.md`
 */
export interface TableIssue extends Issue {
  /** From 1, as a spreadsheet shows it. */
  row: number;
  /** The letter that a spreadsheet shows. An issue of a whole row or file has none. */
  column?: string;
  header?: string;
}

/** What is wrong with a header, a row or a file, before `messages` has had its say. */
export interface Fault extends Issue, Pick<IssueFacts, 'options'> {}

/** Adds its place to an issue that has been worded. */
export function tableIssue(
  messages: Messages | undefined,
  { path, code, message }: Issue,
  row: number,
  index = -1,
  header?: string,
): TableIssue {
  const placed: TableIssue = { path, code, message, row };
  if (index >= 0) placed.column = columnLetter(index);
  if (index >= 0 && header) placed.header = header;
  placed.message = placeMessage(messages, placed);
  return placed;
}

/** Words a fault, and adds its place. */
export function faultAt(
  messages: Messages | undefined,
  { path, ...facts }: Fault,
  row: number,
  index?: number,
  header?: string,
): TableIssue {
  return tableIssue(
    messages,
    { path, code: facts.code, message: messageOf(messages, facts) },
    row,
    index,
    header,
  );
}

/** The issue of a file that cannot be read, for which no row is to blame. */
export function fileIssue(messages: Messages | undefined, { code, message }: FileError): Issue {
  return { path: '', code, message: messageOf(messages, { code, message }) };
}

/**
 * Thrown when no row, or no further row, can be read.
 *
 * @example
 * const isTableError = (error: Error): error is TableError => error.name === 'TableError';
 *
 * @see `docs/importing.md`
 */
export class TableError extends Error {
  override name = 'TableError';

  constructor(
    readonly issues: TableIssue[],
    readonly unmapped: string[] = [],
  ) {
    super(issues.map(({ message }) => message).join('\n'));
  }
}
