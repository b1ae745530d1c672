import type { output } from 'zod/v4/core';
import type { Steps } from '../../io/turns.js';
import type { Result } from '../../schema/result.js';
import type { Schema } from '../../schema/zod.js';
import type { TableIssue } from '../table-issue.js';
import { type Importer, importerOf } from './importer.js';
import type { ImportOptions } from './options.js';

/**
 * What `fromCsv` and `fromXlsx` give.
 *
 * @example
 * const { rows, issues }: ImportResult<typeof Order> = fromCsv(text, Order);
 *
 * @see `docs/importing.md`
 */
export interface ImportResult<S extends Schema> {
  /** The rows that have no issue. */
  rows: output<S>[];
  issues: TableIssue[];
  /** The headers that went to no path. */
  unmapped: string[];
}

/** Reads a whole sheet. `feed` pushes its rows. */
export function* importAll<S extends Schema>(
  schema: S,
  options: ImportOptions,
  feed: (importer: Importer) => Steps<void>,
): Steps<ImportResult<S>> {
  const rows: output<S>[] = [];
  const issues: TableIssue[] = [];
  const take = (result: Result<S, TableIssue>): void => {
    if (result.success) rows.push(result.data);
    else for (const issue of result.issues) issues.push(issue);
  };
  const importer = importerOf(schema, options, take, Infinity);
  try {
    yield* feed(importer);
    yield* importer.end();
    return { rows, issues, unmapped: importer.unmapped() };
  } catch (error) {
    const tableError = yield* importer.fail(error);
    return { rows, issues: issues.concat(tableError.issues), unmapped: tableError.unmapped };
  }
}
