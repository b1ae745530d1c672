import { getOrAdd } from '../../basics/get-or-add.js';
import type { Model } from '../model/model.js';
import { runRaw } from '../run.js';
import { AsyncSchemaError, type Payload, type Schema } from '../zod.js';

/** How a run on trial went. One that `threw` did so at once, and one that was `rejected` did so later. */
export interface Trial {
  readonly status: 'passed' | 'failed' | 'threw' | 'rejected' | 'pending';
  readonly value?: unknown;
}

/** What names a trial from one pass of a conversion to the next, although the value on trial is made anew. */
export interface TrialKey {
  readonly model: Model;
  readonly source: unknown;
  readonly step: string;
}

const PENDING: Trial = { status: 'pending' };

/** Runs a schema on trial, where nothing can be waited for. */
export function tryNow(schema: Schema, value: unknown): Trial {
  const trial = start(schema, value, { mayWait: false });
  return trial instanceof Promise ? PENDING : trial;
}

/** Whether to go on with the value. If the answer is out, or the check broke down, the run that counts will say so. */
export function mayPass({ status }: Trial): boolean {
  return status !== 'failed' && status !== 'threw';
}

/** The trials of an async `bind`. A conversion cannot wait, so it is done again once their answers are in. */
export class AsyncTrials {
  readonly #known = new Map<Model, Map<unknown, Map<string, Trial>>>();
  private waiting: Promise<unknown>[] = [];

  get isWaiting(): boolean {
    return this.waiting.length > 0;
  }

  run(schema: Schema, value: unknown, { model, source, step }: TrialKey): Trial {
    const bySource = getOrAdd(this.#known, model, () => new Map<unknown, Map<string, Trial>>());
    const byStep = getOrAdd(bySource, source, () => new Map<string, Trial>());
    return getOrAdd(byStep, step, () => {
      const trial = start(schema, value, { mayWait: true });
      if (!(trial instanceof Promise)) return trial;
      this.waiting.push(trial.then((late) => byStep.set(step, late)));
      return PENDING;
    });
  }

  async settle(): Promise<void> {
    const { waiting } = this;
    this.waiting = [];
    await Promise.all(waiting);
  }
}

/** A promise from here never rejects, so it is safe to drop. */
function start(schema: Schema, value: unknown, { mayWait }: { mayWait: boolean }): Trial | Promise<Trial> {
  try {
    const payload = runRaw(schema, value, mayWait);
    return payload instanceof Promise
      ? payload.then(trialOf, () => ({ status: 'rejected' }))
      : trialOf(payload);
  } catch (error) {
    return error instanceof AsyncSchemaError ? PENDING : { status: 'threw' };
  }
}

function trialOf({ value, issues }: Payload): Trial {
  return { status: issues.length === 0 ? 'passed' : 'failed', value };
}
