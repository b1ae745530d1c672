import { compileGetter } from '../../accessor/getter.js';
import { pathError } from '../../path/path-error.js';
import { WILDCARD } from '../../path/segment.js';
import { stretchesOf } from '../../path/stretches-of.js';
import { expand } from '../../resolver/expand.js';
import { inferFields } from '../../schema/model/infer-fields.js';
import { type Conventions, conventionsOf } from '../../text/conventions.js';
import { textOf } from '../../text/text-of.js';
import { valueText } from '../../text/value-text.js';
import { isDate } from '../../values/built-ins.js';
import { primitiveOf } from '../../values/json-form.js';
import { isValueObject, kindOf } from '../../values/kind.js';
import { DEFAULT_SEPARATOR, joinItems } from '../joined-list.js';
import { type ColumnSpec, toSpecs } from './column.js';
import { type CellReader, itemsOf, ListLevel } from './lists.js';
import { spreadColumns } from './spread-columns.js';

/**
 * The options of `toTable`, which every export shares.
 *
 * @example
 * const options: TableOptions = { lists: 'rows' };
 */
export interface TableOptions {
  /** What a wildcard column does: join its values in one cell, or take a row or a column for each. */
  lists?: 'join' | 'rows' | 'columns' | undefined;
  /** What stands between joined values. The default is a comma and a space. */
  separator?: string | undefined;
  /** Gives numbers their decimal mark, where they are written as text. */
  locale?: string | undefined;
}

/**
 * One cell of what `toTable` gives.
 *
 * @example
 * const cells: Cell[][] = toTable(orders).rows;
 */
export type Cell = string | number | bigint | boolean | Date | null;

/** The columns of one export, compiled. Every format takes its cells from here. */
export interface Layout {
  readonly headers: readonly string[];
  readonly conventions: Conventions;
  /** Gives `take` the one or more lines of a row. */
  readonly linesOf: (row: unknown, take: (line: Cell[]) => void) => void;
}

/** `rows` is `undefined` for a stream, whose rows cannot be looked at beforehand. */
export function layoutOf(
  rows: readonly unknown[] | undefined,
  columns: readonly unknown[] | undefined,
  options: TableOptions,
): Layout {
  const { lists = 'join', separator = DEFAULT_SEPARATOR, locale } = options;
  if (!['join', 'rows', 'columns'].includes(lists))
    throw new RangeError(`lists must be "join", "rows" or "columns", not "${lists}".`);
  if (!rows && !columns)
    throw new TypeError('A stream cannot infer its columns. Name them, or pass the rows as an array.');
  const conventions = conventionsOf(locale);
  let specs = toSpecs(columns ?? inferFields(rows!).map(({ path }) => path));
  specs = specs.map((spec) => (spec.deepPattern ? withMatchesJoined(spec, separator, conventions) : spec));
  const hasLists = specs.some(({ path }) => path.includes(WILDCARD));
  if (lists === 'columns' && hasLists) {
    if (!rows)
      throw new TypeError(
        'lists: "columns" must see every row first. Pass the rows as an array, or name the indexes, as in lines[0].sku.',
      );
    specs = spreadColumns(specs, rows);
  }
  const headers = specs.map(({ header }) => String(header));
  const linesOf =
    lists === 'rows' && hasLists
      ? linePerItem(specs)
      : linePerRow(
          specs.map((spec) => joinedReader(spec, separator, conventions)),
          headers,
        );
  return { headers, conventions, linesOf };
}

function withMatchesJoined(spec: ColumnSpec, separator: string, conventions: Conventions): ColumnSpec {
  const join = joinedReader({ ...spec, path: [WILDCARD] }, separator, conventions);
  const value = (row: unknown): unknown => {
    const matches: unknown[] = [];
    expand(row, spec.deepPattern!, (match) => matches.push(match));
    return join(matches, row);
  };
  return { header: spec.header, path: [], value };
}

function linePerRow(readers: readonly CellReader[], headers: readonly string[]): Layout['linesOf'] {
  return (row, take) => {
    const line: Cell[] = [];
    for (let at = 0; at < readers.length; at++) line.push(toCell(readers[at]!(row, row), headers[at]!));
    take(line);
  };
}

function linePerItem(specs: readonly ColumnSpec[]): Layout['linesOf'] {
  const root = new ListLevel();
  specs.forEach((spec, index) => {
    const read = lastReader(spec);
    root.add(index, stretchesOf(spec.path).slice(0, -1), (item, row) => toCell(read(item, row), spec.header));
  });
  return (row, take) => {
    const lines: Cell[][] = [];
    const lineAt = (at: number): Cell[] => {
      lines[at] ??= specs.map(() => null);
      return lines[at];
    };
    root.fill(row, row, lineAt, 0);
    for (const line of lines) take(line);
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
  return stretchesOf(spec.path)
    .slice(0, -1)
    .reduceRight<CellReader>((read, list) => {
      const get = compileGetter(list);
      return (holder, row) => {
        const texts = Array.from(itemsOf(get(holder)), (item) =>
          textOf(toCell(read(item, row), spec.header), conventions),
        );
        return joinItems(texts, separator) || null;
      };
    }, lastReader(spec));
}

function toCell(value: unknown, header: string): Cell {
  if (
    typeof value === 'string' ||
    typeof value === 'number' ||
    typeof value === 'boolean' ||
    typeof value === 'bigint'
  )
    return value;
  if (value == null || typeof value === 'function') return null;
  if (isDate(value)) return value instanceof Date ? value : new Date(value);
  const primitive =
    typeof value === 'object' && kindOf(value) === 'leaf' && isValueObject(value)
      ? primitiveOf(value)
      : undefined;
  if (primitive !== undefined) return primitive;
  try {
    return valueText(value);
  } catch (error) {
    if (!(error instanceof TypeError && /circular|cyclic/i.test(error.message))) throw error;
    throw pathError(
      'unwritable',
      'export',
      header,
      'its value holds itself, and JSON has no cycles. Name the members that you want.',
    );
  }
}

export function toArray(rows: Iterable<unknown>): readonly unknown[] {
  if (Array.isArray(rows)) return rows;
  if (typeof rows !== 'object' || rows === null || !(Symbol.iterator in rows))
    throw new TypeError('The rows must be a list. For rows that arrive over time, use a stream.');
  return [...rows];
}
