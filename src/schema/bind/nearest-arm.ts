import type { $ZodIssue } from 'zod/v4/core';
import type { Segment } from '../../path/segment.js';
import type { LeafModel, Model, UnionModel } from '../model/model.js';
import { childModels, modelFor, tagsFor } from '../model/model-at.js';
import { optionOf } from '../model/option-of.js';
import { readData } from '../model/read-data.js';
import { routeTo } from '../model/route.js';
import { defOf, messageFrom, type RawIssue } from '../zod.js';

/** A wrong literal most likely marks another arm, so it outweighs many other issues. */
const WRONG_LITERAL = 100;

/** What was checked. */
export interface Subject {
  readonly model: Model;
  readonly input: unknown;
  /** The option that a person is in, for a union without a tag at a path of the input. */
  readonly preferredAt?: ((path: readonly Segment[]) => Model | undefined) | undefined;
}

/** A tag that chooses no arm, and so is all that there is to say of its union. */
export interface OpenTag {
  readonly code: 'open tag';
  readonly path: readonly Segment[];
  readonly model: LeafModel;
}

/** "No arm fits" tells a person little. The issues to mend are those of the arm that the value is in, or is nearest to. */
export function issuesOfNearestArm(
  issue: $ZodIssue,
  prefix: readonly PropertyKey[],
  subject: Subject,
): ($ZodIssue | OpenTag)[] {
  const path = [...prefix, ...issue.path] as Segment[];
  const asItIs = [{ ...issue, path }];
  if (issue.code !== 'invalid_union' || issue.errors.length === 0) return asItIs;
  let arms = armsOf(issue);
  const union = routeTo(subject.model, subject.input, path)[path.length];
  const value = readData(subject.input, path);
  if (union && hasOwnMessage(union, issue, value)) return asItIs;
  if (union?.type === 'union' && typeof value === 'object' && value !== null && !isReadLater(union)) {
    const reached = modelFor(union, value);
    const open = reached.type === 'union' ? reached.fork() : undefined;
    if (open && !Array.isArray(value))
      return [{ code: 'open tag', path: [...path, open.key], model: open.model }];
    const own = reached.type === 'union' ? optionOf(reached, value, subject.preferredAt?.(path)) : reached;
    arms = armsLike(own, arms, union, value);
  }
  return nearestArm(arms)?.flatMap((inner) => issuesOfNearestArm(inner, path, subject)) ?? asItIs;
}

/** Where a preprocessor stands between the value and its tag, the value as it is given tells no arm. */
function isReadLater(union: UnionModel): boolean {
  const key = union.fork()?.key;
  const tags = key === undefined ? [] : childModels(union, key);
  return [union, ...union.arms, ...tags].some(({ isPreprocessed }) => isPreprocessed);
}

/** Each arm as the issues that it found. Those of a union within the union are its arms too. */
function armsOf(issue: $ZodIssue & { code: 'invalid_union' }): $ZodIssue[][] {
  return issue.errors.flatMap((arm) => {
    const [only] = arm;
    const isUnion = arm.length === 1 && only!.code === 'invalid_union' && only!.path.length === 0;
    return isUnion && only!.errors.length > 0 ? armsOf(only!) : [arm];
  });
}

function hasOwnMessage({ inner, wordedBy = inner }: Model, issue: $ZodIssue, input: unknown): boolean {
  const def = defOf(wordedBy);
  return def.type === 'union' && messageFrom(def.error, { ...issue, input } as RawIssue) !== undefined;
}

/** The arms that object to no tag, and to no member that `own` lacks. */
function armsLike(own: Model, arms: $ZodIssue[][], union: UnionModel, value: unknown): $ZodIssue[][] {
  const tags = tagsFor(union, value);
  const isOwn = ({ path: [key] }: $ZodIssue): boolean =>
    key === undefined || (!tags.has(key as string) && childModels(own, key as Segment).length > 0);
  const like = arms.filter((arm) => arm.every(isOwn) && distanceOf(arm) < Infinity);
  return like.length > 0 ? like : arms;
}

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
