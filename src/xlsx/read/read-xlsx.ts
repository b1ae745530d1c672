import { quote } from '../../basics/quote.js';
import { type Bytes, copyOf, toBytes } from '../../io/bytes.js';
import { finish, type Steps } from '../../io/turns.js';
import type { Result } from '../../schema/result.js';
import type { Schema } from '../../schema/zod.js';
import { blankTestFor } from '../../table/import/blanks.js';
import { type ImportResult, importAll } from '../../table/import/import-all.js';
import type { Importer } from '../../table/import/importer.js';
import type { ImportOptions } from '../../table/import/options.js';
import { type StreamImportOptions, streamResults } from '../../table/import/stream-results.js';
import type { TableIssue } from '../../table/table-issue.js';
import { alternatives } from '../../text/alternatives.js';
import { chooseSheet } from './choose-sheet.js';
import { type Limits, STREAM_LIMITS, WHOLE_FILE_LIMITS } from './limits.js';
import { linesOf } from './lines.js';
import { valueFor } from './padded-number.js';
import { openSheet } from './sheet.js';
import { openWorkbook, type SheetOption, shownSheets } from './workbook.js';

/**
 * The options of `fromXlsx`.
 *
 * @example
 * const options: XlsxImportOptions = { sheet: 'Orders', locale: 'de-DE' };
 *
 * @see `docs/workbooks.md`
 */
export interface XlsxImportOptions extends ImportOptions, SheetOption {
  /** Stops the reading, and rejects with the signal's reason. */
  signal?: AbortSignal | undefined;
}

/**
 * Reads a sheet into typed rows, as `fromCsv` does. A formula gives its saved result. Without the `sheet`
 * option, it reads the first sheet whose header fits, or else the one that fits best.
 *
 * @example
 * const { rows, issues } = await fromXlsx(await file.arrayBuffer(), Order, { sheet: 'Orders' });
 *
 * @throws {PathError} `missing` if `columns` names a path that the schema does not have.
 * @throws {TypeError} If the input is not the contents of a file.
 * @throws {RangeError} For an option that is not valid, such as an unknown locale.
 * @see `docs/workbooks.md`
 */
export async function fromXlsx<S extends Schema>(
  bytes: Bytes,
  schema: S,
  options: XlsxImportOptions = {},
): Promise<ImportResult<S>> {
  const copy = copyOf(bytes);
  const steps = importAll(schema, options, (importer) => feed(importer, copy, options, WHOLE_FILE_LIMITS));
  return finish(steps, options.signal);
}

/**
 * The options of `readXlsx`.
 *
 * @example
 * const options: ReadXlsxOptions = { sheet: 'Orders', signal, onUnmapped: console.warn };
 *
 * @see `docs/workbooks.md`
 */
export interface ReadXlsxOptions extends StreamImportOptions, SheetOption {}

/**
 * Gives a result for each row of a sheet as it is read, as `readCsv` does, and keeps none of them.
 *
 * @example
 * for await (const row of readXlsx(await file.arrayBuffer(), Order)) if (row.success) await save(row.data);
 *
 * @throws {TableError} With `issues`, for what is wrong with the whole file, such as a required column that is absent.
 * @throws {PathError} `missing` if `columns` names a path that the schema does not have.
 * @throws {RangeError} For an option that is not valid, such as an unknown locale.
 * @see `docs/workbooks.md`
 */
export function readXlsx<S extends Schema>(
  bytes: Bytes,
  schema: S,
  options: ReadXlsxOptions = {},
): AsyncGenerator<Result<S, TableIssue>, void, undefined> {
  return streamResults(schema, options, undefined, (importer) =>
    feed(importer, bytes, options, STREAM_LIMITS),
  );
}

function* feed(importer: Importer, bytes: Bytes, options: XlsxImportOptions, limits: Limits): Steps<void> {
  const workbook = yield* openWorkbook(toBytes(bytes), limits);
  const sheet = yield* chooseSheet(workbook, importer.matcher, options);
  const others = shownSheets(workbook).flatMap((other) => (other === sheet ? [] : other.name));
  if (others.length > 0)
    importer.sheet.hint = ` This is the sheet ${quote(sheet.name)}; the sheet option can choose ${alternatives(others)}.`;
  importer.sheet.serialTime = workbook.serialTime;
  importer.sheet.fitCells = (cells, columns) => {
    if (!workbook.hasMask()) return cells;
    const fitted = [...cells];
    for (const { index, models } of columns) fitted[index] = valueFor(cells[index], models);
    return fitted;
  };
  const isBlankError = options.blanks && blankTestFor([], options.blanks);
  for (const line of linesOf(yield* openSheet({ ...workbook, isBlankError }, sheet), limits.cells)) {
    if (line) importer.push(line.cells, line.merges);
    else yield;
  }
}
