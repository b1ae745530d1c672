import { $ZodCheck, $ZodObject, $ZodOptional, type ParseContextInternal, util } from 'zod/v4/core';
import { getOrAdd } from '../../basics/get-or-add.js';
import { once } from '../../basics/memoize.js';
import { quote } from '../../basics/quote.js';
import { type Holder, putData } from '../../values/holder.js';
import type { ObjectModel } from '../model/model.js';
import { modelOf } from '../model/model-of.js';
import { conditionsOf, defOf, type Payload, type Schema, withoutCondition } from '../zod.js';
import { deciderOf, type MemberConditions } from './decide.js';

// The conditions ride in a check, because zod keeps an object's checks in each schema that it derives from it.
// That also makes zod refuse what would lose them: `pick`, `omit`, `partial`, and compiling the object.

/** Input chooses which members are absent, so the schemas that are kept for those choices need a limit. */
const MAX_VARIANTS = 64;

const conditionsByCheck = /* @__PURE__ */ new WeakMap<Schema, MemberConditions>();

export function conditionalObject(object: Schema, added: MemberConditions): Schema {
  const def = defOf(object);
  const checks = def.checks ?? [];
  const conditions = [...checks.flatMap((check) => conditionsByCheck.get(check) ?? []), ...added];
  // The shape is read late, as its getters may name the schema that is being made.
  const shape = once(() => shapeWith(def.shape, new Set(added.map(([key]) => key))));
  const changes = {
    get shape() {
      return shape();
    },
    checks: [checkOf(conditions), ...checks.filter((check) => !conditionsByCheck.has(check))],
  };
  return util.clone(object, util.mergeDefs(def, changes), { parent: true });
}

function shapeWith(shape: Record<string, Schema>, keys: ReadonlySet<string>): Record<string, Schema> {
  const result = { ...shape };
  for (const key of keys) {
    if (!Object.hasOwn(shape, key))
      throw new TypeError(`There is a condition for ${quote(key)}, but the object has no such member.`);
    const member = withoutCondition(shape[key]!) as Schema & { optional?: () => Schema };
    // A schema's own `optional` gives one with the methods that its user expects.
    const optional = member.optional?.() ?? new $ZodOptional({ type: 'optional', innerType: member });
    defOf(optional).isForCondition = true;
    putData(result, key, optional);
  }
  return result;
}

function checkOf(conditions: MemberConditions): Schema {
  const deciders = new WeakMap<Schema, ReturnType<typeof deciderOf>>();
  const def = {
    check: 'conditions',
    conditionalKeys: new Set(conditions.map(([key]) => key)),
    absentIn(object: Schema, value: unknown) {
      if (!deciders.has(object)) deciders.set(object, deciderOf(modelOf(object) as ObjectModel, conditions));
      return deciders.get(object)!(value);
    },
  };
  const check = new $ZodCheck(def);
  check._zod.check = () => {};
  check._zod.onattach.push((object: Schema) => {
    // An object is given its own `parse` after its checks are attached.
    object._zod.deferred ??= [];
    object._zod.deferred.push(() => {
      object._zod.parse = parserOf(object);
    });
  });
  conditionsByCheck.set(check as unknown as Schema, conditions);
  return check as unknown as Schema;
}

/** Parses each value by a plain object that has only the members which apply to it. */
function parserOf(object: Schema): Schema['_zod']['parse'] {
  const { conditionalKeys, absentIn } = conditionsOf(object)!;
  const parseAsWritten = object._zod.parse.bind(object._zod);
  const variants = new Map<string, Schema>();
  return (payload: Payload, context: ParseContextInternal) => {
    const value = payload.value as Holder;
    if (!util.isObject(value)) return parseAsWritten(payload, context);
    // Conditions are about input. In output, they have had their say.
    const absent =
      context.direction === 'backward'
        ? [...conditionalKeys].filter((key) => value[key] === undefined)
        : [...absentIn(object, value)];
    if (variants.size >= MAX_VARIANTS) variants.clear();
    const variant = getOrAdd(variants, JSON.stringify(absent.sort()), () => variantOf(object, absent));
    // A strict or a loose object would take an absent member for an unknown one.
    if (defOf(object).catchall && absent.some((key) => key in value)) payload.value = without(value, absent);
    return variant._zod.run(payload, context);
  };
}

function variantOf(object: Schema, absent: readonly string[]): Schema {
  const def = defOf(object);
  const shape = without(def.shape, absent) as Record<string, Schema>;
  for (const key of Object.keys(shape)) putData(shape, key, withoutCondition(shape[key]!));
  return new $ZodObject({ type: 'object', shape, catchall: def.catchall, error: def.error });
}

function without(value: object, keys: readonly string[]): Holder {
  const rest = Object.create(Object.getPrototypeOf(value)) as Holder;
  for (const [key, member] of Object.entries(value)) if (!keys.includes(key)) putData(rest, key, member);
  return rest;
}
