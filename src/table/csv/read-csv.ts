import { type Bytes, toBytes } from '../../io/bytes.js';
import { batchesOf, type Rows, type StreamOptions } from '../../io/streams.js';
import type { Result } from '../../schema/result.js';
import type { Schema } from '../../schema/zod.js';
import { type ImportResult, importAll } from '../import/import-all.js';
import { Importer } from '../import/importer.js';
import type { TableIssue } from '../table-issue.js';
import { type CsvImportOptions, feederOf } from './feeder.js';

const STREAM_PIECE_SIZE = 2 ** 16;
const WHOLE_FILE_PIECE_SIZE = 2 ** 24;
const MAX_HELD_ROWS = 10_000;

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
): ImportResult<S> {
  return importAll(schema, options, (importer) => {
    const feeder = feederOf(importer, options);
    for (const piece of piecesOf(input, WHOLE_FILE_PIECE_SIZE)) feeder.push(piece);
    feeder.end();
  });
}

/**
 * The options of `readCsv`.
 *
 * @example
 * const options: ReadCsvOptions = { signal, onUnmapped: console.warn };
 */
export interface ReadCsvOptions extends CsvImportOptions, StreamOptions {
  onUnmapped?: (headers: string[]) => void;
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
  options: ReadCsvOptions = {},
): AsyncGenerator<Result<S, TableIssue>, void, undefined> {
  const { signal, onProgress, onUnmapped } = options;
  const ready: Result<S, TableIssue>[] = [];
  const importer = new Importer(schema, options, (result) => ready.push(result), MAX_HELD_ROWS);
  const feeder = feederOf(importer, options);
  let rowCount = 0;
  let unmappedReported = 0;

  /** Ends with `undefined`, for the end of the file. */
  async function* pieces(): AsyncGenerator<Uint8Array | string | undefined> {
    const chunks = typeof source === 'string' || ArrayBuffer.isView(source) ? [source as string] : source;
    for await (const [chunk] of batchesOf(chunks, signal, undefined, 1))
      yield* piecesOf(chunk!, STREAM_PIECE_SIZE);
    yield undefined;
  }

  for await (const piece of pieces()) {
    let tableError: Error | undefined;
    try {
      if (piece === undefined) {
        feeder.end();
        importer.end();
      } else feeder.push(piece);
    } catch (error) {
      tableError = importer.fail(error);
    }
    const { unmapped = [] } = importer;
    if (unmapped.length > unmappedReported) onUnmapped?.(unmapped.slice(unmappedReported));
    unmappedReported = unmapped.length;
    const results = ready.splice(0);
    for (const result of results) {
      signal?.throwIfAborted();
      yield result;
    }
    if (tableError) throw tableError;
    rowCount += results.length;
    if (results.length > 0) onProgress?.(rowCount);
  }
}

function* piecesOf(input: string | Bytes, size: number): Generator<string | Uint8Array> {
  const whole = typeof input === 'string' ? input : toBytes(input);
  for (let at = 0; at < whole.length; at += size)
    yield typeof whole === 'string' ? whole.slice(at, at + size) : whole.subarray(at, at + size);
}
