import type { Conventions } from '../../text/conventions.js';
import type { Model } from '../model/model.js';
import type { PlacedIssue } from '../result.js';
import { type CheckSettings, check, type Outcome, tooDeep } from './check.js';
import { compileBuilder } from './compile-builder.js';
import { Conversion } from './conversion.js';
import { ABSENT, InputNode, TooDeepError } from './input-node.js';
import { openByKind } from './kind-opener.js';
import { AsyncTrials } from './trials.js';

/** Each pass settles one more trial of every member. A getter that gives a new object each time would never settle. */
const MAX_PASSES = 32;

export interface Converted {
  readonly value: unknown;
  /** Whether nothing but blanks was given. */
  readonly isBlank: boolean;
  readonly issues: readonly PlacedIssue[];
}

export interface Settings extends CheckSettings {
  readonly conventions: Conventions;
  readonly keepsEmptyText?: boolean;
}

/** Converts and checks. Every import ends here, whatever its format. */
export function bindInput(model: Model, node: InputNode, settings: Settings & { mayWait?: false }): Outcome;
export function bindInput(model: Model, node: InputNode, settings: Settings): Outcome | Promise<Outcome>;
export function bindInput(model: Model, node: InputNode, settings: Settings): Outcome | Promise<Outcome> {
  const converted = (settings.mayWait ? convertWithTrials : convertInput)(model, node, settings);
  return converted instanceof Promise
    ? converted.then((late) => checkConverted(model, late, settings))
    : checkConverted(model, converted, settings);
}

/** As `convertInput`, but it waits for the async checks that choose between readings. */
export function convertWithTrials(
  model: Model,
  node: InputNode,
  settings: Settings,
  trials = new AsyncTrials(),
  pass = 1,
): Converted | Promise<Converted> {
  const converted = convertInput(model, node, settings, trials);
  if (!trials.isWaiting || pass === MAX_PASSES) return converted;
  return trials.settle().then(() => convertWithTrials(model, node, settings, trials, pass + 1));
}

export function checkConverted(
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
  { conventions, keepsEmptyText, scope, messages }: Settings,
  trials?: AsyncTrials,
): Converted {
  const conversion = new Conversion(openByKind, keepsEmptyText, trials, scope, messages, compileBuilder);
  return runConversion(conversion, model, node, conventions);
}

/** Converts what one control gave. That is no work in bulk, so it brings no compiler into a bundle. */
export function convertControl(
  model: Model,
  entry: unknown,
  { conventions, scope, messages }: Settings,
): Converted {
  return runConversion(
    new Conversion(openByKind, false, undefined, scope, messages),
    model,
    new InputNode(entry),
    conventions,
  );
}

function runConversion(
  conversion: Conversion,
  model: Model,
  node: InputNode,
  conventions: Conventions,
): Converted {
  try {
    const value = conversion.convert(model, node, conventions);
    return {
      value: value === ABSENT ? undefined : value,
      isBlank: conversion.filled === 0,
      issues: conversion.issues,
    };
  } catch (error) {
    if (!(error instanceof TooDeepError)) throw error;
    const { issues } = tooDeep(conversion.trail, conversion.messages);
    return { value: undefined, isBlank: false, issues };
  }
}
