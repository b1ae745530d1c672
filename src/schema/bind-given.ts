import { check, type Outcome, overLimit } from './check.js';
import type { Conventions } from './conventions.js';
import { Conversion } from './conversion.js';
import { ABSENT, type Given, MAX_BOUND_DEPTH, TooDeep } from './given.js';
import type { Model } from './model.js';

interface Settings {
  readonly conventions: Conventions;
  readonly keepsEmptyText?: boolean;
  readonly mayWait?: boolean;
}

/** Converts and checks. Every import ends here, whatever its format. */
export function bindGiven(model: Model, given: Given, settings: Settings & { mayWait?: false }): Outcome;
export function bindGiven(model: Model, given: Given, settings: Settings): Outcome | Promise<Outcome>;
export function bindGiven(
  model: Model,
  given: Given,
  { conventions, keepsEmptyText, mayWait = false }: Settings,
): Outcome | Promise<Outcome> {
  const conversion = new Conversion(keepsEmptyText);
  let value: unknown;
  try {
    value = conversion.convert(model, given, conventions);
  } catch (error) {
    if (!(error instanceof TooDeep)) throw error;
    return overLimit(
      `The data is nested more than ${MAX_BOUND_DEPTH} levels deep.`,
      conversion.trail.slice(0, 1),
    );
  }
  return check(model.schema, value === ABSENT ? undefined : value, conversion.problems, mayWait);
}
