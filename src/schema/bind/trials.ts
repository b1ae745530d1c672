import { quote } from '../../path/path-error.js';
import type { Conventions } from '../../text/conventions.js';
import { REQUIRED, ValueIssue } from '../../text/value-issue.js';
import { getOrAdd } from '../../values/get-or-add.js';
import { putData } from '../../values/holder.js';
import type { LeafModel, Model, UnionModel } from '../model/model.js';
import { armFor } from '../model/model-at.js';
import type { PlacedIssue } from '../result.js';
import { run } from '../zod.js';
import type { Conversion } from './conversion.js';
import { ABSENT, InputNode, MAX_BOUND_DEPTH, TooDeepError } from './input-node.js';

// Conversions that have more than one reading to choose from.

/** One reading, taken back out of the conversion so that it can be compared with others. */
export interface Trial {
  value: unknown;
  issues: PlacedIssue[];
  filled: number;
}

function attempt(conversion: Conversion, convert: () => unknown): Trial {
  const { filled } = conversion;
  const count = conversion.issues.length;
  const value = convert();
  const trial = { value, issues: conversion.issues.splice(count), filled: conversion.filled - filled };
  conversion.filled = filled;
  return trial;
}

function accept(conversion: Conversion, trial: Trial): unknown {
  for (const issue of trial.issues) conversion.issues.push(issue);
  conversion.filled += trial.filled;
  return trial.value;
}

function passes(model: Model, value: unknown): boolean {
  try {
    return run(model.schema, value, undefined, false).issues.length === 0;
  } catch {
    // The run that counts comes later, and will meet the same error.
    return false;
  }
}

export function convertUnion(
  conversion: Conversion,
  union: UnionModel,
  node: InputNode,
  conventions: Conventions,
): unknown {
  const tag = union.tag();
  if (tag) {
    const chosen = attempt(conversion, () =>
      conversion.child(tag.key, tag.model, node.children?.get(tag.key), conventions),
    );
    const arm =
      chosen.issues.length === 0 && armFor(union, chosen.value === ABSENT ? undefined : chosen.value);
    if (arm) return conversion.container(arm, node, conventions);
    // Without an arm nothing else can convert, but what was given still makes the object not blank.
    const hasOthers = [...(node.children ?? [])].some(
      ([key, child]) =>
        union.arms.some((other) => other.type === 'object' && other.members().has(key)) &&
        (child.children ?? child.items ?? child.value ?? '') !== '',
    );
    accept(conversion, { ...chosen, filled: chosen.filled + Number(hasOthers) });
    return {};
  }
  conversion.tried ??= new Map();
  const known = getOrAdd(conversion.tried, node, () => new Map());
  return accept(
    conversion,
    getOrAdd(known, union, () => bestArm(conversion, union, node, conventions)),
  );
}

/** For text, the first arm that takes it. For a group, the arm that takes the most of it, with the fewest issues. */
function bestArm(
  conversion: Conversion,
  union: UnionModel,
  node: InputNode,
  conventions: Conventions,
): Trial {
  const isGroup = node.children !== undefined || node.items !== undefined || node.value === undefined;
  const fitting = union.arms.filter((arm) => (arm.type === 'leaf') !== isGroup);
  const arms = fitting.length > 0 ? fitting : union.arms;
  if (!isGroup && typeof node.value !== 'string' && passes(union, node.value))
    return { value: node.value, issues: [], filled: 1 };
  const trials: Trial[] = [];
  const { isList } = node;
  const isAlike = (arm: Model): number => Number((arm.type === 'list') === isList);
  for (const arm of arms.toSorted((a, b) => isAlike(b) - isAlike(a))) {
    const trial = attempt(conversion, () =>
      isGroup && arm.type !== 'leaf'
        ? conversion.container(arm, node, conventions)
        : conversion.convert(arm, node, conventions),
    );
    // Text that is unclear as a number must not quietly become a string instead.
    if (
      !isGroup &&
      (trial.issues.length > 0 ? trial.issues[0]!.code === 'ambiguous' : passes(arm, trial.value))
    )
      return trial;
    trials.push(trial);
  }
  return trials.reduce((best, trial) =>
    (trial.filled - best.filled || best.issues.length - trial.issues.length) > 0 ? trial : best,
  );
}

/** A preprocessor is there to read text, so it gets the text first. If that fails, it gets the converted value. */
export function convertPreprocessed(
  conversion: Conversion,
  model: Model,
  node: InputNode,
  conventions: Conventions,
): unknown {
  if (conversion.isBlank(node.value, model)) return conversion.present(model, node, conventions);
  if (passes(model, node.value)) return conversion.count(node.value);
  const trial = attempt(conversion, () => conversion.present(model, node, conventions));
  return trial.issues.length > 0 || passes(model, trial.value)
    ? accept(conversion, trial)
    : conversion.count(node.value);
}

/** Several values for a member that holds one. */
export function convertRepeated(
  conversion: Conversion,
  model: LeafModel,
  items: readonly InputNode[],
  conventions: Conventions,
): unknown {
  const filled = items.filter((item) => !conversion.isBlank(item.value, model));
  const [first = items[0]] = filled;
  if (filled.some(({ value }) => Array.isArray(value))) return conversion.count(first!.value);
  // A hidden "false" beside a checkbox is how a page posts an unchecked box.
  if (model.kind === 'boolean' && filled.length > 1) {
    const trials = filled.map((item) =>
      attempt(conversion, () => conversion.convert(model, item, conventions)),
    );
    return accept(
      conversion,
      trials.find(({ value }) => value === ABSENT) ?? trials.find(({ value }) => value) ?? trials[0]!,
    );
  }
  const other = filled.find(({ value }) => value !== first!.value);
  if (!other)
    return first
      ? conversion.convert(model, new InputNode(first.value, first.origin), conventions)
      : conversion.refuse(REQUIRED, model, first);
  const [a, b] = [first!, other].map(({ value }) =>
    typeof value === 'object' ? 'an object' : quote(String(value as string)),
  );
  return conversion.refuse(
    new ValueIssue('ambiguous', `This takes one value, and got both ${a} and ${b}.`),
    model,
    other,
  );
}

/** Below `z.unknown()`, the names give the structure, and text stays text. */
export function convertOpen(
  conversion: Conversion,
  node: InputNode,
  depth = conversion.trail.length,
): unknown {
  if (depth > MAX_BOUND_DEPTH) throw new TooDeepError();
  if (!node.children && !node.items) return node.value === '' ? '' : conversion.count(node.value);
  if (node.isList) return node.listed().map((item) => convertOpen(conversion, item, depth + 1));
  const record = {};
  for (const [key, child] of node.children!)
    if (key !== '__proto__') putData(record, key, convertOpen(conversion, child, depth + 1));
  return record;
}
