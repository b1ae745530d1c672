import { type Bytes, binaryKind, toBytes } from '../../io/bytes.js';
import { Decoder } from '../../io/decoder.js';
import { FileError } from '../../io/file-error.js';
import { batchesOf, type Rows, type StreamOptions } from '../../io/streams.js';
import type { Result } from '../../schema/result.js';
import type { Schema } from '../../schema/zod.js';
import { type Imported, Importer, type ImportOptions, importAll } from '../import/importer.js';
import type { TableIssue } from '../table-issue.js';
import { checkedDelimiter } from './delimiter.js';
import { DialectFinder } from './dialect.js';
import { unguard } from './formula-guard.js';
import { type Fields, RecordReader } from './records.js';

export interface CsvImportOptions extends ImportOptions {
  /** Without it: a `sep=` line, or whichever of comma, semicolon, tab and pipe fits the header. */
  delimiter?: string | undefined;
  /** For bytes without a byte-order mark. Without it: UTF-8, UTF-16 or Windows-1252, whichever fits. */
  encoding?: string | undefined;
  /** `false` keeps the apostrophe before text that looks like a formula. */
  escapeFormulas?: boolean | undefined;
}

const STREAM_PIECE = 2 ** 16;
const WHOLE_FILE_PIECE = 2 ** 24;
const MAX_HELD_ROWS = 10_000;
const QUOTE_MESSAGES = {
  unclosed: 'A quote opens a cell and is never closed. Close it, and double any quote within the cell.',
  stray: 'A quoted cell goes on after its closing quote. Double any quote within the cell.',
};

/**
 * Reads CSV into typed rows. A bad row is left out and reported; what is wrong with the whole file is reported once.
 *
 * @example
 * fromCsv('Id;Customer Name\n7;Ada', z.object({ id: z.int(), customer: z.object({ name: z.string() }) }));
 * // { rows: [{ id: 7, customer: { name: 'Ada' } }], issues: [], unmapped: [] }
 */
export function fromCsv<S extends Schema>(
  input: string | Bytes,
  schema: S,
  options: CsvImportOptions = {},
): Imported<S> {
  return importAll(schema, options, (importer) => {
    const feed = feederOf(importer, options);
    for (const piece of piecesOf(input, WHOLE_FILE_PIECE)) feed(piece, false);
    feed('', true);
  });
}

/**
 * Reads CSV as it arrives, and gives a result for each row, as `bind` does.
 *
 * @example
 * for await (const row of readCsv(file.stream(), Order)) if (row.success) await save(row.data);
 *
 * @throws {Error} With `issues`, for what is wrong with the whole file, such as a required column that is absent.
 */
export async function* readCsv<S extends Schema>(
  source: Rows<Uint8Array | string>,
  schema: S,
  options: CsvImportOptions & StreamOptions & { onUnmapped?: (headers: string[]) => void } = {},
): AsyncGenerator<Result<S, TableIssue>, void, undefined> {
  const { signal, onProgress, onUnmapped } = options;
  const ready: Result<S, TableIssue>[] = [];
  const importer = new Importer(schema, options, (result) => ready.push(result), MAX_HELD_ROWS);
  const feed = feederOf(importer, options);
  let [count, told] = [0, 0];

  async function* pieces(): AsyncGenerator<Uint8Array | string | undefined> {
    const chunks = typeof source === 'string' || ArrayBuffer.isView(source) ? [source as string] : source;
    for await (const [chunk] of batchesOf(chunks, signal, undefined, 1))
      yield* piecesOf(chunk!, STREAM_PIECE);
    yield undefined;
  }

  for await (const piece of pieces()) {
    let failure: Error | undefined;
    try {
      feed(piece ?? '', piece === undefined);
      if (piece === undefined) importer.end();
    } catch (error) {
      failure = importer.fail(error);
    }
    const { unmapped = [] } = importer;
    if (unmapped.length > told) onUnmapped?.(unmapped.slice(told));
    told = unmapped.length;
    const results = ready.splice(0);
    for (const result of results) {
      signal?.throwIfAborted();
      yield result;
    }
    if (failure) throw failure;
    if (results.length > 0) onProgress?.((count += results.length));
  }
}

function* piecesOf(input: string | Bytes, size: number): Generator<string | Uint8Array> {
  const whole = typeof input === 'string' ? input : toBytes(input);
  for (let at = 0; at < whole.length; at += size)
    yield typeof whole === 'string' ? whole.slice(at, at + size) : whole.subarray(at, at + size);
}

/** Gives the function that takes each piece of a file, from bytes to text to records to the importer. */
function feederOf<S extends Schema>(
  importer: Importer<S>,
  { delimiter, encoding, escapeFormulas = true }: CsvImportOptions,
): (piece: string | Uint8Array, isLast: boolean) => void {
  const decoder = new Decoder(
    encoding,
    'Pass its encoding, such as { encoding: "windows-1251" }, or save it as UTF-8.',
  );
  const finder = new DialectFinder(
    importer.matcher,
    delimiter === undefined ? undefined : checkedDelimiter(delimiter),
  );
  let reader: RecordReader | undefined;
  let start = '';

  const take = (fields: Fields): void => {
    if (typeof fields === 'string')
      return importer.push({ path: '', code: 'syntax', message: QUOTE_MESSAGES[fields] });
    if (escapeFormulas) for (let at = 0; at < fields.length; at++) fields[at] = unguard(fields[at]!);
    importer.push(fields);
  };

  return (piece, isLast) => {
    if (start.length < 4) {
      start += typeof piece === 'string' ? piece.slice(0, 4) : String.fromCharCode(...piece.subarray(0, 4));
      const kind = binaryKind(start);
      if (kind)
        throw new FileError(
          'wrong_file',
          `The file is not CSV, but ${kind}. Save it as CSV, or read a workbook with fromXlsx.`,
        );
    }
    const text =
      typeof piece !== 'string'
        ? decoder.decode(piece, false)
        : isLast
          ? decoder.decode(new Uint8Array(), true)
          : piece;
    if (reader) return reader.push(text, isLast, take);
    const dialect = finder.push(text, isLast);
    if (!dialect) return;
    const markup = /^\s*(?:(<)|\{|\[\s*[[{"])/.exec(finder.head);
    if (markup) importer.hint = ` The file looks like ${markup[1] ? 'XML or HTML' : 'JSON'}, not CSV.`;
    importer.settings = { ...importer.settings, suggestsCommas: dialect.delimiter === ';' };
    reader = new RecordReader(dialect);
    reader.push(finder.head, isLast, take);
  };
}
