import type { Conventions } from '../../text/conventions.js';
import type { Model } from '../model/model.js';
import type { Problem } from '../result.js';
import { check, type Outcome, overLimit } from './check.js';
import { Conversion } from './conversion.js';
import { ABSENT, type Given, MAX_BOUND_DEPTH, TooDeep } from './given.js';

interface Settings {
  readonly conventions: Conventions;
  readonly keepsEmptyText?: boolean;
  readonly mayWait?: boolean;
}

/** Converts and checks. Every import ends here, whatever its format. */
export function bindGiven(model: Model, given: Given, settings: Settings & { mayWait?: false }): Outcome;
export function bindGiven(model: Model, given: Given, settings: Settings): Outcome | Promise<Outcome>;
export function bindGiven(model: Model, given: Given, settings: Settings): Outcome | Promise<Outcome> {
  const { value, problems } = convertGiven(model, given, settings);
  if (problems[0]?.code === 'limit') return { input: {}, data: undefined, problems };
  return check(model.schema, value, problems, settings.mayWait === true);
}

export function convertGiven(
  model: Model,
  given: Given,
  { conventions, keepsEmptyText }: Settings,
): { value: unknown; problems: readonly Problem[] } {
  const conversion = new Conversion(keepsEmptyText);
  try {
    const value = conversion.convert(model, given, conventions);
    return { value: value === ABSENT ? undefined : value, problems: conversion.problems };
  } catch (error) {
    if (!(error instanceof TooDeep)) throw error;
    const { problems } = overLimit(
      `The data is nested more than ${MAX_BOUND_DEPTH} levels deep.`,
      conversion.trail.slice(0, 1),
    );
    return { value: undefined, problems };
  }
}
