import { getOrAdd } from '../../basics/get-or-add.js';
import type { Outcome } from '../../schema/bind/check.js';
import { isAsyncFunction, schemasIn } from '../../schema/user-code.js';
import { defOf, type Schema } from '../../schema/zod.js';

type Timing = 'at once' | 'async' | 'unknown';

/** Tells which checks are async before they run, from how they are declared and from what they did before. */
export class AsyncScopes {
  readonly #timings = new Map<Schema, Timing>();

  mayBeAsync(schema: Schema): boolean {
    return this.#timingOf(schema) !== 'at once';
  }

  learn(schema: Schema, outcome: Outcome | Promise<Outcome>): void {
    if (outcome instanceof Promise) {
      this.#timings.set(schema, 'async');
      return;
    }
    // zod skips a refinement of a value that is missing or of another type.
    const haveAllRun = outcome.issues.every(({ code }) => code === 'custom');
    if (haveAllRun && this.#timingOf(schema) === 'unknown') this.#timings.set(schema, 'at once');
  }

  #timingOf(schema: Schema): Timing {
    return getOrAdd(this.#timings, schema, () => declaredTiming(schema));
  }
}

function declaredTiming(root: Schema): Timing {
  let timing: Timing = 'at once';
  for (const schema of schemasIn(root)) {
    const { check, fn, transform } = defOf(schema);
    if (isAsyncFunction(fn) || isAsyncFunction(transform)) return 'async';
    // `superRefine` and `check` do not show their function.
    if (check === 'custom' && !fn) timing = 'unknown';
  }
  return timing;
}
