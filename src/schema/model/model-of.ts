import { once } from '../../basics/memoize.js';
import {
  conditionsOf,
  type Def,
  defOf,
  isFileClass,
  type Schema,
  valuesOf,
  withoutCondition,
} from '../zod.js';
import { intersect, unionModel, withModifiers } from './combine.js';
import { isKeyOf } from './is-key-of.js';
import { choiceOf, leaf, optionsOf } from './leaf.js';
import { limitsOf } from './limits.js';
import type { Kind, LeafModel, ListModel, Model, Modifiers, ObjectModel } from './model.js';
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
      return unionModel(modifiers, def.options.map(modelOf), {
        isExclusive: def.discriminator === undefined && Object.is(def.inclusive, false),
        discriminators: def.discriminator === undefined ? [] : [def.discriminator],
        beside: def.beside && modelOf(def.beside),
      });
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

function objectModel(modifiers: Modifiers, def: Def): ObjectModel {
  // A record whose keys are an enum is an object with those members.
  const keyModel = def.type === 'record' ? modelOf(def.keyType) : undefined;
  const keys = keyModel?.isPreprocessed ? undefined : optionsOf(keyModel);
  const isPartial = def.partial || !def.keyType?._zod.values;
  const conditions = conditionsOf(modifiers.inner);
  const memberOf = (key: string, schema: Schema): Model =>
    conditions?.conditionalKeys.has(key)
      ? { ...modelOf(withoutCondition(schema)), isConditional: true }
      : modelOf(schema);
  const members = once(() => {
    if (def.type === 'object')
      return new Map(Object.entries(def.shape).map(([key, schema]) => [key, memberOf(key, schema)]));
    const value = modelOf(def.valueType);
    return new Map(
      keys?.map((key) => [
        String(key),
        isPartial ? { ...value, isOptional: true, isExactlyOptional: !value.isOptional } : value,
      ]),
    );
  });
  const restSchema = keys ? undefined : restSchemaOf(def);
  const rest = once(() => restSchema && modelOf(restSchema));
  const restAt = (key: string): Model | undefined => {
    if (def.catchallAt) return modelOf(def.catchallAt(key));
    return def.mode === 'loose' && !isKeyOf(def.keyType, key) ? undefined : rest();
  };
  const mapKey = def.type === 'map' ? modelOf(def.keyType) : undefined;
  // The keys of a record are checked with it, not with their values.
  const isSeparable = modifiers.isSeparable && def.type === 'object';
  return {
    ...modifiers,
    isSeparable,
    type: 'object',
    members,
    rest,
    restAt,
    mapKey,
    absentIn: conditions && ((value) => conditions.absentIn(modifiers.inner, value)),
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
    rest: once(() => (rest ? itemModel(modelOf(rest), modifiers) : undefined)),
    isSet: def.type === 'set',
    limits: limitsOf(modifiers.inner),
  };
}

function itemModel(item: Model, { meta }: Modifiers): Model {
  return item.type === 'leaf' && meta.optionLabels ? { ...item, labelsOfList: meta.optionLabels } : item;
}
