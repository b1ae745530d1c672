import { closingWhenLeft, type Source } from '../../io/source.js';
import type { StreamOptions } from '../../io/streams.js';
import { paceOf } from '../../io/turns.js';
import type { Result } from '../../schema/result.js';
import type { Schema } from '../../schema/zod.js';
import type { TableIssue } from '../table-issue.js';
import { type Importer, importerOf } from './importer.js';
import type { ImportOptions } from './options.js';

const MAX_HELD_ROWS = 10_000;

export interface StreamImportOptions extends ImportOptions, StreamOptions {
  /** Gets the headers that went to no path, as they are found. */
  onUnmapped?: ((headers: string[]) => void) | undefined;
}

type Feed = (importer: Importer) => AsyncIterable<unknown> | Iterable<unknown>;

/**
 * Gives a result for each row of a sheet, as it is read. `feed` pushes the rows to the importer, and yields after
 * each step. What it throws as a `FileError` is thrown as a `TableError`, after the rows before it.
 */
export function streamResults<S extends Schema>(
  schema: S,
  options: StreamImportOptions,
  source: Source<unknown> | undefined,
  feed: Feed,
): AsyncGenerator<Result<S, TableIssue>, void, undefined> {
  const results = resultsOf(schema, options, source, feed);
  return source ? closingWhenLeft(results, source) : results;
}

async function* resultsOf<S extends Schema>(
  schema: S,
  options: StreamImportOptions,
  source: Source<unknown> | undefined,
  feed: Feed,
): AsyncGenerator<Result<S, TableIssue>, void, undefined> {
  const { signal, onProgress, onUnmapped } = options;
  const ready: Result<S, TableIssue>[] = [];
  const pace = paceOf(signal);
  let tableError: Error | undefined;
  let isOver = false;
  let rowCount = 0;
  let unmappedReported = 0;

  async function* pauses(importer: Importer): AsyncGenerator<unknown> {
    try {
      await pace();
      for await (const _ of feed(importer)) {
        yield* importer.catchUp();
        yield;
      }
      yield* importer.end();
    } catch (error) {
      if (source?.isLeft) return;
      tableError = yield* importer.fail(error);
    }
    isOver = true;
    yield;
  }

  try {
    const importer = importerOf(schema, options, (result) => ready.push(result), MAX_HELD_ROWS);
    for await (const _ of pauses(importer)) {
      const unmapped = importer.unmapped();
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
      if (!isOver) await pace();
    }
  } finally {
    await source?.close();
  }
}
