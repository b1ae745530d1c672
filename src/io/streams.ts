export type Rows<T> = Iterable<T> | AsyncIterable<T> | ReadableStream<T>;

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
  outer: AbortSignal | undefined,
  generate: (signal: AbortSignal) => AsyncGenerator<T>,
): ReadableStream<T> {
  const stop = new AbortController();
  const chunks = generate(stop.signal);
  const done = new AbortController();
  const end = async (reason: unknown): Promise<void> => {
    done.abort();
    stop.abort(reason);
    await chunks.return(undefined);
  };
  return new ReadableStream<T>(
    {
      start(controller) {
        const abort = (): void => {
          controller.error(outer!.reason);
          end(outer!.reason).catch(() => {});
        };
        if (outer?.aborted) abort();
        outer?.addEventListener('abort', abort, { signal: done.signal });
      },
      async pull(controller) {
        const next = await chunks.next().catch((error: unknown) => {
          done.abort();
          throw error;
        });
        if (done.signal.aborted) return;
        if (!next.done) return controller.enqueue(next.value);
        done.abort();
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
  let [count, turn, isDone, isWaiting] = [0, Date.now(), false, false];
  signal?.addEventListener('abort', onAbort);
  try {
    while (!isDone) {
      const batch: T[] = [];
      // A slow source gets its rows out as they come, rather than when a batch is full.
      for (const start = Date.now(); batch.length < size && !isDone; ) {
        signal?.throwIfAborted();
        let next = iterator.next();
        const isAsync = 'then' in next;
        if ('then' in next) {
          isWaiting = true;
          next = await new Promise<IteratorResult<T>>((resolve, reject) => {
            interrupt = () => reject(signal!.reason);
            (next as Promise<IteratorResult<T>>).then(resolve, reject);
          });
          isWaiting = false;
        }
        if (next.done) isDone = true;
        else batch.push(next.value);
        if (isAsync && Date.now() - start > TURN_MS) break;
      }
      if (batch.length > 0) yield batch;
      if (batch.length > 0 || count === 0) onProgress?.((count += batch.length));
      if (Date.now() - turn < TURN_MS) continue;
      await new Promise((resolve) => setTimeout(resolve));
      turn = Date.now();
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
