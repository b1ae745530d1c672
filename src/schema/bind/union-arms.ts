import type { Conventions } from '../../text/conventions.js';
import { getOrAdd } from '../../values/get-or-add.js';
import type { Model, UnionModel } from '../model/model.js';
import { armFor } from '../model/model-at.js';
import { accept, attempt, passes } from './attempt.js';
import type { Attempt, Converter } from './converter.js';
import { ABSENT, type InputNode } from './input-node.js';

export function convertUnion(
  converter: Converter,
  union: UnionModel,
  node: InputNode,
  conventions: Conventions,
): unknown {
  const tag = union.tag();
  if (!tag) {
    converter.tried ??= new Map();
    const byUnion = getOrAdd(converter.tried, node, () => new Map());
    const best = getOrAdd(byUnion, union, () => bestArm(converter, union, node, conventions));
    return accept(converter, best);
  }
  const tagReading = attempt(converter, () =>
    converter.child(tag.key, tag.model, node.children?.get(tag.key), conventions),
  );
  if (tagReading.issues.length === 0) {
    const arm = armFor(union, tagReading.value === ABSENT ? undefined : tagReading.value);
    if (arm) return converter.container(arm, node, conventions);
  }
  // Without an arm nothing else can convert, but what was given still makes the object not blank.
  if (fillsAnyArm(node, union)) tagReading.filled++;
  accept(converter, tagReading);
  return {};
}

function fillsAnyArm(node: InputNode, union: UnionModel): boolean {
  return [...(node.children ?? [])].some(
    ([key, child]) =>
      union.arms.some((arm) => arm.type === 'object' && arm.members().has(key)) &&
      (child.children ?? child.items ?? child.value ?? '') !== '',
  );
}

/** For text, the first arm that takes it. For a group, the arm that takes the most of it, with the fewest issues. */
function bestArm(
  converter: Converter,
  union: UnionModel,
  node: InputNode,
  conventions: Conventions,
): Attempt {
  const isGroup = node.children !== undefined || node.items !== undefined || node.value === undefined;
  if (!isGroup && typeof node.value !== 'string' && passes(union, node.value))
    return { value: node.value, issues: [], filled: 1 };
  const readings: Attempt[] = [];
  for (const arm of armsToTry(union, node, isGroup)) {
    const reading = attempt(converter, () =>
      isGroup && arm.type !== 'leaf'
        ? converter.container(arm, node, conventions)
        : converter.convert(arm, node, conventions),
    );
    if (!isGroup && settlesText(reading, arm)) return reading;
    readings.push(reading);
  }
  return readings.reduce((best, reading) => (isBetter(reading, best) ? reading : best));
}

/** Leaves for text and containers for a group, if the union has any. Lists come first for a list, and else last. */
function armsToTry(union: UnionModel, { isList }: InputNode, isGroup: boolean): Model[] {
  const fitting = union.arms.filter((arm) => (arm.type === 'leaf') !== isGroup);
  const arms = fitting.length > 0 ? fitting : union.arms;
  const likeness = (arm: Model): number => Number((arm.type === 'list') === isList);
  return arms.toSorted((a, b) => likeness(b) - likeness(a));
}

function settlesText({ value, issues }: Attempt, arm: Model): boolean {
  // Text that is unclear as a number must not quietly become a string instead.
  return issues.length > 0 ? issues[0]!.code === 'ambiguous' : passes(arm, value);
}

function isBetter(reading: Attempt, other: Attempt): boolean {
  if (reading.filled !== other.filled) return reading.filled > other.filled;
  return reading.issues.length < other.issues.length;
}
