import type { $ZodIssue } from 'zod/v4/core';
import { pathText } from '../../path/path-text.js';
import type { Segment } from '../../path/segment.js';
import { readPath } from '../../resolver/read.js';
import type { Issue, PlacedIssue, Result } from '../result.js';
import { type Parsed, run, type Schema } from '../zod.js';
import { describeIssue } from './messages.js';

/** How a value came through its schema. */
export interface Outcome {
  readonly input: unknown;
  readonly data: unknown;
  readonly issues: readonly PlacedIssue[];
}

/** Runs the schema on a value. `known` are the issues of its conversion, which zod would only repeat. */
export function check(schema: Schema, input: unknown, known: readonly PlacedIssue[], mayWait: false): Outcome;
export function check(
  schema: Schema,
  input: unknown,
  known: readonly PlacedIssue[],
  mayWait: boolean,
): Outcome | Promise<Outcome>;
export function check(
  schema: Schema,
  input: unknown,
  known: readonly PlacedIssue[],
  mayWait: boolean,
): Outcome | Promise<Outcome> {
  const parsed = run(schema, input, describeIssue, mayWait);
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
  for (const issue of zodIssues.flatMap((outer) => ofNearestArm(outer, []))) {
    const path = issue.path as Segment[];
    if (refused.has(pathText(path))) continue;
    const isMissing = /^invalid_(type|value|union)$/.test(issue.code) && readPath(input, path) == null;
    issues.push({ path, code: isMissing ? 'required' : issue.code, message: issue.message, origin: -1 });
  }
  return { input, data, issues };
}

/** "No arm fits" tells a person little. If one arm came nearer than the others, its issues are the ones to mend. */
function ofNearestArm(issue: $ZodIssue, prefix: readonly PropertyKey[]): $ZodIssue[] {
  const path = [...prefix, ...issue.path];
  const distance = (arm: $ZodIssue[]): number =>
    arm.reduce(
      (sum, { code, path: inner }) =>
        sum +
        (inner.length === 0 && /^invalid_(type|value)$/.test(code)
          ? Infinity
          : code === 'invalid_value'
            ? 100
            : 1),
      0,
    );
  const [nearest, next] =
    issue.code === 'invalid_union' ? issue.errors.toSorted((a, b) => distance(a) - distance(b) || 0) : [];
  if (
    !nearest ||
    distance(nearest) === Infinity ||
    (next && distance(next) === distance(nearest) && nearest[0]!.path.length === 0)
  )
    return [{ ...issue, path }];
  return nearest.flatMap((inner) => ofNearestArm(inner, path));
}

export function issueOf({ path, code, message }: PlacedIssue): Issue {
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
    ? Promise.resolve(outcome).then((late) => resultOf<S, Issue>(late, issueOf))
    : resultOf<S, Issue>(outcome as Outcome, issueOf);
}

export function overLimit(message: string, path: readonly Segment[] = []): Outcome {
  return { input: {}, data: undefined, issues: [{ path, code: 'limit', message, origin: -1 }] };
}
