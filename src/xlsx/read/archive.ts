import { strFromU8, unzipSync } from 'fflate/browser';
import { binaryKind } from '../../io/bytes.js';
import { FileError } from '../../io/file-error.js';
import { columnIndex } from '../../table/column-letters.js';

const MAX_UNPACKED_SIZE = 256 * 2 ** 20;
/** Counting the empty cells before each filled one, for which the reader makes room too. */
export const MAX_CELLS = 20_000_000;

/**
 * Refuses a file that is no workbook, or would take too much to read, before the reader allocates for it. The
 * reader unpacks no part past the size that the archive declares. It gives the text of the styles.
 */
export function inspect(bytes: Uint8Array): { styles: string } {
  checkIsZip(bytes);
  checkDirectory(bytes);
  const parts = unzip(bytes, ({ name }) => !/\.(png|jpe?g|gif|emf|bin|rels)$/i.test(name));
  let styles = '';
  for (const [name, part] of Object.entries(parts)) {
    const xml = strFromU8(part);
    if (name.endsWith('styles.xml')) styles = xml;
    else if (cellsSpanned(xml) > MAX_CELLS) throw tooManyCells();
  }
  return { styles };
}

function checkIsZip(bytes: Uint8Array): void {
  const kind = binaryKind(bytes);
  if (kind?.includes('ZIP')) return;
  const guess = bytes.length === 0 ? 'empty' : 'perhaps text';
  const found = kind ? `${kind}. Save it as .xlsx, without a password` : `${guess}. Read CSV with fromCsv`;
  throw new FileError('wrong_file', `The file is not an XLSX workbook: it is ${found}.`);
}

/** Checks the names and sizes that the archive declares, and unpacks nothing. */
function checkDirectory(bytes: Uint8Array): void {
  const names = new Set<string>();
  let total = 0;
  unzip(bytes, ({ name, size, originalSize, compression }) => {
    names.add(name);
    total += originalSize;
    if (total > MAX_UNPACKED_SIZE)
      throw new FileError(
        'limit',
        `The workbook is over ${MAX_UNPACKED_SIZE / 2 ** 20} MB unpacked. Split it, or save it as CSV.`,
      );
    // No packer makes a part much larger, so such a part lies about its size.
    if (size > originalSize * 1.1 + 256 || (compression !== 0 && size === 0 && !name.endsWith('/')))
      throw damaged(`the size of "${name}" is wrong`);
    return false;
  });
  if (![...names].some((name) => /workbook[^/]*\.xml$/i.test(name)))
    throw new FileError(
      'wrong_file',
      'The file is a ZIP archive, but not an XLSX workbook. If it is .ods, .xlsb or .numbers, save it as .xlsx.',
    );
}

function unzip(
  bytes: Uint8Array,
  filter: NonNullable<NonNullable<Parameters<typeof unzipSync>[1]>['filter']>,
): Record<string, Uint8Array> {
  try {
    return unzipSync(bytes, { filter });
  } catch (error) {
    throw error instanceof FileError ? error : damaged((error as Error).message);
  }
}

/** The cells that a sheet's rows span. Columns up to Z cost no more than the rows themselves, and are not counted. */
function cellsSpanned(xml: string): number {
  let cells = 0;
  let lastRow = '';
  let lastColumn = 0;
  for (const [, letters, row] of xml.matchAll(/\sr\s*=\s*["'](?:([A-Z]{2,3})(\d+)|\w*&)/gi)) {
    const column = letters ? columnIndex(letters) + 1 : 16_384;
    if (row !== lastRow || !row) {
      lastRow = row!;
      lastColumn = 0;
    }
    cells += Math.max(0, column - lastColumn);
    lastColumn = Math.max(column, lastColumn);
  }
  return cells;
}

export function tooManyCells(): FileError {
  return new FileError(
    'limit',
    `A sheet spans over ${MAX_CELLS} cells. Delete the rows and columns beyond its data, or save it as CSV.`,
  );
}

export function damaged(detail: string): FileError {
  return new FileError(
    'wrong_file',
    `The workbook is damaged or cut short (${detail}). Save or download it again.`,
  );
}
