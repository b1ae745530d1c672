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
  if (tag) {
    const chosen = attempt(converter, () =>
      converter.child(tag.key, tag.model, node.children?.get(tag.key), conventions),
    );
    const arm =
      chosen.issues.length === 0 && armFor(union, chosen.value === ABSENT ? undefined : chosen.value);
    if (arm) return converter.container(arm, node, conventions);
    // Without an arm nothing else can convert, but what was given still makes the object not blank.
    const hasOthers = [...(node.children ?? [])].some(
      ([key, child]) =>
        union.arms.some((other) => other.type === 'object' && other.members().has(key)) &&
        (child.children ?? child.items ?? child.value ?? '') !== '',
    );
    accept(converter, { ...chosen, filled: chosen.filled + Number(hasOthers) });
    return {};
  }
  converter.tried ??= new Map();
  const known = getOrAdd(converter.tried, node, () => new Map());
  return accept(
    converter,
    getOrAdd(known, union, () => bestArm(converter, union, node, conventions)),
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
  const fitting = union.arms.filter((arm) => (arm.type === 'leaf') !== isGroup);
  const arms = fitting.length > 0 ? fitting : union.arms;
  if (!isGroup && typeof node.value !== 'string' && passes(union, node.value))
    return { value: node.value, issues: [], filled: 1 };
  const readings: Attempt[] = [];
  const { isList } = node;
  const isAlike = (arm: Model): number => Number((arm.type === 'list') === isList);
  for (const arm of arms.toSorted((a, b) => isAlike(b) - isAlike(a))) {
    const reading = attempt(converter, () =>
      isGroup && arm.type !== 'leaf'
        ? converter.container(arm, node, conventions)
        : converter.convert(arm, node, conventions),
    );
    // Text that is unclear as a number must not quietly become a string instead.
    if (
      !isGroup &&
      (reading.issues.length > 0 ? reading.issues[0]!.code === 'ambiguous' : passes(arm, reading.value))
    )
      return reading;
    readings.push(reading);
  }
  return readings.reduce((best, reading) =>
    (reading.filled - best.filled || best.issues.length - reading.issues.length) > 0 ? reading : best,
  );
}
