import { type Bytes, piecesOf } from '../../io/bytes.js';
import { FileError } from '../../io/file-error.js';
import { type Preview, type PreviewOptions, sheetTop } from '../import/preview.js';
import { fileIssue, TableError } from '../table-issue.js';
import { type CsvImportOptions, feederOf } from './feeder.js';

/**
 * What `previewCsv` takes.
 *
 * @example
 * const options: CsvPreviewOptions = { encoding: 'windows-1251', maxRows: 3 };
 *
 * @see `docs/importing.md`
 */
export interface CsvPreviewOptions
  extends PreviewOptions,
    Pick<CsvImportOptions, 'delimiter' | 'quote' | 'escape' | 'encoding' | 'locale' | 'escapeFormulas'> {}

const PIECE_SIZE = 2 ** 16;

/**
 * The headers and the first rows of CSV as text, with no schema: what a person needs to map its columns.
 *
 * @example
 * previewCsv('Id;Client\n7;Ada'); // { headers: ['Id', 'Client'], rows: [['7', 'Ada']] }
 *
 * @throws {TableError} With `issues`, if the file is not CSV or its encoding is not clear.
 * @see `docs/importing.md`
 */
export function previewCsv(input: string | Bytes, options: CsvPreviewOptions = {}): Preview {
  const top = sheetTop(options);
  const feeder = feederOf(top, options);
  try {
    for (const piece of piecesOf(input, PIECE_SIZE)) {
      feeder.push(piece);
      if (top.isFull()) return top.preview();
    }
    feeder.end();
    return top.preview();
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    throw new TableError([{ ...fileIssue(options.messages, error), row: 1 }]);
  }
}
