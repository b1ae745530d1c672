import escapeRegExp from 'lodash/escapeRegExp.js';
import type { Rows } from '../../io/source.js';
import { type StreamOptions, toStream } from '../../io/streams.js';
import { textOf } from '../../text/text-of.js';
import type { Cell } from '../export/cell.js';
import type { Columns } from '../export/column.js';
import { type Layout, layoutOf, type TableOptions, toArray } from '../export/layout.js';
import { lineBatchesOf } from '../export/line-batches.js';
import { quoted } from '../quotes.js';
import { checkedDelimiter } from './delimiter.js';
import { guard } from './formula-guard.js';

/**
 * The options of `toCsv` and `csvStream`.
 *
 * @example
 * const options: CsvOptions = { delimiter: ';', bom: true };
 *
 * @see `docs/tables.md`
 */
export interface CsvOptions extends TableOptions {
  delimiter?: string | undefined;
  /** Start with a byte-order mark, without which Excel misreads UTF-8. */
  bom?: boolean | undefined;
  /** Put an apostrophe before text that a spreadsheet would run. It is on by default. */
  escapeFormulas?: boolean | undefined;
}

const RECORDS_PER_BLOCK = 100;

/**
 * Writes rows as CSV, by RFC 4180.
 *
 * @example
 * toCsv([{ id: 1, customer: { name: 'Ada' } }], ['id', { path: 'customer.name', header: 'Name' }]); // 'id,Name\r\n1,Ada\r\n'
 *
 * @throws {PathError} `syntax` for a malformed column; `unwritable` for a value that holds itself.
 * @throws {TypeError} If the rows or the columns are not a list.
 * @throws {RangeError} For an option that is not valid, such as an unknown locale.
 * @see `docs/tables.md`
 */
export function toCsv<T, const P extends readonly unknown[]>(
  rows: Iterable<T>,
  columns?: Columns<T, P>,
  options: CsvOptions = {},
): string {
  const all = toArray(rows);
  const { head, textFor } = writerFor(layoutOf(all, columns, options), options);
  return head + textFor(all);
}

/**
 * Writes rows as CSV in UTF-8, no faster than the stream is read. The rows may arrive over time.
 *
 * @example
 * new Response(csvStream(database.orders(), ['id', 'customer.name']));
 *
 * @throws {PathError} `syntax` for a malformed column; `unwritable` for a value that holds itself.
 * @throws {TypeError} If the rows arrive over time and no columns are named.
 * @throws {RangeError} For an option that is not valid, such as an unknown locale.
 * @see `docs/tables.md`
 */
export function csvStream<T, const P extends readonly unknown[]>(
  rows: Rows<T>,
  columns?: Columns<T, P>,
  options: CsvOptions & StreamOptions = {},
): ReadableStream<Uint8Array<ArrayBuffer>> {
  const layout = layoutOf(Array.isArray(rows) ? rows : undefined, columns, options);
  const { head, record } = writerFor(layout, options);
  return toStream(rows, options.signal, async function* (source) {
    const encoder = new TextEncoder();
    let start = head;
    for await (const lines of lineBatchesOf(source, layout, options.onProgress)) {
      if (layout.headers.length === 0) continue;
      yield encoder.encode(start + lines.map(record).join(''));
      start = '';
    }
    if (start) yield encoder.encode(start);
  });
}

function writerFor(
  { headers, conventions, linesOf }: Layout,
  { delimiter = ',', bom, escapeFormulas = true }: CsvOptions,
): {
  head: string;
  record: (line: readonly Cell[]) => string;
  textFor: (rows: readonly unknown[]) => string;
} {
  const needsQuotes = new RegExp(
    `["\\r\\n]|${escapeRegExp(checkedDelimiter(delimiter))}|^[ \\ufeff]|^sep=| $`,
    'i',
  );
  // One test lets most text through. It must match all that `needsQuotes` or the formula guard would.
  const needsCare = new RegExp(
    `^(?:[^a-z\\d]|sep=)|["\\r\\n${escapeRegExp(delimiter).replace('-', '\\-')}]| $`,
    'i',
  );
  const mayHoldDelimiter = !/[;\t|]/.test(delimiter) && (delimiter !== ',' || conventions.decimal === ',');

  function field(cell: Cell): string {
    if (typeof cell === 'string') {
      if (!needsCare.test(cell)) return cell;
      const text = escapeFormulas ? guard(cell) : cell;
      return needsQuotes.test(text) ? quoted(text) : text;
    }
    const text = textOf(cell, conventions);
    return mayHoldDelimiter && text.includes(delimiter) ? quoted(text) : text;
  }

  /** A line of nothing would be no record at all. */
  function record(line: readonly Cell[]): string {
    let text = field(line[0]!);
    for (let at = 1; at < line.length; at++) text += delimiter + field(line[at]!);
    return `${text || '""'}\r\n`;
  }

  function textFor(rows: readonly unknown[]): string {
    const blocks: string[] = [];
    let records: string[] = [];
    const take = (line: Cell[]): void => {
      records.push(record(line));
      // Joining as it goes lets the many small strings die young.
      if (records.length < RECORDS_PER_BLOCK) return;
      blocks.push(records.join(''));
      records = [];
    };
    if (headers.length > 0) for (const row of rows) linesOf(row, take);
    return blocks.reduce((all, block) => all + block, '') + records.join('');
  }

  function headerRecord(): string {
    if (headers.length === 0) return '';
    const text = record(headers);
    // Excel takes a file that starts with these letters for one in the SYLK format.
    if (bom || !text.startsWith('ID')) return text;
    return quoted(headers[0]!) + text.slice(headers[0]!.length);
  }

  return { head: (bom ? '\ufeff' : '') + headerRecord(), record, textFor };
}
