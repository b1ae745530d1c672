import { getOrAdd } from '../../basics/get-or-add.js';
import { once } from '../../basics/memoize.js';
import { choiceOf, optionsOf } from './leaf.js';
import type { Fork, LeafModel, Model, ObjectModel, UnionModel } from './model.js';
import { agreedLabels } from './option-labels.js';

type Untagged = Omit<UnionModel, 'fork' | 'tag'>;

/** Completes a union. `spent` are the tags that have been asked on the way to it. */
export function withTags(union: Untagged, spent: readonly string[] = []): UnionModel {
  const fork = once(() => forkOf(union, spent));
  return { ...union, fork, tag: () => (fork()?.isFinal ? fork() : undefined) };
}

/** A declared discriminator comes first. A plain union has tags too: members whose constants tell its arms apart. */
function forkOf(union: Untagged, spent: readonly string[]): Fork | undefined {
  const { arms, discriminators } = union;
  if (!arms.every((arm) => arm.type === 'object')) return undefined;
  const forksAt = (keys: Iterable<string>): Fork[] =>
    [...keys].filter((key) => !spent.includes(key)).flatMap((key) => forkAt(union, arms, key, spent) ?? []);
  const [declared] = forksAt(discriminators);
  if (declared) return declared;
  const found = forksAt(arms[0]!.members().keys());
  return found.find(({ isFinal }) => isFinal) ?? found[0];
}

function forkAt(
  union: Untagged,
  arms: readonly ObjectModel[],
  key: string,
  spent: readonly string[],
): Fork | undefined {
  const members = arms.map((arm) => arm.members().get(key));
  if (!members.every(optionsOf)) return undefined;
  const tags = members as LeafModel[];
  const indexes = new Map<unknown, number[]>();
  for (const [at, tag] of tags.entries())
    for (const value of valuesTakenBy(tag)) getOrAdd(indexes, value, () => []).push(at);
  const isFinal = [...indexes].every(([value, taking]) => value == null || taking.length === 1);
  if (!isFinal && [...indexes.values()].every((taking) => taking.length === arms.length)) return undefined;

  // Values that leave the same arms lead to the same model.
  const branches = new Map<string, Model>();
  const branchOf = (taking: readonly number[]): Model =>
    taking.length === 1
      ? arms[taking[0]!]!
      : getOrAdd(branches, taking.join(), () =>
          withTags({ ...union, arms: taking.map((at) => arms[at]!) }, [...spent, key]),
        );
  const first = tags.find((tag) => tag.isOptional) ?? tags[0]!;
  const modifiers = {
    ...first,
    inner: union.inner,
    meta: { ...tags[0]!.meta, ...first.meta, ...agreedLabels(tags) },
  };
  return {
    key,
    model: choiceOf(modifiers, [...indexes.keys()]),
    isFinal,
    branchFor: (value) => indexes.get(value) && branchOf(indexes.get(value)!),
  };
}

function valuesTakenBy({ options, isNullable, isOptional }: LeafModel): unknown[] {
  return [...options!, ...(isNullable ? [null] : []), ...(isOptional ? [undefined] : [])];
}
