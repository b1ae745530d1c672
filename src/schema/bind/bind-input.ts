import type { Segment } from '../../path/segment.js';
import type { Conventions } from '../../text/conventions.js';
import type { Model } from '../model/model.js';
import type { PlacedIssue } from '../result.js';
import { check, type Outcome, overLimit } from './check.js';
import { Conversion } from './conversion.js';
import { ABSENT, type InputNode, MAX_BOUND_DEPTH, TooDeepError } from './input-node.js';
import { AsyncTrials } from './trials.js';

/** Each pass settles one more trial of every member. A getter that gives a new object each time would never settle. */
const MAX_PASSES = 32;

interface Converted {
  readonly value: unknown;
  readonly issues: readonly PlacedIssue[];
}

interface Settings {
  readonly conventions: Conventions;
  readonly keepsEmptyText?: boolean;
  readonly mayWait?: boolean;
  /** Where the value is, if it is part of a larger one. */
  readonly scope?: readonly Segment[];
}

/** Converts and checks. Every import ends here, whatever its format. */
export function bindInput(model: Model, node: InputNode, settings: Settings & { mayWait?: false }): Outcome;
export function bindInput(model: Model, node: InputNode, settings: Settings): Outcome | Promise<Outcome>;
export function bindInput(model: Model, node: InputNode, settings: Settings): Outcome | Promise<Outcome> {
  if (settings.mayWait) return bindWithTrials(model, node, settings, new AsyncTrials());
  return checkConverted(model, convertInput(model, node, settings), settings);
}

function bindWithTrials(
  model: Model,
  node: InputNode,
  settings: Settings,
  trials: AsyncTrials,
  pass = 1,
): Outcome | Promise<Outcome> {
  const converted = convertInput(model, node, settings, trials);
  if (!trials.isWaiting || pass === MAX_PASSES) return checkConverted(model, converted, settings);
  return trials.settle().then(() => bindWithTrials(model, node, settings, trials, pass + 1));
}

function checkConverted(
  model: Model,
  { value, issues }: Converted,
  settings: Settings,
): Outcome | Promise<Outcome> {
  if (issues.length > 0 && issues[0]!.code === 'limit') return { input: {}, data: undefined, issues };
  return check(model.schema, value, issues, settings);
}

export function convertInput(
  model: Model,
  node: InputNode,
  { conventions, keepsEmptyText, scope }: Settings,
  trials?: AsyncTrials,
): Converted {
  const conversion = new Conversion(keepsEmptyText, trials, scope);
  try {
    const value = conversion.convert(model, node, conventions);
    return { value: value === ABSENT ? undefined : value, issues: conversion.issues };
  } catch (error) {
    if (!(error instanceof TooDeepError)) throw error;
    const { issues } = overLimit(
      `The data is nested more than ${MAX_BOUND_DEPTH} levels deep.`,
      conversion.trail.slice(0, 1),
    );
    return { value: undefined, issues };
  }
}
