import type { MessagesOption } from '../../schema/wording.js';
import type { ColumnMap } from './column-map.js';
import { cellText } from './line.js';

/**
 * What every import of a table takes.
 *
 * @example
 * const options: ImportOptions = { columns: { Client: 'customer.name' }, skip: ([first]) => first === 'Total' };
 *
 * @see `docs/importing.md`
 */
export interface ImportOptions extends MessagesOption {
  /** `{ header: path }`, for headers that match no path, label or alias. A picker's value will do too. */
  columns?: ColumnMap | undefined;
  /** `false` for a file without a header row, whose `columns` go by letter: `{ $A: 'id' }`. */
  header?: boolean | undefined;
  /** The row that is the header, from 1, as a spreadsheet counts. Without it, the header is looked for. */
  headerRow?: number | undefined;
  /** Leaves out a row below the header, such as a total. It gets the cells as text, and the row's number. */
  skip?: ((cells: string[], row: number) => unknown) | undefined;
  /** Takes the white space off both ends of each text. */
  trim?: boolean | undefined;
  /** The texts that mean blank, in any case. Without it: `N/A`, `NULL`, `-` and the like, where they cannot be a value. */
  blanks?: readonly string[] | undefined;
  /** The path or paths whose value joins consecutive rows into one record, with an item of each list in each row. */
  groupBy?: string | readonly string[] | undefined;
  /** Settles `1,234` and `03/04/2024`. Without it, the rest of the file does. */
  locale?: string | undefined;
  /** The zone of dates that have none, such as `Europe/Oslo`. The default is UTC. */
  timeZone?: string | undefined;
  /** How dates are written, such as `dd.MM.yyyy HH:mm`. A date that is neither this nor ISO text is an issue. */
  dateFormat?: string | undefined;
  /** What stands between the values of a list in one cell. The default is a comma. */
  separator?: string | undefined;
}

export function checkHeaderRow({ header, headerRow }: Pick<ImportOptions, 'header' | 'headerRow'>): void {
  if (headerRow === undefined) return;
  if (!Number.isInteger(headerRow) || headerRow < 1)
    throw new RangeError('headerRow is a whole number, from 1 for the first row.');
  if (header === false)
    throw new RangeError('A file with header: false has no headerRow. Leave rows out with skip.');
}

export function isSkipped(cells: readonly unknown[], row: number, options: ImportOptions): boolean {
  return Boolean(options.skip?.(Array.from(cells, cellText), row));
}
