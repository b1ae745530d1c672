// The one rule for long work: it is cut into small steps, and between two of them the event loop gets a turn when one is due.

/** How long work may go on before timers, other requests and a page's painting get a turn. */
export const TURN_MS = 30;
/** About how many cells make one step. A row without any counts as one. */
export const CELLS_PER_STEP = 5000;

/** Long work, which pauses after each step. */
export type Steps<T> = Generator<undefined, T, undefined>;

/** Is called between steps. It gives a promise if a turn is due, and throws once the work is aborted. */
export type Pace = () => Promise<void> | undefined;

export function paceOf(signal: Pick<AbortSignal, 'throwIfAborted'> | undefined): Pace {
  let start = Date.now();
  return () => {
    signal?.throwIfAborted();
    if (Math.abs(Date.now() - start) < TURN_MS) return undefined;
    return new Promise<void>(afterTurn).then(() => {
      start = Date.now();
      signal?.throwIfAborted();
    });
  };
}

export async function finish<T>(steps: Steps<T>, signal?: AbortSignal): Promise<T> {
  const pace = paceOf(signal);
  for (;;) {
    await pace();
    const step = steps.next();
    if (step.done) return step.value;
  }
}

/** For a function that gives no promise, and so no turn. */
export function finishAtOnce<T>(steps: Steps<T>): T {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

/** A timer is the last resort: in a background tab it waits for a second, or for a minute. */
function afterTurn(resume: () => void): void {
  const { setImmediate } = globalThis as { setImmediate?: (callback: () => void) => unknown };
  if (setImmediate) setImmediate(resume);
  else if (typeof MessageChannel === 'function') afterMessage(resume);
  else setTimeout(resume);
}

function afterMessage(resume: () => void): void {
  const { port1, port2 } = new MessageChannel();
  port1.addEventListener('message', () => {
    port1.close();
    resume();
  });
  port1.start();
  port2.postMessage(0);
}
