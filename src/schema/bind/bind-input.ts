import type { Conventions } from '../../text/conventions.js';
import type { Model } from '../model/model.js';
import type { PlacedIssue } from '../result.js';
import { check, type Outcome, overLimit } from './check.js';
import { Conversion } from './conversion.js';
import { ABSENT, type InputNode, MAX_BOUND_DEPTH, TooDeepError } from './input-node.js';

interface Settings {
  readonly conventions: Conventions;
  readonly keepsEmptyText?: boolean;
  readonly mayWait?: boolean;
}

/** Converts and checks. Every import ends here, whatever its format. */
export function bindInput(model: Model, node: InputNode, settings: Settings & { mayWait?: false }): Outcome;
export function bindInput(model: Model, node: InputNode, settings: Settings): Outcome | Promise<Outcome>;
export function bindInput(model: Model, node: InputNode, settings: Settings): Outcome | Promise<Outcome> {
  const { value, issues } = convertInput(model, node, settings);
  if (issues[0]?.code === 'limit') return { input: {}, data: undefined, issues };
  return check(model.schema, value, issues, settings);
}

export function convertInput(
  model: Model,
  node: InputNode,
  { conventions, keepsEmptyText }: Settings,
): { value: unknown; issues: readonly PlacedIssue[] } {
  const conversion = new Conversion(keepsEmptyText);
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
