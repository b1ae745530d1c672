import { type Bytes, copyOf } from '../../io/bytes.js';
import { FileError } from '../../io/file-error.js';
import { finish, type Steps } from '../../io/turns.js';
import { type Preview, type PreviewOptions, sheetTop } from '../../table/import/preview.js';
import { fileIssue, TableError } from '../../table/table-issue.js';
import { WHOLE_FILE_LIMITS } from './limits.js';
import { linesOf } from './lines.js';
import { glanceAtSheet } from './sheet.js';
import { findSheet, openWorkbook, type SheetOption, shownSheets } from './workbook.js';

/**
 * The options of `previewXlsx`. With `sheet`, only that one is shown.
 *
 * @example
 * const options: XlsxPreviewOptions = { sheet: 'Orders', maxRows: 3 };
 *
 * @see `docs/workbooks.md`
 */
export interface XlsxPreviewOptions extends PreviewOptions, SheetOption {}

/**
 * The top of one sheet, as text.
 *
 * @example
 * const [{ sheet, headers, rows }]: SheetPreview[] = await previewXlsx(bytes);
 *
 * @see `docs/workbooks.md`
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
 * @throws {TableError} With `issues`, for a file that cannot be read.
 * @throws {TypeError} If the input is not the contents of a file.
 * @see `docs/workbooks.md`
 */
export async function previewXlsx(bytes: Bytes, options: XlsxPreviewOptions = {}): Promise<SheetPreview[]> {
  try {
    return await finish(previewsOf(copyOf(bytes), options));
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    throw new TableError([{ ...fileIssue(options.messages, error), row: 1 }]);
  }
}

function* previewsOf(bytes: Uint8Array, options: XlsxPreviewOptions): Steps<SheetPreview[]> {
  const workbook = yield* openWorkbook(bytes, WHOLE_FILE_LIMITS);
  const sheets = options.sheet === undefined ? shownSheets(workbook) : [findSheet(workbook, options.sheet)];
  const previews: SheetPreview[] = [];
  for (const sheet of sheets) {
    const top = sheetTop(options);
    for (const line of linesOf(yield* glanceAtSheet(workbook, sheet), WHOLE_FILE_LIMITS.cells)) {
      if (line) top.push(line.cells);
      else yield;
      if (top.isFull()) break;
    }
    previews.push({ sheet: sheet.name, ...top.preview() });
    yield;
  }
  return previews;
}
