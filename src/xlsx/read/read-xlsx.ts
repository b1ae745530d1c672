import type { Bytes } from '../../io/bytes.js';
import { FileError } from '../../io/file-error.js';
import { quote } from '../../path/path-error.js';
import type { Schema } from '../../schema/zod.js';
import { type ImportResult, importAll } from '../../table/import/import-all.js';
import type { Importer } from '../../table/import/importer.js';
import type { ImportOptions } from '../../table/import/options.js';
import { alternatives } from '../../text/alternatives.js';
import { readSheet, type Sheet, type SheetOption } from './sheet.js';

const MAX_SHEETS_TRIED = 10;

/**
 * The options of `fromXlsx`.
 *
 * @example
 * const options: XlsxImportOptions = { sheet: 'Orders', locale: 'de-DE' };
 */
export interface XlsxImportOptions extends ImportOptions, SheetOption {}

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
  options: XlsxImportOptions = {},
): Promise<ImportResult<S>> {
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
): { imported: ImportResult<S>; score: number } {
  let used!: Importer<S>;
  const imported = importAll(schema, options, (importer) => {
    used = importer;
    if (sheet instanceof FileError) throw sheet;
    const { settings } = importer;
    if (sheet.others.length > 0)
      importer.hint = ` This is the sheet ${quote(sheet.name)}; the sheet option can choose ${alternatives(sheet.others)}.`;
    importer.settings = {
      ...settings,
      conventions: { ...settings.conventions, serialTime: sheet.serialTime },
    };
    for (const row of sheet.rows) importer.push(row);
  });
  return { imported, score: used.bestHeader.isSure ? Infinity : Math.max(0, used.bestHeader.matches) };
}
