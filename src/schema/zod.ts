import type { $ZodIssue } from 'zod/v4/core';
import {
  $ZodAsyncError,
  type $ZodErrorMap,
  type $ZodType,
  config,
  encode,
  globalRegistry,
  util,
} from 'zod/v4/core';

// The one file that calls zod. It uses only the core that `zod` and `zod/mini` share.

export type Schema = $ZodType;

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
  inclusive: boolean;
  minimum: number;
  maximum: number;
  length: number;
  size: number;
  mime: string[];
}

export function defOf(schema: Schema): Def {
  const def = (schema as Schema | undefined)?._zod?.def;
  if (!def) throw new TypeError('Expected a zod 4 schema, from "zod" or "zod/mini".');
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

export function metaOf(schema: Schema): Meta | undefined {
  return globalRegistry.get(schema);
}

/** Whether this is `z.instanceof(File)`, as schemas spelled a file before `z.file()`. */
export function isFileClass(schema: Schema): boolean {
  return /^(File|Blob)$/.test((schema._zod.bag.Class as { name?: string } | undefined)?.name ?? '');
}

/** What gives a codec's input for its output. A pipe that goes one way has none. */
export function encoderOf(pipe: Schema): ((value: unknown) => unknown) | undefined {
  const { reverseTransform, out } = defOf(pipe);
  return reverseTransform && ((value) => reverseTransform(encode(out, value), { value, issues: [] }));
}

/** A mistake in the program, which no row of a file should take the blame for. */
export class AsyncSchemaError extends TypeError {}

export interface Parsed {
  value: unknown;
  issues: $ZodIssue[];
}

/** zod may keep notes on it, so each run needs its own. */
interface RunContext {
  readonly error?: $ZodErrorMap;
  readonly async: boolean;
}

/** Runs a schema. With `async`, it gives a promise if, and only if, an async check ran. */
export function run(schema: Schema, value: unknown, context: RunContext & { async: false }): Parsed;
export function run(schema: Schema, value: unknown, context: RunContext): Parsed | Promise<Parsed>;
export function run(schema: Schema, value: unknown, context: RunContext): Parsed | Promise<Parsed> {
  try {
    const payload = schema._zod.run({ value, issues: [] }, context);
    if (!(payload instanceof Promise)) return finish(payload, context);
    if (context.async) return payload.then((late) => finish(late, context));
    throw new $ZodAsyncError();
  } catch (cause) {
    if (!(cause instanceof $ZodAsyncError)) throw cause;
    throw new AsyncSchemaError(
      'The schema has an async check. Pass { async: true } to bind or validate, and await the result. Files need a schema without one.',
      { cause },
    );
  }
}

type Payload = Awaited<ReturnType<Schema['_zod']['run']>>;

function finish(payload: Payload, context: RunContext): Parsed {
  if (payload.issues.length === 0) return payload as Parsed;
  return {
    value: payload.value,
    issues: payload.issues.map((issue) => util.finalizeIssue(issue, context, config())),
  };
}

export type RawIssue = Parameters<$ZodErrorMap>[0];

export function messageFrom(map: $ZodErrorMap | undefined, issue: RawIssue): string | undefined {
  return util.unwrapMessage(map?.(issue));
}

/** The application's wording: from its own error map, or from a zod locale other than English. */
export function configuredMessage(issue: RawIssue): string | undefined {
  const { customError, localeError } = config();
  const isEnglish = messageFrom(localeError, { code: 'custom', input: undefined }) === 'Invalid input';
  return messageFrom(customError, issue) ?? (isEnglish ? undefined : messageFrom(localeError, issue));
}
