import { quote } from '../../basics/quote.js';
import { type Bytes, copyOf } from '../../io/bytes.js';
import { FileError } from '../../io/file-error.js';
import { finish, type Steps } from '../../io/turns.js';
import type { Segment } from '../../path/segment.js';
import { toSegments } from '../../path/to-segments.js';
import { bindInput } from '../../schema/bind/bind-input.js';
import { resultOf, toPublicIssue } from '../../schema/bind/check.js';
import { InputNode } from '../../schema/bind/input-node.js';
import { nodeAt, originOf } from '../../schema/bind/input-tree.js';
import { modelsAt } from '../../schema/model/model-at.js';
import { modelOf } from '../../schema/model/model-of.js';
import { requireRoute } from '../../schema/model/route.js';
import type { Issue, Result } from '../../schema/result.js';
import type { Schema } from '../../schema/zod.js';
import { columnIndex } from '../../table/column-letters.js';
import type { ImportOptions } from '../../table/import/options.js';
import { fileIssue, type TableIssue, tableIssue } from '../../table/table-issue.js';
import { conventionsOf, withTimeZone } from '../../text/conventions.js';
import { withDateFormat } from '../../text/date-reader.js';
import type { Address } from './addresses.js';
import type { CellValue } from './cell-value.js';
import { WHOLE_FILE_LIMITS } from './limits.js';
import { valueFor } from './padded-number.js';
import { openSheet } from './sheet.js';
import { valuesAt } from './values-at.js';
import { findSheet, openWorkbook, type SheetOption, type Workbook } from './workbook.js';

/**
 * The options of `readCells`.
 *
 * @example
 * const options: ReadCellsOptions = { sheet: 'Invoice' };
 *
 * @see `docs/workbooks.md`
 */
export interface ReadCellsOptions
  extends SheetOption,
    Pick<ImportOptions, 'locale' | 'timeZone' | 'dateFormat' | 'messages'> {}

/**
 * Builds one typed value from cells at fixed addresses, as `bind` does.
 *
 * @example
 * await readCells(bytes, Invoice, { 'customer.name': 'B2', total: 'F20' });
 *
 * @throws {PathError} `missing` for a path that the schema does not have.
 * @throws {TypeError} If the input is not the contents of a file.
 * @throws {RangeError} For text that is not the address of a cell, or an option that is not valid.
 * @see `docs/workbooks.md`
 */
export async function readCells<S extends Schema>(
  bytes: Bytes,
  schema: S,
  addresses: Readonly<Record<string, string>>,
  { sheet: wanted, locale, timeZone, dateFormat, messages }: ReadCellsOptions = {},
): Promise<Result<S, Issue & Partial<TableIssue>>> {
  const model = modelOf(schema);
  const places = Object.entries(addresses).map(([path, address]) => placeOf(toSegments(path), address));
  for (const { path } of places) requireRoute(model, undefined, path, 'read a cell into');
  const conventions = withDateFormat(withTimeZone(conventionsOf(locale), timeZone), dateFormat);
  const sheet = await finish(readPlaces(copyOf(bytes), wanted, places));
  if (sheet instanceof FileError)
    return {
      success: false,
      issues: [fileIssue(messages, sheet)],
      partial: {} as never,
    };

  const input = new InputNode();
  places.forEach(({ path }, origin) =>
    Object.assign(nodeAt(input, path), {
      value: valueFor(sheet.values[origin] ?? '', modelsAt(model, path)),
      origin,
    }),
  );
  return resultOf(
    bindInput(model, input, { conventions: { ...conventions, serialTime: sheet.serialTime }, messages }),
    (issue) => {
      const place = places[originOf(input, issue)];
      return place
        ? tableIssue(messages, toPublicIssue(issue), place.row, place.column)
        : toPublicIssue(issue);
    },
  );
}

function* readPlaces(
  bytes: Uint8Array,
  wanted: SheetOption['sheet'],
  places: readonly Address[],
): Steps<{ values: CellValue[]; serialTime: Workbook['serialTime'] } | FileError> {
  try {
    const workbook = yield* openWorkbook(bytes, WHOLE_FILE_LIMITS);
    const sheet = yield* openSheet(workbook, findSheet(workbook, wanted));
    return { values: yield* valuesAt(sheet, places), serialTime: workbook.serialTime };
  } catch (error) {
    if (error instanceof FileError) return error;
    throw error;
  }
}

function placeOf(
  path: readonly Segment[],
  address: string,
): { path: readonly Segment[]; row: number; column: number } {
  const [, letters, row] = /^\$?([a-z]{1,3})\$?([1-9]\d{0,6})$/i.exec(address) ?? [];
  if (!letters) throw new RangeError(`${quote(String(address))} is not the address of a cell, such as "B2".`);
  return { path, row: Number(row), column: columnIndex(letters) };
}
