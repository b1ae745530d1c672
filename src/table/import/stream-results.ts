import type { StreamOptions } from '../../io/streams.js';
import type { Result } from '../../schema/result.js';
import type { Schema } from '../../schema/zod.js';
import type { TableIssue } from '../table-issue.js';
import { Importer } from './importer.js';
import type { ImportOptions } from './options.js';

const MAX_HELD_ROWS = 10_000;

export interface StreamImportOptions extends ImportOptions, StreamOptions {
  /** Gets the headers that went to no path, as they are found. */
  onUnmapped?: ((headers: string[]) => void) | undefined;
}

/**
 * Gives a result for each row of a sheet, as it is read. `feed` pushes the rows to the importer, and yields whenever
 * it has pushed some. What it throws as a `FileError` is thrown as a `TableError`, after the rows before it.
 */
export async function* streamResults<S extends Schema>(
  schema: S,
  options: StreamImportOptions,
  feed: (importer: Importer<S>) => AsyncIterable<unknown> | Iterable<unknown>,
): AsyncGenerator<Result<S, TableIssue>, void, undefined> {
  const { signal, onProgress, onUnmapped } = options;
  const ready: Result<S, TableIssue>[] = [];
  const importer = new Importer(schema, options, (result) => ready.push(result), MAX_HELD_ROWS);
  let tableError: Error | undefined;
  let rowCount = 0;
  let unmappedReported = 0;

  async function* pauses(): AsyncGenerator<unknown> {
    try {
      yield* feed(importer);
      importer.end();
    } catch (error) {
      tableError = importer.fail(error);
    }
    yield;
  }

  for await (const _ of pauses()) {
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
