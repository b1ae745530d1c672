import { once } from '../../basics/memoize.js';
import { choiceOf, leaf } from './leaf.js';
import type { LeafModel, Model, Modifiers, ObjectModel, UnionModel } from './model.js';

// The models of unions and intersections.

export function unionModel(outer: Modifiers, options: readonly Model[], discriminator?: string): Model {
  const modifiers = {
    ...outer,
    isOptional: outer.isOptional || options.some((arm) => arm.isOptional),
    isNullable: outer.isNullable || options.some((arm) => arm.isNullable),
    isSeparable: false,
  };
  const arms = options
    .flatMap((arm) => (arm.type === 'union' ? arm.arms : [arm]))
    .filter((arm) => optionsOf(arm)?.length !== 0);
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
  return { ...modifiers, type: 'union', arms, tag: once(() => tagOf(modifiers, arms, discriminator)) };
}

/** The values of a leaf that holds nothing else. */
function optionsOf(model: Model | undefined): readonly unknown[] | undefined {
  return model?.type === 'leaf' && (model.kind === 'enum' || model.kind === 'boolean')
    ? model.options
    : undefined;
}

/** A plain union has a tag too, if its arms all have a member whose values tell them apart. */
function tagOf(
  modifiers: Modifiers,
  arms: readonly Model[],
  declared: string | undefined,
): ReturnType<UnionModel['tag']> {
  if (!arms.every((arm) => arm.type === 'object')) return undefined;
  for (const key of declared ? [declared] : arms[0]!.members().keys()) {
    const tags = arms.map((arm) => arm.members().get(key));
    if (!tags.every(optionsOf)) continue;
    const values = tags.flatMap((tag) => optionsOf(tag)!);
    if (new Set(values).size < values.length) continue;
    const first = tags.find((tag) => tag!.isOptional) ?? tags[0]!;
    return {
      key,
      model: choiceOf(
        { ...first, inner: modifiers.inner, meta: { ...tags[0]!.meta, ...first.meta } },
        values,
      ),
    };
  }
  return undefined;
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
  if (left.type === 'union')
    return unionModel(
      both,
      left.arms.map((arm) => ({ ...intersect(arm, right), isOptional: both.isOptional })),
    );
  if (
    right.type === 'union' ||
    (left.type === 'leaf' && left.kind === 'unknown' && (right as LeafModel).kind !== 'unknown')
  )
    return intersect(right, left);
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
    encode: outer.encode ?? model.encode,
    isComputed: outer.isComputed || model.isComputed,
    catches: outer.catches || model.catches,
    isPreprocessed: outer.isPreprocessed || model.isPreprocessed,
    preprocessors: [...new Set([...outer.preprocessors, ...model.preprocessors])],
    isSeparable: false,
  };
}
