import { type Bytes, piecesOf } from '../../io/bytes.js';
import { type Rows, Source } from '../../io/source.js';
import { finishAtOnce } from '../../io/turns.js';
import type { Result } from '../../schema/result.js';
import type { Schema } from '../../schema/zod.js';
import { type ImportResult, importAll } from '../import/import-all.js';
import { type StreamImportOptions, streamResults } from '../import/stream-results.js';
import type { TableIssue } from '../table-issue.js';
import { type CsvImportOptions, feederOf, sinkOf } from './feeder.js';

const STREAM_PIECE_SIZE = 2 ** 16;
const WHOLE_FILE_PIECE_SIZE = 2 ** 24;

/**
 * Reads CSV into typed rows. A bad row is left out and reported; what is wrong with the whole file is reported once.
 *
 * @example
 * fromCsv('Id;Customer Name\n7;Ada', z.object({ id: z.int(), customer: z.object({ name: z.string() }) }));
 * // { rows: [{ id: 7, customer: { name: 'Ada' } }], issues: [], unmapped: [] }
 *
 * @throws {PathError} `missing` if `columns` names a path that the schema does not have.
 * @throws {TypeError} If the input is not the contents of a file.
 * @throws {RangeError} For an option that is not valid, such as an unknown locale.
 * @see `docs/importing.md`
 */
export function fromCsv<S extends Schema>(
  input: string | Bytes,
  schema: S,
  options: CsvImportOptions = {},
): ImportResult<S> {
  const steps = importAll(schema, options, function* (importer) {
    const feeder = feederOf(sinkOf(importer), options);
    for (const piece of piecesOf(input, WHOLE_FILE_PIECE_SIZE)) {
      feeder.push(piece);
      yield;
    }
    feeder.end();
  });
  return finishAtOnce(steps);
}

/**
 * The options of `readCsv`.
 *
 * @example
 * const options: ReadCsvOptions = { signal, onUnmapped: console.warn };
 *
 * @see `docs/importing.md`
 */
export interface ReadCsvOptions extends CsvImportOptions, StreamImportOptions {}

/**
 * Reads CSV as it arrives, and gives a result for each row, as `bind` does.
 *
 * @example
 * for await (const row of readCsv(file.stream(), Order)) if (row.success) await save(row.data);
 *
 * @throws {TableError} With `issues`, for what is wrong with the whole file, such as a required column that is absent.
 * @throws {PathError} `missing` if `columns` names a path that the schema does not have.
 * @throws {RangeError} For an option that is not valid, such as an unknown locale.
 * @see `docs/importing.md`
 */
export function readCsv<S extends Schema>(
  source: Rows<Uint8Array | string>,
  schema: S,
  options: ReadCsvOptions = {},
): AsyncGenerator<Result<S, TableIssue>, void, undefined> {
  const isWhole = typeof source === 'string' || ArrayBuffer.isView(source);
  const chunks = new Source(isWhole ? [source as string] : source, options.signal);
  return streamResults(schema, options, chunks, async function* (importer) {
    const feeder = feederOf(sinkOf(importer), options);
    for await (const [chunk] of chunks.batches(1)) {
      for (const piece of piecesOf(chunk!, STREAM_PIECE_SIZE)) {
        feeder.push(piece);
        yield;
      }
    }
    feeder.end();
  });
}
