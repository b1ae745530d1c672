import type { $ZodIssue } from 'zod/v4/core';
import {
  $ZodArray,
  type $ZodErrorMap,
  $ZodIntersection,
  $ZodObject,
  type $ZodType,
  $ZodUnion,
  $ZodUnknown,
  config,
  encode,
  globalRegistry,
  util,
} from 'zod/v4/core';

// With `run.ts` and `conditions/conditional-object.ts`, all that calls zod. It uses only the core that `zod` and `zod/mini` share.

/** Any schema of zod 4, from `zod` or `zod/mini`. */
export type Schema = $ZodType;
export type ZodIssue = $ZodIssue;
export type ErrorMap = $ZodErrorMap;
export type Payload = Awaited<ReturnType<Schema['_zod']['run']>>;

/** What `.meta()` may say of a member. Any other key passes through to `fields`. */
export interface Meta {
  label?: string;
  title?: string;
  description?: string;
  /** Other names for the member in an imported file. */
  aliases?: readonly string[];
  [key: string]: unknown;
}

/** The parts of zod's definitions that are read here. Which of them exist depends on `type`. */
export interface Def {
  type: string;
  innerType: Schema;
  in: Schema;
  out: Schema;
  transform?: unknown;
  /** The function of a refinement. */
  fn?: unknown;
  schema?: Schema;
  mode?: string;
  reverseTransform?: (value: unknown, payload: object) => unknown;
  shape: Record<string, Schema>;
  catchall?: Schema;
  keyType: Schema;
  valueType: Schema;
  partial?: boolean;
  coerce?: boolean;
  element: Schema;
  items: Schema[];
  rest?: Schema | null;
  options: Schema[];
  discriminator?: string;
  left: Schema;
  right: Schema;
  values?: unknown[];
  entries?: Record<string, unknown>;
  defaultValue: unknown;
  checks?: Schema[];
  check?: string;
  error?: $ZodErrorMap;
  format?: string;
  pattern?: RegExp;
  precision?: number | null;
  local?: boolean;
  value: number | bigint | Date;
  /** Of a bound; and `false` for a union of which only one option may fit. */
  inclusive: boolean;
  minimum: number;
  maximum: number;
  length: number;
  size: number;
  mime: string[];
  /** Ours, on the codec of a class. Being in the definition, it stays through `.meta()` and `.refine()`. */
  instanceOf?: new () => object;
  /** Ours, around the schema of a getter that has no setter. */
  isComputed?: boolean;
  /** Ours, on a union: the object of the members that all its options have, whichever is chosen. */
  beside?: Schema;
  /** Ours, on a wrapper: where a form starts. Unlike a default, it does not stand in for a missing value. */
  getInitial?: () => unknown;
  /** Ours, on an object whose other keys go by patterns: what one such key holds. */
  catchallAt?: (key: string) => Schema;
  /** Ours, on the `optional` that `withConditions` puts around a member. */
  isForCondition?: boolean;
}

/** Gives the members of an object whose conditions do not hold for a value of it. */
export type AbsentIn = (value: unknown) => ReadonlySet<string>;

/** The definition of the check that `withConditions` adds. */
interface ConditionsDef {
  readonly conditionalKeys: ReadonlySet<string>;
  readonly absentIn: (object: Schema, value: unknown) => ReadonlySet<string>;
}

export function conditionsOf(object: Schema): ConditionsDef | undefined {
  return checksOf(object).find(({ check }) => check === 'conditions') as ConditionsDef | undefined;
}

/** A member as it is while its condition holds. */
export function withoutCondition(member: Schema): Schema {
  const def = defOf(member);
  return def.isForCondition ? def.innerType : member;
}

export function defOf(schema: Schema): Def {
  const def = (schema as Schema | undefined)?._zod?.def;
  if (!def)
    throw new TypeError(
      'Expected a zod 4 schema, from "zod" or "zod/mini". For a class, pass schemaOf(Class).',
    );
  return def as unknown as Def;
}

