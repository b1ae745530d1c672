import { getOrAdd } from '../../basics/get-or-add.js';
import type { Conventions } from '../../text/conventions.js';
import { isPlainObject } from '../../values/built-ins.js';
import { putData } from '../../values/holder.js';
import type { UnionModel } from '../model/model.js';
import { accept, attempt } from './attempt.js';
import type { Converter } from './converter.js';
import { ABSENT, type InputNode } from './input-node.js';
import { bestArm } from './union-arms.js';

/** Follows the tags as far as they lead. Where there is none, the arms are tried. */
export function convertUnion(
  converter: Converter,
  union: UnionModel,
  node: InputNode,
  conventions: Conventions,
): unknown {
  const fork = union.fork();
  if (!fork) {
    converter.tried ??= new Map();
    const byNode = getOrAdd(converter.tried, union, () => new Map());
    const best = getOrAdd(byNode, node, () => bestArm(converter, union, node, conventions));
    return accept(converter, best);
  }
  const tagReading = attempt(converter, () =>
    converter.child(fork.key, fork.model, node.children?.get(fork.key), conventions),
  );
  const tag = tagReading.value === ABSENT ? undefined : tagReading.value;
  const branch = tagReading.issues.length === 0 ? fork.branchFor(tag) : undefined;
  if (branch) {
    const value = converter.container(branch, node, conventions);
    // A union further in may have stopped at a tag of its own.
    if (branch.type === 'union' && tag !== undefined && isPlainObject(value)) putData(value, fork.key, tag);
    return value;
  }
  // Without an arm only what is beside the union can convert, but what was given still makes the object not blank.
  if (fillsAnyArm(node, union)) tagReading.filled++;
  accept(converter, tagReading);
  if (union.beside?.type !== 'object') return {};
  const beside = attempt(converter, () => converter.container(union.beside!, node, conventions));
  const issues = beside.issues.filter(({ path }) => path[converter.trail.length] !== fork.key);
  return accept(converter, { ...beside, issues });
}

function fillsAnyArm(node: InputNode, union: UnionModel): boolean {
  return [...(node.children ?? [])].some(
    ([key, child]) =>
      union.arms.some((arm) => arm.type === 'object' && arm.members().has(key)) &&
      (child.children ?? child.items ?? child.value ?? '') !== '',
  );
}
