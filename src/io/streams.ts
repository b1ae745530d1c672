import { type Rows, Source } from './source.js';

/**
 * How to stop a long read or write, and to follow it.
 *
 * @example
 * const options: StreamOptions = { signal, onProgress: (rows) => console.log(rows) };
 *
 * @see `docs/tables.md`
 */
export interface StreamOptions {
  /** Ends the stream with the signal's reason, and closes its source. */
  signal?: AbortSignal | undefined;
  /** Gets the number of rows done so far, now and then and at the end. */
  onProgress?: ((rows: number) => void) | undefined;
}

/** A stream that runs its generator only as it is read. However it ends, the rows are closed. */
export function toStream<Row, T>(
  rows: Rows<Row>,
  signal: AbortSignal | undefined,
  generate: (source: Source<Row>) => AsyncGenerator<T>,
): ReadableStream<T> {
  const source = new Source(rows, signal);
  const chunks = generate(source);
  let isEnded = false;
  let abort: () => void;
  const end = async (reason?: unknown): Promise<void> => {
    isEnded = true;
    signal?.removeEventListener('abort', abort);
    await source.close(reason);
    await chunks.return(undefined);
  };
  return new ReadableStream<T>(
    {
      start(controller) {
        abort = () => {
          controller.error(signal!.reason);
          end(signal!.reason).catch(() => {});
        };
        if (signal?.aborted) abort();
        else signal?.addEventListener('abort', abort);
      },
      async pull(controller) {
        const next = await chunks.next().catch(async (error: unknown) => {
          await end(error);
          throw error;
        });
        if (isEnded) return;
        if (!next.done) return controller.enqueue(next.value);
        controller.close();
        await end();
      },
      cancel: end,
    },
    { highWaterMark: 0 },
  );
}
