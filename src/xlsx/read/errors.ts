import { FileError } from '../../io/file-error.js';

export const SAVE_AGAIN = 'Save or download it again.';

export function damaged(detail: string): FileError {
  return new FileError('wrong_file', `The workbook is damaged or cut short (${detail}). ${SAVE_AGAIN}`);
}

export function notAWorkbook(): FileError {
  return new FileError(
    'wrong_file',
    'The file is a ZIP archive, but not an XLSX workbook. If it is .ods, .xlsb or .numbers, save it as .xlsx.',
  );
}

export function overLimit(what: string): FileError {
  return new FileError('limit', `${what}. Split it, or save it as CSV.`);
}

export function tooManyCells(limit: number): FileError {
  return new FileError(
    'limit',
    `A sheet spans over ${limit} cells. Delete the rows and columns beyond its data, or save it as CSV.`,
  );
}
