import { once } from '../../basics/memoize.js';
import { defOf } from '../zod.js';
import { withTags } from './fork.js';
import { choiceOf, leaf, optionsOf } from './leaf.js';
import type { LeafModel, Model, Modifiers, ObjectModel, UnionModel } from './model.js';

// The models of unions and intersections.

type UnionTraits = Pick<UnionModel, 'isExclusive' | 'discriminators' | 'beside'>;

const PLAIN: UnionTraits = { isExclusive: false, discriminators: [], beside: undefined };

export function unionModel(outer: Modifiers, options: readonly Model[], traits = PLAIN): Model {
  const modifiers = {
    ...outer,
    isOptional: outer.isOptional || options.some((arm) => arm.isOptional),
    isNullable: outer.isNullable || options.some((arm) => arm.isNullable),
    isSeparable: false,
  };
  const { type, error } = defOf(outer.inner);
  const isWorded = type === 'union' && error !== undefined;
  const arms = options
    .flatMap((arm) => (arm.type === 'union' ? arm.arms : [arm]))
    .filter((arm) => optionsOf(arm)?.length !== 0)
    .map((arm) => (isWorded && arm.type === 'leaf' ? { ...arm, wordedBy: outer.inner } : arm));
  if (arms.every(optionsOf))
    return choiceOf(
      modifiers,
      arms.flatMap((arm) => optionsOf(arm)!),
    );
  const filled = arms.filter((arm) => !optionsOf(arm)?.every((option) => option === ''));
  // `z.email().or(z.literal(''))` is one field that may be left empty.
  if (filled.length === 1 && filled[0]!.type === 'leaf' && arms.length > 1)
    return { ...(withModifiers(filled[0]!, modifiers) as LeafModel), options: [''] };
  if (arms.length === 1) return withModifiers(arms[0]!, modifiers);
  const unions = [traits, ...options.filter((arm) => arm.type === 'union')];
  return withTags({
    ...modifiers,
    type: 'union',
    arms,
    isExclusive: unions.some(({ isExclusive }) => isExclusive),
    discriminators: [...new Set(unions.flatMap(({ discriminators }) => discriminators))],
    beside: traits.beside,
  });
}

export function intersect(left: Model, right: Model): Model {
  const both = {
    ...left,
    meta: { ...right.meta, ...left.meta },
    isOptional: mayBeLeftOut(left, right) && mayBeLeftOut(right, left),
    isConditional: left.isConditional && right.isConditional,
    isNullable: left.isNullable && right.isNullable,
    sides: [left, right] as const,
    isSeparable: false,
  };
  if (left.type === 'union') {
    const arms = left.arms.map((arm) => ({ ...intersect(arm, right), isOptional: both.isOptional }));
    const added = right.type === 'union' ? right.beside : right;
    const beside = left.beside && added ? intersect(left.beside, added) : (left.beside ?? added);
    return unionModel(both, arms, { ...left, beside });
  }
  if (
    right.type === 'union' ||
    (left.type === 'leaf' && left.kind === 'unknown' && (right as LeafModel).kind !== 'unknown')
  )
    return intersect(right, left);
  if (left.type === 'leaf' && optionsOf(right)) {
    const options = optionsOf(right)!.filter((option) => mayHoldConstant(left, option));
    // A type with a `oneOf` of constants is an enum.
    if (options.length > 0) return choiceOf(both, options);
  }
  if (left.type !== 'object' || right.type !== 'object') return both;
  const members = once(() => {
    const all = new Map(left.members());
    for (const [key, model] of right.members())
      all.set(key, all.has(key) ? intersect(all.get(key)!, model) : model);
    return all;
  });
  return {
    ...(both as ObjectModel),
    members,
    rest: once(() => eitherRest(left.rest(), right.rest())),
    restAt: (key) => moreExact(left.restAt(key), right.restAt(key)),
    absentIn:
      (left.absentIn ?? right.absentIn) &&
      ((value) => {
        const absent = [left, right].map((side) => side.absentIn?.(value) ?? new Set<string>());
        const appliesIn = (key: string): boolean =>
          [left, right].some((side, at) => side.members().has(key) && !absent[at]!.has(key));
        return new Set(absent.flatMap((keys) => [...keys]).filter((key) => !appliesIn(key)));
      }),
  };
}

function mayHoldConstant(model: LeafModel, constant: unknown): boolean {
  const options = optionsOf(model);
  if (options) return options.includes(constant);
  return model.kind === 'unknown' || typeof constant === (model.kind === 'date' ? 'string' : model.kind);
}

/** Whether one side's condition asks for a member is left to zod, if the other side lets it apply anyway. */
function mayBeLeftOut(side: Model, other: Model): boolean {
  return side.isOptional || (side.isConditional === true && other.isOptional);
}

/** What an unnamed key holds, while it is not known which side's pattern it matches. */
function eitherRest(left: Model | undefined, right: Model | undefined): Model | undefined {
  const isMixed = left?.type === 'leaf' && right?.type === 'leaf' && left.kind !== right.kind;
  return isMixed ? leaf(left, 'unknown', {}, undefined) : (left ?? right);
}

function moreExact(left: Model | undefined, right: Model | undefined): Model | undefined {
  return left?.type === 'leaf' && left.kind === 'unknown' ? (right ?? left) : (left ?? right);
}

/** A model that stands for a whole union or intersection. */
export function withModifiers(model: Model, outer: Modifiers): Model {
  return {
    ...model,
    schema: outer.schema,
    sides: outer.sides,
    meta: { ...model.meta, ...outer.meta },
    isOptional: outer.isOptional || model.isOptional,
    isNullable: outer.isNullable || model.isNullable,
    getDefault: outer.getDefault ?? model.getDefault,
    hasOutputDefault: outer.hasOutputDefault || model.hasOutputDefault,
    codecs: outer.codecs ?? model.codecs,
    isComputed: outer.isComputed || model.isComputed,
    catches: outer.catches || model.catches,
    isPreprocessed: outer.isPreprocessed || model.isPreprocessed,
    preprocessors: [...new Set([...outer.preprocessors, ...model.preprocessors])],
    isSeparable: false,
  };
}
