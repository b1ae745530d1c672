import {
  codec,
  instanceof as instanceOf,
  lazy,
  object,
  optional,
  ZodCatch,
  type ZodCodec,
  type ZodType,
} from 'zod';
import type { $ZodType, $ZodTypeInternals, util } from 'zod/v4/core';
import { getOrAdd } from '../basics/get-or-add.js';
import { once } from '../basics/memoize.js';
import { quote } from '../basics/quote.js';
import { typeName } from '../resolver/step-error.js';
import { defOf, type Payload, type Schema } from '../schema/zod.js';
import type { Holder } from '../values/holder.js';
import { type AnyClass, type Declaration, declarationsOf } from './declarations.js';
import { dataOf, instanceFrom, isComputed } from './instances.js';

type Method = (...args: never[]) => unknown;

/**
 * An instance as plain data, without its methods: what its schema takes, and what a form holds.
 *
 * @example
 * const line: ClassData<Line> = { sku: 'A', quantity: 2 };
 *
 * @see `docs/classes.md`
 */
export type ClassData<T> = unknown extends T
  ? T
  : T extends Date | Blob | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>
    ? T
    : T extends readonly unknown[]
      ? { -readonly [K in keyof T]: ClassData<T[K]> }
      : T extends object
        ? {
            -readonly [K in keyof T as 0 extends 1 & T[K] ? K : T[K] extends Method ? never : K]: ClassData<
              T[K]
            >;
          }
        : T;

/** With `propValues`, `z.discriminatedUnion` takes it as an arm. */
type DataSchema<T> = ZodType<
  ClassData<T>,
  ClassData<T>,
  $ZodTypeInternals<ClassData<T>, ClassData<T>> & { propValues: util.PropValues }
>;

/**
 * What `schemaOf` gives: a zod codec from plain data to an instance.
 *
 * @example
 * const LineSchema: ClassSchema<Line> = schemaOf(Line);
 *
 * @see `docs/classes.md`
 */
export type ClassSchema<T> = ZodCodec<DataSchema<T>, ZodType<T, T>>;

/**
 * Schemas for members of a class. A function stands for one that names a class not yet defined.
 *
 * @example
 * const shape: ClassShape<Line> = { quantity: z.int() };
 *
 * @see `docs/classes.md`
 */
export type ClassShape<T> = {
  readonly [K in keyof T]?: $ZodType<T[K] | undefined> | (() => $ZodType<T[K] | undefined>);
};

/** A class that refers to itself must come back to the same schema. */
const schemas = /* @__PURE__ */ new WeakMap<AnyClass, Schema>();

/**
 * A zod schema whose output is an instance, made with `new` and filled through its setters. It has the class's
 * `@field`s, inherited ones included, and those of `shape`.
 *
 * @example
 * schemaOf(Line).parse({ quantity: 2 }) instanceof Line; // true
 *
 * @throws {TypeError} For what is no class. For a class that declares no fields, when the schema is first used.
 * @see `docs/classes.md`
 */
export function schemaOf<T extends object>(
  type: new () => T,
  shape?: NoInfer<ClassShape<T>>,
): ClassSchema<T> {
  return anySchemaOf(type, shape as Record<string, Declaration> | undefined) as ClassSchema<T>;
}

export function anySchemaOf(type: AnyClass, shape?: Record<string, Declaration>): Schema {
  if (typeof type !== 'function' || !type.prototype)
    throw new TypeError(
      `Expected a class, and found ${typeName(type)}. If it is defined further down, pass @field a function: @field(() => schemaOf(Other)).`,
    );
  return shape ? build(type, shape) : getOrAdd(schemas, type, () => build(type, {}));
}

function build(type: AnyClass, added: Record<string, Declaration>): Schema {
  // Nothing is read until the schema is used, since the class may still be receiving its decorators.
  const members = once(() => membersOf(type, added));
  const all = once(() => Object.keys(members()));
  const writable = once(() => all().filter((name) => !isComputed(type.prototype, name)));
  const schema = codec(
    lazy(() => object(members())),
    instanceOf(type as new () => object),
    {
      decode: (data, payload) =>
        instanceFrom(type as new () => object, writable(), data as Holder, payload as Payload),
      encode: (instance) => dataOf(instance, all()),
    },
  );
  defOf(schema).instanceOf = type as new () => object;
  return schema;
}

function membersOf(type: AnyClass, added: Record<string, Declaration>): Record<string, Schema> {
  const declarations = new Map([...declarationsOf(type), ...Object.entries(added)]);
  if (declarations.size === 0)
    throw new TypeError(
      `The class ${quote(type.name)} declares no fields. Decorate its members with @field, or pass their schemas to schemaOf.`,
    );
  return Object.fromEntries(
    Array.from(declarations, ([name, declaration]) => {
      const schema = typeof declaration === 'function' ? declaration() : declaration;
      // A constant stays as it is, since it may be the tag of a union.
      const isIgnored = defOf(schema).type !== 'literal' && isComputed(type.prototype, name);
      return [name, isIgnored ? ignored(schema) : schema];
    }),
  );
}

/** A member that is listed and written out, and that any input satisfies. */
function ignored(schema: Schema): Schema {
  const lenient = new ZodCatch({ type: 'catch', innerType: optional(schema), catchValue: () => undefined });
  defOf(lenient).isComputed = true;
  return lenient.meta({ readOnly: true });
}
