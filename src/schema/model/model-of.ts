import once from 'lodash/once.js';
import { type Def, defOf, isFileClass, type Schema, valuesOf } from '../zod.js';
import { limitsOf } from './limits.js';
import type {
  Kind,
  LeafModel,
  Limits,
  ListModel,
  Model,
  Modifiers,
  ObjectModel,
  UnionModel,
} from './model.js';
import { modifiersOf } from './modifiers.js';

const models = /* @__PURE__ */ new WeakMap<Schema, Model>();

export function modelOf(schema: Schema): Model {
  const known = models.get(schema);
  if (known) return known;
  const model = build(modifiersOf(schema));
  models.set(schema, model);
  return model;
}

function build(modifiers: Modifiers): Model {
  const def = defOf(modifiers.inner);
  switch (def.type) {
    case 'object':
    case 'record':
    case 'map':
      return objectModel(modifiers, def);
    case 'array':
    case 'set':
    case 'tuple':
      return listModel(modifiers, def);
    case 'union':
      return unionModel(modifiers, def.options.map(modelOf), def.discriminator);
    case 'intersection':
      return withModifiers(intersect(modelOf(def.left), modelOf(def.right)), modifiers);
    default:
      return leafModel(modifiers, def);
  }
}

function leafModel(modifiers: Modifiers, { type }: Def): LeafModel {
  const limits = limitsOf(modifiers.inner);
  if (/^(enum|literal|null|undefined)$/.test(type)) return choiceOf(modifiers, valuesOf(modifiers.inner));
  if (type === 'file' || isFileClass(modifiers.inner)) limits.format = 'file';
  let kind = (/^(string|number|bigint|boolean|date)$/.test(type) ? type : 'unknown') as Kind;
  if (type === 'template_literal') kind = 'string';
  if (limits.format === 'date' || limits.format === 'datetime') kind = 'date';
  const isOptional = modifiers.isOptional || /^(any|unknown|void|never)$/.test(type);
  return leaf({ ...modifiers, isOptional }, kind, limits, undefined);
}

function choiceOf(modifiers: Modifiers, values: readonly unknown[]): LeafModel {
  const options = [...new Set(values)].filter((value) => value != null);
  const isOptional = modifiers.isOptional || values.includes(undefined);
  const isNullable = modifiers.isNullable || values.includes(null);
  const isBoolean = options.length > 0 && options.every((value) => typeof value === 'boolean');
  return leaf({ ...modifiers, isOptional, isNullable }, isBoolean ? 'boolean' : 'enum', {}, options);
}

function leaf(
  modifiers: Modifiers,
  kind: Kind,
  limits: Limits,
  options: readonly unknown[] | undefined,
): LeafModel {
  return { ...modifiers, type: 'leaf', kind, limits, options };
}

function objectModel(modifiers: Modifiers, def: Def): ObjectModel {
  // A record whose keys are an enum is an object with those members.
  const keys = def.type === 'record' ? (modelOf(def.keyType) as LeafModel).options : undefined;
  const isPartial = def.partial || !def.keyType?._zod.values;
  const members = once(() => {
    if (def.type === 'object')
      return new Map(Object.entries(def.shape).map(([key, schema]) => [key, modelOf(schema)]));
    const value = modelOf(def.valueType);
    return new Map(
      keys?.map((key) => [
        String(key),
        isPartial ? { ...value, isOptional: true, isExactlyOptional: !value.isOptional } : value,
      ]),
    );
  });
  const rest = keys ? undefined : restSchemaOf(def);
  const mapKey = def.type === 'map' ? modelOf(def.keyType) : undefined;
  // The keys of a record are checked with it, not with their values.
  const isSeparable = modifiers.isSeparable && def.type === 'object';
  return {
    ...modifiers,
    isSeparable,
    type: 'object',
    members,
    rest: once(() => (rest ? modelOf(rest) : undefined)),
    mapKey,
  };
}

/** The schema for the keys that an object, a record or a Map does not name. */
function restSchemaOf({ type, catchall, valueType }: Def): Schema | undefined {
  if (type !== 'object') return valueType;
  // A loose object lets unknown keys pass, which does not make them part of the schema.
  return catchall && !/^(unknown|any|never)$/.test(defOf(catchall).type) ? catchall : undefined;
}

function listModel(modifiers: Modifiers, def: Def): ListModel {
  const rest = def.element ?? def.valueType ?? def.rest;
  return {
    ...modifiers,
    isSeparable: modifiers.isSeparable && def.type === 'array',
    type: 'list',
    positions: once(() => def.items?.map(modelOf) ?? []),
    rest: once(() => (rest ? modelOf(rest) : undefined)),
    isSet: def.type === 'set',
    limits: limitsOf(modifiers.inner),
  };
}

function unionModel(outer: Modifiers, options: readonly Model[], discriminator?: string): Model {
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

function intersect(left: Model, right: Model): Model {
  const both = {
    ...left,
    meta: { ...right.meta, ...left.meta },
    isOptional: left.isOptional && right.isOptional,
    isNullable: left.isNullable && right.isNullable,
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
  return { ...(both as ObjectModel), members, rest: () => left.rest() ?? right.rest() };
}

/** A model that stands for a whole union or intersection. */
function withModifiers(model: Model, outer: Modifiers): Model {
  return {
    ...model,
    schema: outer.schema,
    meta: { ...model.meta, ...outer.meta },
    isOptional: outer.isOptional || model.isOptional,
    isNullable: outer.isNullable || model.isNullable,
    getDefault: outer.getDefault ?? model.getDefault,
    hasOutputDefault: outer.hasOutputDefault || model.hasOutputDefault,
    encode: outer.encode ?? model.encode,
    catches: outer.catches || model.catches,
    isPreprocessed: outer.isPreprocessed || model.isPreprocessed,
    isSeparable: false,
  };
}
