export type Rows<T> = Iterable<T> | AsyncIterable<T> | ReadableStream<T>;

/**
 * How to stop a long read or write, and to follow it.
 *
 * @example
 * const options: StreamOptions = { signal, onProgress: (rows) => console.log(rows) };
 */
export interface StreamOptions {
  /** Ends the stream with the signal's reason, and closes its source. */
  signal?: AbortSignal | undefined;
  /** Gets the number of rows done so far, now and then and at the end. */
  onProgress?: ((rows: number) => void) | undefined;
}

const BATCH_SIZE = 200;
/** How long work may go on before timers, and a page's painting, get a turn. */
const TURN_MS = 30;

/** A stream that runs its generator only as it is read. The generator's signal also fires when the reader cancels. */
export function toStream<T>(
  callerSignal: AbortSignal | undefined,
  generate: (signal: AbortSignal) => AsyncGenerator<T>,
): ReadableStream<T> {
  const stopGenerator = new AbortController();
  const chunks = generate(stopGenerator.signal);
  // Fires however the stream ends, which also takes the listener off the caller's signal.
  const ended = new AbortController();
  const end = async (reason: unknown): Promise<void> => {
    ended.abort();
    stopGenerator.abort(reason);
    await chunks.return(undefined);
  };
  return new ReadableStream<T>(
    {
      start(controller) {
        const abort = (): void => {
          controller.error(callerSignal!.reason);
          end(callerSignal!.reason).catch(() => {});
        };
        if (callerSignal?.aborted) abort();
        callerSignal?.addEventListener('abort', abort, { signal: ended.signal });
      },
      async pull(controller) {
        const next = await chunks.next().catch((error: unknown) => {
          ended.abort();
          throw error;
        });
        if (ended.signal.aborted) return;
        if (!next.done) return controller.enqueue(next.value);
        ended.abort();
        controller.close();
      },
      cancel: end,
    },
    { highWaterMark: 0 },
  );
}

/** The items of any source, in small batches. It closes the source when it is left, and does not wait for one that hangs. */
export async function* batchesOf<T>(
  source: Rows<T>,
  signal?: AbortSignal,
  onProgress?: (count: number) => void,
  size = BATCH_SIZE,
): AsyncGenerator<T[]> {
  const iterator = iteratorOf(source);
  let interrupt: (() => void) | undefined;
  const onAbort = (): void => interrupt?.();
  let count = 0;
  let turnStart = Date.now();
  let isDone = false;
  let isWaiting = false;

  // Runs for each row, so it awaits only a source that is async.
  async function nextBatch(): Promise<T[]> {
    const batch: T[] = [];
    const start = Date.now();
    while (batch.length < size && !isDone) {
      signal?.throwIfAborted();
      let next = iterator.next();
      const isAsync = 'then' in next;
      if ('then' in next) {
        isWaiting = true;
        next = await unlessAborted(next);
        isWaiting = false;
      }
      if (next.done) isDone = true;
      else batch.push(next.value);
      // A slow source gets its rows out as they come, rather than when a batch is full.
      if (isAsync && Date.now() - start > TURN_MS) break;
    }
    return batch;
  }

  function unlessAborted(next: Promise<IteratorResult<T>>): Promise<IteratorResult<T>> {
    return new Promise((resolve, reject) => {
      interrupt = () => reject(signal!.reason);
      next.then(resolve, reject);
    });
  }

  signal?.addEventListener('abort', onAbort);
  try {
    while (!isDone) {
      const batch = await nextBatch();
      if (batch.length > 0) yield batch;
      count += batch.length;
      // An empty source still reports its 0.
      if (batch.length > 0 || count === 0) onProgress?.(count);
      if (Date.now() - turnStart < TURN_MS) continue;
      await new Promise((resolve) => setTimeout(resolve));
      turnStart = Date.now();
    }
  } finally {
    signal?.removeEventListener('abort', onAbort);
    const closing = Promise.resolve(isDone ? undefined : iterator.return?.()).catch(() => {});
    if (!isWaiting) await closing;
  }
}

function iteratorOf<T>(source: Rows<T>): Iterator<T> | AsyncIterator<T> {
  const candidate = Object(source) as Partial<Iterable<T> & AsyncIterable<T> & ReadableStream<T>>;
  // Not every browser can iterate a ReadableStream.
  const reader = candidate.getReader?.();
  if (reader) {
    return {
      next: () => reader.read() as Promise<IteratorResult<T>>,
      return: () => reader.cancel().then(() => ({ done: true, value: undefined })),
    };
  }
  const iterator = candidate[Symbol.asyncIterator]?.() ?? candidate[Symbol.iterator]?.();
  if (!iterator) throw new TypeError('Expected a list, an iterable, an async iterable or a stream.');
  return iterator;
}
