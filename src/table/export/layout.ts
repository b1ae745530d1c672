import { compileGetter } from '../../accessor/getter.js';
import { listsChildren } from '../../path/filter.js';
import { WILDCARD } from '../../path/segment.js';
import { stretchesOf } from '../../path/stretches-of.js';
import { expand } from '../../patterns/expand.js';
import { inferFields } from '../../schema/model/infer-fields.js';
import { type Conventions, conventionsOf, withTimeZone } from '../../text/conventions.js';
import { textOf } from '../../text/text-of.js';
import { DEFAULT_SEPARATOR, joinItems } from '../joined-list.js';
import { type Cell, toCell } from './cell.js';
import { type ColumnLook, type ColumnSpec, toSpecs } from './column.js';
import { type CellReader, itemsOf, ListLevel, listStepsOf } from './lists.js';
import { withDatesAsText, withLabels } from './shown-values.js';
import { spreadColumns } from './spread-columns.js';
import { withZonedText } from './zoned-text.js';

/**
 * The options of `toTable`, which every export shares.
 *
 * @example
 * const options: TableOptions = { lists: 'rows' };
 *
 * @see `docs/tables.md`
 */
export interface TableOptions {
  /** What a wildcard column does: join its values in one cell, or take a row or a column for each. */
  lists?: 'join' | 'rows' | 'columns' | undefined;
  /** What stands between joined values. The default is a comma and a space. */
  separator?: string | undefined;
  /** Gives numbers their decimal mark, where they are written as text. */
  locale?: string | undefined;
  /** The zone whose clock dates are written in, such as `Europe/Paris`. The default is UTC. */
  timeZone?: string | undefined;
  /** Writes an enum's `optionLabels`, and a boolean as yes or no in the `locale`. */
  labels?: boolean | undefined;
  /** Writes dates as text, by a pattern such as `dd.MM.yyyy HH:mm`. A workbook keeps its date cells. */
  dateFormat?: string | undefined;
}

/** The columns of one export, compiled. Every format takes its cells from here. */
export interface Layout {
  readonly headers: readonly string[];
  readonly looks: readonly ColumnLook[];
  readonly conventions: Conventions;
  /** Gives `take` the one or more lines of a row. */
  readonly linesOf: (row: unknown, take: (line: Cell[]) => void) => void;
  /** Where a row may have any number of lines, the same ones, each made only as it is taken. */
  readonly eachLineOf?: (row: unknown) => Iterable<Cell[]>;
}

type CellMaker = typeof toCell;

/** `rows` is `undefined` for a stream, whose rows cannot be looked at beforehand. */
export function layoutOf(
  rows: readonly unknown[] | undefined,
  columns: readonly unknown[] | undefined,
  options: TableOptions,
  cellOf: CellMaker = toCell,
): Layout {
  const { lists = 'join', separator = DEFAULT_SEPARATOR, locale, timeZone, labels, dateFormat } = options;
  if (!['join', 'rows', 'columns'].includes(lists))
    throw new RangeError(`lists must be "join", "rows" or "columns", not "${lists}".`);
  if (!rows && !columns)
    throw new TypeError('A stream cannot infer its columns. Name them, or pass the rows as an array.');
  const conventions = withZonedText(withTimeZone(conventionsOf(locale), timeZone));
  let specs = toSpecs(columns ?? inferFields(rows!).map(({ path }) => path));
  if (labels === true) specs = specs.map((spec) => withLabels(spec, conventions));
  if (dateFormat !== undefined) specs = withDatesAsText(specs, dateFormat, conventions);
  specs = specs.map((spec) => (spec.deepPattern ? withMatchesJoined(spec, separator, conventions) : spec));
  const hasLists = specs.some(({ path }) => path.some(listsChildren));
  if (lists === 'columns' && hasLists) {
    if (!rows)
      throw new TypeError(
        'lists: "columns" must see every row first. Pass the rows as an array, or name the indexes, as in lines[0].sku.',
      );
    specs = spreadColumns(specs, rows);
  }
  const headers = specs.map(({ header }) => String(header));
  if (lists === 'rows' && hasLists)
    return { headers, looks: specs, conventions, ...linePerItem(specs, cellOf) };
  const readers = specs.map((spec) => joinedReader(spec, separator, conventions));
  return { headers, looks: specs, conventions, linesOf: linePerRow(readers, specs, cellOf) };
}

function withMatchesJoined(spec: ColumnSpec, separator: string, conventions: Conventions): ColumnSpec {
  const join = joinedReader({ ...spec, path: [WILDCARD] }, separator, conventions);
  const value = (row: unknown): unknown => {
    const matches: unknown[] = [];
    expand(row, spec.deepPattern!, (match) => matches.push(match));
    return join(matches, row);
  };
  return { ...spec, value, format: undefined, deepPattern: undefined };
}

function linePerRow(
  readers: readonly CellReader[],
  specs: readonly ColumnSpec[],
  cellOf: CellMaker,
): Layout['linesOf'] {
  return (row, take) => {
    const line: Cell[] = [];
    for (let at = 0; at < readers.length; at++) line.push(cellOf(readers[at]!(row, row), specs[at]!));
    take(line);
  };
}

function linePerItem(
  specs: readonly ColumnSpec[],
  cellOf: CellMaker,
): Pick<Layout, 'linesOf' | 'eachLineOf'> {
  const root = new ListLevel();
  specs.forEach((spec, index) => {
    const read = lastReader(spec);
    root.add(index, listStepsOf(spec.path), (item, row) => cellOf(read(item, row), spec));
  });
  const blanks = specs.map((): Cell => null);
  const blank = (): Cell[] => blanks.slice();
  return {
    linesOf(row, take) {
      const fill = root.fillerOf([row]);
      for (let line = blank(); fill?.(line); line = blank()) take(line);
    },
    *eachLineOf(row) {
      const fill = root.fillerOf([row]);
      for (let line = blank(); fill?.(line); line = blank()) yield line;
    },
  };
}

/** Reads the part of a column's path after its last wildcard. */
function lastReader({ path, value, format }: ColumnSpec): CellReader {
  const get = value ? (row: unknown): unknown => value(row) : compileGetter(stretchesOf(path).at(-1)!);
  if (!format) return get;
  return (item, row) => {
    const found = get(item);
    return found == null ? found : format(found, row);
  };
}

/** Reads a column into one cell, joining the items at each wildcard, from the innermost list out. */
function joinedReader(spec: ColumnSpec, separator: string, conventions: Conventions): CellReader {
  return listStepsOf(spec.path).reduceRight<CellReader>((read, { path, filter }) => {
    const get = compileGetter(path);
    return (holder, row) => {
      const texts = Array.from(itemsOf(get(holder), filter), (item) =>
        textOf(toCell(read(item, row), spec), conventions),
      );
      return joinItems(texts, separator) || null;
    };
  }, lastReader(spec));
}

export function toArray(rows: Iterable<unknown>): readonly unknown[] {
  return Array.isArray(rows) ? rows : [...checkedRows(rows)];
}

export function checkedRows(rows: unknown): Iterable<unknown> {
  if (typeof rows !== 'object' || rows === null || !(Symbol.iterator in rows))
    throw new TypeError('The rows must be a list. For rows that arrive over time, use a stream.');
  return rows as Iterable<unknown>;
}
