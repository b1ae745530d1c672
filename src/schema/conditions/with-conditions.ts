import type { ZodObject, ZodOptional } from 'zod';
import type { ZodMiniObject, ZodMiniOptional } from 'zod/mini';
import type { $ZodObject, $ZodOptional, $ZodShape, input } from 'zod/v4/core';
import { quote } from '../../basics/quote.js';
import { isAsyncFunction } from '../user-code.js';
import { defOf, type Schema } from '../zod.js';
import { conditionalObject } from './conditional-object.js';
import type { Condition } from './decide.js';

/** The schemas of the members of an object schema, by name. */
type MembersOf<S extends $ZodObject> = S['_zod']['def']['shape'];

type Optional<S, Member extends Schema> = S extends ZodObject
  ? ZodOptional<Member>
  : S extends ZodMiniObject
    ? ZodMiniOptional<Member>
    : $ZodOptional<Member>;

type ShapeWith<S, Shape extends $ZodShape, K> = {
  [P in keyof Shape]: P extends K ? Optional<S, Shape[P]> : Shape[P];
};

/** The object schema `S`, with the members `K` optional. */
type WithConditions<S extends $ZodObject, K> =
  S extends ZodObject<infer Shape, infer Config>
    ? ZodObject<ShapeWith<S, Shape, K>, Config>
    : S extends ZodMiniObject<infer Shape, infer Config>
      ? ZodMiniObject<ShapeWith<S, Shape, K>, Config>
      : $ZodObject<ShapeWith<S, MembersOf<S>, K>>;

/**
 * Gives an object schema in which some members apply only while their condition holds. Otherwise such a member is
 * absent: not shown, not checked and not in the output.
 *
 * @example
 * const Payment = withConditions(z.object({ method: z.enum(['cash', 'sepa']), iban: z.string() }), {
 *   iban: { path: 'method', oneOf: ['sepa'] },
 * });
 * Payment.parse({ method: 'cash', iban: 7 }); // { method: 'cash' }
 *
 * @throws {TypeError} For a schema that is no object, or a malformed condition.
 * @see `docs/conditions.md`
 */
export function withConditions<S extends $ZodObject, K extends keyof MembersOf<S> & string>(
  object: S,
  conditions: { readonly [P in K]: Condition<input<WithConditions<S, NoInfer<K>>>> },
): WithConditions<S, K>;
export function withConditions(object: Schema, conditions: Readonly<Record<string, Condition>>): Schema {
  const { type } = defOf(object);
  if (type !== 'object')
    throw new TypeError(`withConditions takes a z.object, and got a schema of the type ${quote(type)}.`);
  const entries = Object.entries(conditions);
  for (const [key, condition] of entries) {
    if (isCondition(condition)) continue;
    throw new TypeError(
      `The condition of ${quote(key)} must be { path, oneOf: [...] }, or a function that is not async.`,
    );
  }
  return conditionalObject(object, entries);
}

function isCondition(condition: Condition | undefined): boolean {
  if (typeof condition === 'function') return !isAsyncFunction(condition);
  return condition?.path !== undefined && Array.isArray(condition.oneOf);
}
