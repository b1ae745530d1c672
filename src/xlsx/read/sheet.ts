import { type Sheet as HucreSheet, readXlsx } from 'hucre/xlsx';
import { type Bytes, toBytes } from '../../io/bytes.js';
import { FileError } from '../../io/file-error.js';
import { quote } from '../../path/path-error.js';
import { alternatives } from '../../text/alternatives.js';
import { ValueIssue } from '../../text/value-issue.js';
import { timeOf } from '../serial.js';
import { damaged, inspect, MAX_CELLS, tooManyCells } from './archive.js';
import { asShown, mayHaveMaskOrClock } from './formats.js';

// The one file that calls hucre.

export interface SheetOption {
  /** The sheet's name, or its index from 0. The default is the first that is not hidden. */
  sheet?: string | number | undefined;
}

interface SheetInfo {
  name: string;
  index: number;
  hidden?: boolean;
  veryHidden?: boolean;
}

export interface Sheet {
  /** Text, numbers, booleans, dates, `null`, and a `ValueIssue` for a cell that holds no value. */
  readonly rows: readonly unknown[][];
  readonly serialTime: (serial: number) => number;
  readonly name: string;
  /** The names of the other sheets that are not hidden. */
  readonly others: readonly string[];
}

/** Reads the sheet with this name or index, or else the first that is not hidden. */
export async function readSheet(
  input: Bytes,
  wanted: string | number | undefined,
): Promise<Sheet | FileError> {
  const bytes = toBytes(input);
  const names: string[] = [];
  const shown: string[] = [];
  let isFound = false;
  const isWanted = (name: string, index: number): boolean => {
    if (wanted === undefined) return name === shown[0];
    if (typeof wanted === 'string') return name.trim().toLowerCase() === wanted.trim().toLowerCase();
    return index === wanted;
  };
  // hucre asks about each sheet in turn, which is also how their names are learnt.
  const choose = ({ name, index, hidden, veryHidden }: SheetInfo): boolean => {
    names.push(name);
    if (!hidden && !veryHidden) shown.push(name);
    if (isFound) return false;
    isFound = isWanted(name, index);
    return isFound;
  };
  try {
    const { styles } = inspect(bytes);
    // Styles cost a record for each cell, and few of them matter here.
    const readStyles = mayHaveMaskOrClock(styles);
    const {
      sheets: [sheet],
      dateSystem,
    } = await readXlsx(bytes, { sheets: choose, readStyles });
    if (!sheet)
      return new FileError(
        'no_sheet',
        `The workbook has no sheet ${quote(String(wanted ?? 'that is shown'))}. Pass ${alternatives(names)} as the sheet option.`,
      );
    const others = shown.filter((name) => name !== sheet.name);
    return {
      name: sheet.name,
      others,
      rows: valuesOf(sheet, dateSystem === '1904'),
      serialTime: (serial) => timeOf(serial, dateSystem === '1904'),
    };
  } catch (error) {
    if (error instanceof FileError) return error;
    const { message } = error as Error;
    return message.includes(`over the ${MAX_CELLS}`) ? tooManyCells() : damaged(message);
  }
}

function valuesOf({ rows, cells, merges = [] }: HucreSheet, is1904: boolean): unknown[][] {
  const values: unknown[][] = rows;
  for (const [place, { type, value, formula, style }] of cells ?? []) {
    const [row, column] = place.split(',').map(Number) as [number, number];
    let shown = asShown(value, style?.numFmt ?? '', is1904);
    if (type === 'error')
      shown = new ValueIssue('invalid_type', `The cell holds the error ${String(value)}.`);
    else if (formula !== undefined && value === null)
      shown = new ValueIssue(
        'invalid_type',
        'The formula has no saved result. Open the workbook in a spreadsheet program and save it.',
      );
    if (values[row]) values[row][column] = shown;
  }
  fillMerges(values, merges);
  return values;
}

/** A cell merged downwards stands for each of its rows. */
function fillMerges(values: unknown[][], merges: NonNullable<HucreSheet['merges']>): void {
  let cellsLeft = MAX_CELLS;
  for (const { startRow, endRow, startCol } of merges) {
    const value = values[startRow]?.[startCol];
    for (let row = startRow + 1; value != null && row <= endRow && row < values.length; row++) {
      cellsLeft--;
      if (cellsLeft < 0) throw tooManyCells();
      values[row]![startCol] ??= value;
    }
  }
}
