import { quote } from '../basics/quote.js';
import type { Issue } from '../schema/result.js';
import { columnLetter } from './column-letters.js';

/**
 * An issue in an imported table. Its message starts with its place.
 *
 * @example
 * const issue: TableIssue = fromCsv(text, Order).issues[0]; // { row: 14, column: 'C', header: 'Total', … }
 */
export interface TableIssue extends Issue {
  /** From 1, as a spreadsheet shows it. */
  row: number;
  /** The letter that a spreadsheet shows. An issue of a whole row or file has none. */
  column?: string;
  header?: string;
}

export function tableIssue(issue: Issue, row: number, index = -1, header?: string): TableIssue {
  if (index < 0)
    return {
      ...issue,
      message: `Row ${row}${issue.path && `, ${quote(issue.path)}`}: ${issue.message}`,
      row,
    };
  const column = columnLetter(index);
  return {
    ...issue,
    message: `Row ${row}, column ${header ? quote(header) : column}: ${issue.message}`,
    row,
    column,
    ...(header && { header }),
  };
}

/**
 * Thrown when no row, or no further row, can be read.
 *
 * @example
 * const isTableError = (error: Error): error is TableError => error.name === 'TableError';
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
