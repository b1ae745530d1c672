import { type Bytes, toBytes } from '../../io/bytes.js';
import { FileError } from '../../io/file-error.js';
import { type Preview, type PreviewOptions, previewOf } from '../../table/import/preview.js';
import { fileIssue, TableError } from '../../table/table-issue.js';
import type { CellValue } from './cell-value.js';
import { WHOLE_FILE_LIMITS } from './limits.js';
import { linesOf } from './lines.js';
import { glanceAtSheet } from './sheet.js';
import { finish } from './steps.js';
import {
  findSheet,
  openWorkbook,
  type Sheet,
  type SheetOption,
  shownSheets,
  type Workbook,
} from './workbook.js';

/**
 * The options of `previewXlsx`. With `sheet`, only that one is shown.
 *
 * @example
 * const options: XlsxPreviewOptions = { sheet: 'Orders', maxRows: 3 };
 */
export interface XlsxPreviewOptions extends PreviewOptions, SheetOption {}

/**
 * The top of one sheet, as text.
 *
 * @example
 * const [{ sheet, headers, rows }]: SheetPreview[] = await previewXlsx(bytes);
 */
export interface SheetPreview extends Preview {
  sheet: string;
}

/**
 * Gives the headers and the first rows of each visible sheet as text, with no schema, for a mapping screen.
 *
 * @example
 * await previewXlsx(bytes); // [{ sheet: 'Orders', headers: ['Id', 'Total'], rows: [['7', '9.5']] }]
 *
 * @throws {Error} With `issues`, for a file that cannot be read.
 */
export async function previewXlsx(bytes: Bytes, options: XlsxPreviewOptions = {}): Promise<SheetPreview[]> {
  try {
    const workbook = finish(openWorkbook(toBytes(bytes), WHOLE_FILE_LIMITS));
    const sheets = options.sheet === undefined ? shownSheets(workbook) : [findSheet(workbook, options.sheet)];
    return sheets.map((sheet) => ({ sheet: sheet.name, ...previewOf(cellsOf(workbook, sheet), options) }));
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    throw new TableError([{ ...fileIssue(options.messages, error), row: 1 }]);
  }
}

function* cellsOf(workbook: Workbook, sheet: Sheet): Generator<readonly CellValue[]> {
  for (const line of linesOf(finish(glanceAtSheet(workbook, sheet)), WHOLE_FILE_LIMITS.cells))
    if (line) yield line.cells;
}
