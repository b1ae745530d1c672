import type { $ZodIssue } from 'zod/v4/core';

/** A wrong literal most likely marks another arm, so it outweighs many other issues. */
const WRONG_LITERAL = 100;

/** "No arm fits" tells a person little. If one arm came nearer than the others, its issues are the ones to mend. */
export function issuesOfNearestArm(issue: $ZodIssue, prefix: readonly PropertyKey[]): $ZodIssue[] {
  const path = [...prefix, ...issue.path];
  const nearest = issue.code === 'invalid_union' ? nearestArm(issue.errors) : undefined;
  return nearest ? nearest.flatMap((inner) => issuesOfNearestArm(inner, path)) : [{ ...issue, path }];
}

/** Each arm is given as the issues that it found. */
function nearestArm(arms: readonly $ZodIssue[][]): $ZodIssue[] | undefined {
  // Infinity less Infinity is NaN, and stands for a tie.
  const [nearest, next] = arms.toSorted((a, b) => distanceOf(a) - distanceOf(b) || 0);
  if (!nearest || distanceOf(nearest) === Infinity) return undefined;
  const isTied = next && distanceOf(next) === distanceOf(nearest);
  return isTied && nearest[0]!.path.length === 0 ? undefined : nearest;
}

function distanceOf(arm: readonly $ZodIssue[]): number {
  return arm.reduce((sum, issue) => sum + weightOf(issue), 0);
}

function weightOf({ code, path }: $ZodIssue): number {
  const isAnotherType = path.length === 0 && /^invalid_(type|value)$/.test(code);
  if (isAnotherType) return Infinity;
  return code === 'invalid_value' ? WRONG_LITERAL : 1;
}