/** A schema's checks. A format such as `z.int()` is its own first check. */
export function checksOf(schema: Schema): Def[] {
  const def = defOf(schema);
  return [def, ...(def.checks ?? []).map(defOf)].filter(({ check }) => check !== undefined);
}

/** What an enum or a literal may be. Older releases of zod clear `_zod.values` on the keys of a partial record. */
export function valuesOf(schema: Schema): unknown[] {
  const { values, entries = {} } = defOf(schema);
  return [...(schema._zod.values ?? values ?? util.getEnumValues(entries as util.EnumLike))];
}

/** Before 4.4, each build of zod has its own registry. The method `meta` asks the one that the schema came from. */
export function metaOf(schema: Schema): Meta | undefined {
  return globalRegistry.get(schema) ?? (schema as { meta?: () => Meta | undefined }).meta?.();
}

/** Whether this is `z.instanceof(File)`, as schemas spelled a file before `z.file()`. */
export function isFileClass(schema: Schema): boolean {
  return /^(File|Blob)$/.test((schema._zod.bag.Class as { name?: string } | undefined)?.name ?? '');
}

export function innerOfLazy(lazy: Schema): Schema {
  return (lazy._zod as unknown as { innerType: Schema }).innerType;
}

/** Whether an object that lacks this member is refused, even if the member may be `undefined`. Older releases let it pass. */
export function needsKey(schema: Schema): boolean {
  if (schema._zod.optin !== undefined) return false;
  refusesAbsentKeys ??= probeAbsentKey();
  return refusesAbsentKeys;
}

let refusesAbsentKeys: boolean | undefined;

function probeAbsentKey(): boolean {
  const probe = new $ZodObject({ type: 'object', shape: { key: anything() } });
  return (probe._zod.run({ value: {}, issues: [] }, { async: false }) as Payload).issues.length > 0;
}

const unrefined = /* @__PURE__ */ new WeakMap<Schema, Schema>();

/** A schema with only those of its checks that are built in. */
export function withoutRefinements(schema: Schema): Schema {
  const { def } = schema._zod;
  const checks = def.checks?.filter((check) => check._zod.def.check !== 'custom');
  if (!checks || checks.length === def.checks?.length) return schema;
  if (!unrefined.has(schema)) unrefined.set(schema, util.clone(schema, { ...def, checks }));
  return unrefined.get(schema)!;
}

export function listOf(element: Schema): Schema {
  return new $ZodArray({ type: 'array', element });
}

export function unionOf(options: readonly Schema[]): Schema {
  return new $ZodUnion({ type: 'union', options });
}

export function intersectionOf(left: Schema, right: Schema): Schema {
  return new $ZodIntersection({ type: 'intersection', left, right });
}

export function anything(): Schema {
  return new $ZodUnknown({ type: 'unknown' });
}

export function encodeOrThrow(schema: Schema, value: unknown): unknown {
  return encode(schema, value);
}

/** A mistake in the program, which no row of a file should take the blame for. */
export class AsyncSchemaError extends TypeError {
  constructor(options?: ErrorOptions) {
    super(
      'The schema has an async check. Pass { async: true } to bind or validate, and await the result. Files need a schema without one.',
      options,
    );
  }
}

/** An issue with its message. */
export function finalIssue(issue: Payload['issues'][number], error: ErrorMap | undefined): ZodIssue {
  return util.finalizeIssue(issue, error && { error }, config());
}

export type RawIssue = Parameters<$ZodErrorMap>[0];

export function messageFrom(map: $ZodErrorMap | undefined, issue: RawIssue): string | undefined {
  return util.unwrapMessage(map?.(issue));
}

/** The application's wording: from its own error map, or from a zod locale other than English. */
export function configuredMessage(
  issue: RawIssue,
  { skipsLocale }: { skipsLocale: boolean },
): string | undefined {
  const { customError, localeError } = config();
  const isEnglish = messageFrom(localeError, { code: 'custom', input: undefined }) === 'Invalid input';
  return (
    messageFrom(customError, issue) ??
    (isEnglish || skipsLocale ? undefined : messageFrom(localeError, issue))
  );
}
