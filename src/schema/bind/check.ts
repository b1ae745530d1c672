import { pathText } from '../../path/path-text.js';
import type { Segment } from '../../path/segment.js';
import { readPath } from '../../resolver/read.js';
import type { Issue, PlacedIssue, Result } from '../result.js';
import { type Parsed, run } from '../run.js';
import type { Schema } from '../zod.js';
import { describeIssue } from './messages.js';
import { issuesOfNearestArm } from './nearest-arm.js';

/** How a value came through its schema. */
export interface Outcome {
  readonly input: unknown;
  readonly data: unknown;
  readonly issues: readonly PlacedIssue[];
}

/** Runs the schema on a value. `known` are the issues of its conversion, which zod would only repeat. */
export function check(
  schema: Schema,
  input: unknown,
  known: readonly PlacedIssue[],
  timing: { mayWait: false; scope?: readonly Segment[] },
): Outcome;
export function check(
  schema: Schema,
  input: unknown,
  known: readonly PlacedIssue[],
  timing: { mayWait?: boolean; scope?: readonly Segment[]; isForm?: boolean },
): Outcome | Promise<Outcome>;
export function check(
  schema: Schema,
  input: unknown,
  known: readonly PlacedIssue[],
  { mayWait = false, scope, isForm }: { mayWait?: boolean; scope?: readonly Segment[]; isForm?: boolean },
): Outcome | Promise<Outcome> {
  const parsed = run(schema, input, { error: describeIssue, mayWait, scope, isForm });
  return parsed instanceof Promise
    ? parsed.then((late) => outcomeOf(late, input, known))
    : outcomeOf(parsed, input, known);
}

function outcomeOf(
  { value: data, issues: zodIssues }: Parsed,
  input: unknown,
  known: readonly PlacedIssue[],
): Outcome {
  if (zodIssues.length === 0) return { input, data, issues: known };
  const refused = new Set(known.map(({ path }) => pathText(path)));
  const issues = [...known];
  for (const issue of zodIssues.flatMap((outer) => issuesOfNearestArm(outer, []))) {
    const path = issue.path as Segment[];
    if (refused.has(pathText(path))) continue;
    const isMissing = /^invalid_(type|value|union)$/.test(issue.code) && readPath(input, path) == null;
    issues.push({ path, code: isMissing ? 'required' : issue.code, message: issue.message, origin: -1 });
  }
  return { input, data, issues };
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

export function overLimit(message: string, path: readonly Segment[] = []): Outcome {
  return { input: {}, data: undefined, issues: [{ path, code: 'limit', message, origin: -1 }] };
}
