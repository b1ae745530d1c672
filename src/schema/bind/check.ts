import { pathText } from '../../path/path-text.js';
import type { Segment } from '../../path/segment.js';
import { REQUIRED, ValueIssue } from '../../text/value-issue.js';
import { modelOf } from '../model/model-of.js';
import { readData } from '../model/read-data.js';
import type { Issue, PlacedIssue, Result } from '../result.js';
import { type Parsed, runnerOf } from '../run.js';
import { type IssueFacts, type Messages, type MessagesOption, messageOf } from '../wording.js';
import type { RawIssue, Schema, ZodIssue } from '../zod.js';
import { MAX_BOUND_DEPTH } from './input-node.js';
import { describeIssue, describeValueIssue } from './messages.js';
import { issuesOfNearestArm, type OpenTag, type Subject } from './nearest-arm.js';

/** How a value came through its schema. */
export interface Outcome {
  readonly input: unknown;
  readonly data: unknown;
  readonly issues: readonly PlacedIssue[];
}

export interface CheckSettings extends MessagesOption {
  readonly mayWait?: boolean;
  /** Where the value is, if it is part of a larger one. */
  readonly scope?: readonly Segment[];
  readonly isForm?: boolean;
  readonly preferredAt?: Subject['preferredAt'];
}

/** Runs the schema on a value. `known` are the issues of its conversion, which zod would only repeat. */
export function check(
  schema: Schema,
  input: unknown,
  known: readonly PlacedIssue[],
  settings: CheckSettings & { mayWait: false },
): Outcome;
export function check(
  schema: Schema,
  input: unknown,
  known: readonly PlacedIssue[],
  settings: CheckSettings,
): Outcome | Promise<Outcome>;
export function check(
  schema: Schema,
  input: unknown,
  known: readonly PlacedIssue[],
  settings: CheckSettings,
): Outcome | Promise<Outcome> {
  return checkerOf(schema, settings)(input, known);
}

/** `check`, prepared once for many values. */
export function checkerOf(
  schema: Schema,
  settings: CheckSettings,
): (input: unknown, known: readonly PlacedIssue[]) => Outcome | Promise<Outcome> {
  const { mayWait = false, scope, isForm, preferredAt, messages } = settings;
  const error = (issue: RawIssue): string => describeIssue(issue, messages);
  const run = runnerOf(schema, { error, mayWait, scope, isForm, preferredAt });
  return (input, known) => {
    const parsed = run(input);
    if (parsed instanceof Promise)
      return parsed.then((late) => outcomeOf(schema, late, input, known, settings));
    return outcomeOf(schema, parsed, input, known, settings);
  };
}

function outcomeOf(
  schema: Schema,
  { value: data, issues: zodIssues }: Parsed,
  input: unknown,
  known: readonly PlacedIssue[],
  settings: CheckSettings,
): Outcome {
  if (zodIssues.length === 0) return { input, data, issues: known };
  const subject = { model: modelOf(schema), input, preferredAt: settings.preferredAt };
  const found = zodIssues.flatMap((outer) => issuesOfNearestArm(outer, [], subject));
  const refused = new Set(known.map(({ path }) => pathText(path)));
  const faulted = new Set(
    found.filter(({ code }) => code !== 'open tag').map(({ path }) => pathText(path as Segment[])),
  );
  const said = new Set<string>();
  const issues = [...known];
  for (const issue of found) {
    const place = pathText(issue.path as Segment[]);
    if (refused.has(place) || (issue.code === 'open tag' && faulted.has(place))) continue;
    const placed = issue.code === 'open tag' ? issueOfTag(issue, input, settings) : issueOf(issue, input);
    // Both sides of an intersection may find the same.
    const gist = JSON.stringify([place, placed.code, placed.code === 'required' || placed.message]);
    if (!said.has(gist)) issues.push(placed);
    said.add(gist);
  }
  return { input, data, issues };
}

function issueOf(issue: ZodIssue, input: unknown): PlacedIssue {
  const path = issue.path as Segment[];
  const isMissing = /^invalid_(type|value|union)$/.test(issue.code) && readData(input, path) == null;
  return { path, code: isMissing ? 'required' : issue.code, message: issue.message, origin: -1 };
}

function issueOfTag(
  { path, model }: OpenTag,
  input: unknown,
  { scope = [], messages }: CheckSettings,
): PlacedIssue {
  const tag = readData(input, path);
  const wrong = { code: 'invalid_value', values: model.options, input: tag } as RawIssue;
  const issue = tag == null ? REQUIRED : new ValueIssue('invalid_value', describeIssue(wrong));
  const message = describeValueIssue(issue, model, tag, [...scope, ...path], messages);
  return { path, code: issue.code, message, origin: -1 };
}

export function toPublicIssue({ path, code, message }: PlacedIssue): Issue {
  return { path: pathText(path), code, message };
}

export function resultOf<S extends Schema, I extends Issue>(
  { input, data, issues }: Outcome,
  toIssue: (issue: PlacedIssue) => I,
): Result<S, I> {
  return (
    issues.length === 0
      ? { success: true, data }
      : { success: false, issues: issues.map(toIssue), partial: input }
  ) as Result<S, I>;
}

export function resultWhenReady<S extends Schema>(
  outcome: Outcome | Promise<Outcome>,
  isAsync: boolean,
): Result<S> | Promise<Result<S>> {
  return isAsync
    ? Promise.resolve(outcome).then((late) => resultOf<S, Issue>(late, toPublicIssue))
    : resultOf<S, Issue>(outcome as Outcome, toPublicIssue);
}

/** An issue that no schema has a say in. */
export function ownIssue(
  facts: IssueFacts,
  messages: Messages | undefined,
  path: readonly Segment[] = [],
): PlacedIssue {
  return { path, code: facts.code, message: messageOf(messages, facts), origin: -1 };
}

export function overLimit(
  message: string,
  messages: Messages | undefined,
  path: readonly Segment[] = [],
): Outcome {
  return { input: {}, data: undefined, issues: [ownIssue({ code: 'limit', message }, messages, path)] };
}

/** `trail` is where a conversion stood when it threw a `TooDeepError`. */
export function tooDeep(trail: readonly Segment[], messages: Messages | undefined): Outcome {
  return overLimit(
    `The data is nested more than ${MAX_BOUND_DEPTH} levels deep.`,
    messages,
    trail.slice(0, 1),
  );
}
