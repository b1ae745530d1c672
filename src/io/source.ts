import { type Pace, paceOf, TURN_MS } from './turns.js';

export type Rows<T> = Iterable<T> | AsyncIterable<T> | ReadableStream<T>;

/** Rows or chunks to read. Whoever makes one closes it, and so does the signal, whether or not it is being read. */
export class Source<T> {
  readonly pace: Pace;
  /** Whether its reader has gone away, and wants neither more of it nor an error. */
  isLeft = false;
  /** Why it was closed, once it is. An `AbortController` would take as long to make as a hundred rows to write. */
  private stop: { reason: unknown } | undefined;
  private iterator: Iterator<T> | AsyncIterator<T> | undefined;
  /** While an item is awaited, what ends the wait. */
  private interrupt: ((reason: unknown) => void) | undefined;
  private isDone = false;
  private closing: Promise<void> | undefined;
  private readonly onAbort = (): void => void this.close(this.signal!.reason);

  constructor(
    private readonly rows: Rows<T>,
    private readonly signal: AbortSignal | undefined,
  ) {
    this.pace = paceOf({ throwIfAborted: () => this.throwIfClosed() });
    if (signal?.aborted) this.onAbort();
    else signal?.addEventListener('abort', this.onAbort);
  }

  /** The items, in batches. Once the source is closed, it throws the reason. */
  async *batches(size: number, onProgress?: (count: number) => void): AsyncGenerator<T[]> {
    let count = 0;
    while (!this.isDone) {
      const batch = await this.nextBatch(size);
      if (batch.length > 0) yield batch;
      count += batch.length;
      // An empty source still reports its 0.
      if (batch.length > 0 || count === 0) onProgress?.(count);
      if (!this.isDone) await this.pace();
    }
  }

  /** It never fails, and does not wait for a source that hangs. */
  close(reason?: unknown): Promise<void> {
    this.closing ??= this.release(reason).catch(() => {});
    return this.closing;
  }

  // Runs for each row, so it awaits only a source that is async.
  private async nextBatch(size: number): Promise<T[]> {
    const batch: T[] = [];
    const start = Date.now();
    while (batch.length < size && !this.isDone) {
      this.throwIfClosed();
      this.iterator ??= iteratorOf(this.rows);
      let next = this.iterator.next();
      const isAsync = 'then' in next;
      if ('then' in next) {
        next = await this.unlessClosed(next);
        this.interrupt = undefined;
      }
      if (next.done) this.isDone = true;
      else batch.push(next.value);
      // A slow source gets its rows out as they come, rather than when a batch is full.
      if (isAsync && Date.now() - start > TURN_MS) break;
    }
    return batch;
  }

  private throwIfClosed(): void {
    if (this.stop) throw this.stop.reason;
  }

  private unlessClosed(next: Promise<IteratorResult<T>>): Promise<IteratorResult<T>> {
    return new Promise((resolve, reject) => {
      this.interrupt = reject;
      next.then(resolve, reject);
      // The source itself may have fired the signal.
      this.throwIfClosed();
    });
  }

  private async release(reason: unknown): Promise<void> {
    this.signal?.removeEventListener('abort', this.onAbort);
    this.stop = { reason };
    // A generator cannot be closed from within, which is where the signal may have been fired.
    await Promise.resolve();
    this.interrupt?.(reason);
    if (this.isDone) return;
    const returned = Promise.resolve((this.iterator ?? iteratorOf(this.rows)).return?.()).catch(() => {});
    if (!this.interrupt) await returned;
    destroyNodeStream(this.rows);
  }
}

/** Makes a generator close its source as soon as it is left. By itself it would not before its first read, nor while it waits. */
export function closingWhenLeft<G extends AsyncGenerator>(generator: G, source: Source<unknown>): G {
  for (const method of ['return', 'throw'] as const) {
    const leave = generator[method].bind(generator);
    generator[method] = (value: unknown) => {
      source.isLeft = true;
      const closing = source.close();
      return leave(value).finally(() => closing);
    };
  }
  return generator;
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

/**
 * The iterator of a Node stream closes it only between two reads. A request that a server has received is spared,
 * since destroying it would cut the connection on which the answer is due.
 */
function destroyNodeStream(source: object): void {
  const stream = source as { pipe?: unknown; method?: unknown; destroy?: () => void };
  if (stream.pipe && !stream.method) stream.destroy?.();
}
