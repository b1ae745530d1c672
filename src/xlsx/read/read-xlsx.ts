import type { Bytes } from '../../io/bytes.js';
import { FileError } from '../../io/file-error.js';
import { quote } from '../../path/path-error.js';
import type { Segment } from '../../path/segment.js';
import { toSegments } from '../../path/to-segments.js';
import { bindInput } from '../../schema/bind/bind-input.js';
import { issueOf, resultOf } from '../../schema/bind/check.js';
import { InputNode } from '../../schema/bind/input-node.js';
import { modelOf } from '../../schema/model/model-of.js';
import { requireRoute } from '../../schema/model/route.js';
import type { Issue, Result } from '../../schema/result.js';
import type { Schema } from '../../schema/zod.js';
import { columnIndex } from '../../table/column-letters.js';
import { type Imported, type Importer, type ImportOptions, importAll } from '../../table/import/importer.js';
import { type TableIssue, tableIssue } from '../../table/table-issue.js';
import { conventionsOf } from '../../text/conventions.js';
import { listed } from '../../text/words.js';
import { readSheet, type Sheet } from './sheet.js';

const MAX_SHEETS_TRIED = 10;

interface SheetOption {
  /** The sheet's name, or its index from 0. The default is the first that is not hidden. */
  sheet?: string | number | undefined;
}

/**
 * Reads a sheet into typed rows, as `fromCsv` does. A formula gives its saved result. Without the `sheet`
 * option, it reads the first sheet whose header fits, or else the one that fits best.
 *
 * @example
 * const { rows, issues } = await fromXlsx(await file.arrayBuffer(), Order, { sheet: 'Orders' });
 */
export async function fromXlsx<S extends Schema>(
  bytes: Bytes,
  schema: S,
  options: ImportOptions & SheetOption = {},
): Promise<Imported<S>> {
  const sheet = await readSheet(bytes, options.sheet);
  let best = importSheet(sheet, schema, options);
  if (sheet instanceof FileError || options.sheet !== undefined || options.header === false)
    return best.imported;
  for (const name of sheet.others.slice(0, MAX_SHEETS_TRIED)) {
    if (best.score === Infinity) break;
    const later = importSheet(await readSheet(bytes, name), schema, options);
    if (later.score > best.score) best = later;
  }
  return best.imported;
}

/** `score` says how well the sheet's header matches. */
function importSheet<S extends Schema>(
  sheet: Sheet | FileError,
  schema: S,
  options: ImportOptions,
): { imported: Imported<S>; score: number } {
  let used!: Importer<S>;
  const imported = importAll(schema, options, (importer) => {
    used = importer;
    if (sheet instanceof FileError) throw sheet;
    const { settings } = importer;
    if (sheet.others.length > 0)
      importer.hint = ` This is the sheet ${quote(sheet.name)}; the sheet option can choose ${listed(sheet.others)}.`;
    importer.settings = {
      ...settings,
      conventions: { ...settings.conventions, serialTime: sheet.serialTime },
    };
    for (const row of sheet.rows) importer.push(row);
  });
  return { imported, score: used.best.isSure ? Infinity : Math.max(0, used.best.matches) };
}

/**
 * Builds one typed value from cells at fixed addresses, as `bind` does.
 *
 * @example
 * await readCells(bytes, Invoice, { 'customer.name': 'B2', total: 'F20' });
 */
export async function readCells<S extends Schema>(
  bytes: Bytes,
  schema: S,
  addresses: Readonly<Record<string, string>>,
  { sheet: wanted, locale }: SheetOption & Pick<ImportOptions, 'locale'> = {},
): Promise<Result<S, Issue & Partial<TableIssue>>> {
  const model = modelOf(schema);
  const places = Object.entries(addresses).map(([path, address]) => placeOf(toSegments(path), address));
  for (const { path } of places) requireRoute(model, undefined, path, 'read a cell into');
  const conventions = conventionsOf(locale);
  const sheet = await readSheet(bytes, wanted);
  if (sheet instanceof FileError)
    return {
      success: false,
      issues: [{ path: '', code: sheet.code, message: sheet.message }],
      partial: {} as never,
    };

  const input = new InputNode();
  places.forEach(({ path, row, column }, origin) =>
    Object.assign(input.at(path), { value: sheet.rows[row - 1]?.[column] ?? '', origin }),
  );
  return resultOf(
    bindInput(model, input, { conventions: { ...conventions, serialTime: sheet.serialTime } }),
    (issue) => {
      const place = places[input.originOf(issue)];
      return place ? tableIssue(issueOf(issue), place.row, place.column) : issueOf(issue);
    },
  );
}

function placeOf(
  path: readonly Segment[],
  address: string,
): { path: readonly Segment[]; row: number; column: number } {
  const [, letters, row] = /^\$?([a-z]{1,3})\$?([1-9]\d{0,6})$/i.exec(address) ?? [];
  if (!letters) throw new RangeError(`${quote(String(address))} is not the address of a cell, such as "B2".`);
  return { path, row: Number(row), column: columnIndex(letters) };
}
