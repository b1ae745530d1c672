import { toTable } from 'callbyname/table';
import { counted, isInList } from './page.js';

/** Says why an import would not count the same records in the file, or gives `''`. */
export function exportLimit(rows, columns, lists) {
  if (columns.length === 0) return 'Pick a column to export.';
  const isBlank = (cells) => cells.every((cell) => cell === null || String(cell).trim() === '');
  const blank = toTable(rows, columns).rows.filter(isBlank).length;
  if (blank > 0)
    return `These columns are blank in ${counted(blank, 'record')}, and an import skips a blank row. Add a column that every record has.`;

  const own = columns.filter(({ path }) => !isInList(path));
  if (lists !== 'rows' || own.length === columns.length) return '';
  const keys = own.length === 0 ? [] : toTable(rows, own).rows;
  const isUnclear = (cells, at) => isBlank(cells) || String(cells) === String(keys[at - 1]);
  if (own.length > 0 && !keys.some(isUnclear)) return '';
  return 'With a row for each item, these columns do not show where each record ends, so an import would count them wrongly. Add a column that tells the records apart.';
}
