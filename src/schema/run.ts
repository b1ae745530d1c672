import type { Segment } from '../path/segment.js';
import { userCodeIn } from './user-code.js';
import {
  AsyncSchemaError,
  defOf,
  type ErrorMap,
  encodeOrThrow,
  finalIssue,
  type Payload,
  type Schema,
  type ZodIssue,
} from './zod.js';

export interface Parsed {
  value: unknown;
  issues: ZodIssue[];
}

/** What a form tells the schemas that choose their own options and members, as those of a JSON Schema do. */
export interface FormSettings {
  /** Whether the value is a form's, which keeps what was typed in members that no longer apply. */
  readonly isForm?: boolean | undefined;
  /** The model of the option that a person is in, for a union without a tag at a path of the value. */
  readonly preferredAt?: ((path: readonly Segment[]) => object | undefined) | undefined;
}

/** zod may keep notes on it, so each run needs its own. */
interface RunContext extends FormSettings {
  readonly async: boolean | undefined;
  readonly error?: ErrorMap;
  readonly direction?: 'backward';
}

interface RunSettings extends FormSettings {
  readonly error: ErrorMap;
  readonly mayWait: boolean;
  /** Where the value is, if it is part of a larger one. Error functions get whole paths. */
  readonly scope: readonly Segment[] | undefined;
}

/** Gives what runs a schema. With `mayWait`, that gives a promise if an async check ran. */
export function runnerOf(
  schema: Schema,
  settings: RunSettings,
): (value: unknown) => Parsed | Promise<Parsed> {
  const { error, mayWait, scope, isForm, preferredAt } = settings;
  const async = asyncModeOf(schema, mayWait);
  return (value) => {
    const context = { error, async, isForm, preferredAt };
    const payload = start(schema, value, context);
    if (!(payload instanceof Promise)) return finish(payload, context, scope);
    if (!mayWait) throw refusePromise(payload);
    return payload.then((late) => finish(late, context, scope));
  };
}

/** Runs a schema without wording its issues. The caller must handle a promise, even if it cannot wait for one. */
export function runRaw(schema: Schema, value: unknown, mayWait: boolean): Payload | Promise<Payload> {
  return start(schema, value, { async: asyncModeOf(schema, mayWait) });
}

/** Runs a schema from its output to its input. */
export function runBackward(schema: Schema, value: unknown): Payload {
  const payload = start(schema, value, { async: asyncModeOf(schema, false), direction: 'backward' });
  if (payload instanceof Promise) throw refusePromise(payload);
  return payload;
}

/** What gives a codec's input for its output. A pipe that goes one way has none. */
export function encoderOf(pipe: Schema): ((value: unknown) => unknown) | undefined {
  const { reverseTransform, out } = defOf(pipe);
  if (!reverseTransform) return undefined;
  return (value) => {
    const payload = runBackward(out, value);
    const checked = payload.issues.length === 0 ? payload.value : encodeOrThrow(out, value);
    const input = reverseTransform(checked, { value, issues: [] });
    if (input instanceof Promise) throw refusePromise(input);
    return input;
  };
}

/**
 * Told `false`, zod takes its fastest way, but drops a promise that it meets, whose rejection would end the process.
 * Told nothing, it hands the promise back, except that of a zod/mini transform, for which it must be told `true`.
 */
function asyncModeOf(schema: Schema, mayWait: boolean): boolean | undefined {
  const userCode = userCodeIn(schema);
  if (userCode === 'none') return false;
  return mayWait || userCode === 'async transform' ? true : undefined;
}

function start(schema: Schema, value: unknown, context: RunContext): Payload | Promise<Payload> {
  try {
    return schema._zod.run({ value, issues: [] }, context as { async?: boolean });
  } catch (cause) {
    // Each build of zod has its own class for this error.
    const isAsync = cause instanceof Error && cause.message.startsWith('Encountered Promise during sync');
    throw isAsync ? new AsyncSchemaError({ cause }) : cause;
  }
}

function refusePromise(promise: Promise<unknown>): AsyncSchemaError {
  promise.catch(() => {});
  return new AsyncSchemaError();
}

function finish(payload: Payload, context: RunContext, scope: RunSettings['scope']): Parsed {
  if (payload.issues.length === 0) return payload as Parsed;
  const issues = payload.issues.map((raw) => {
    const path = raw.path ?? [];
    return { ...finalIssue({ ...raw, path: [...(scope ?? []), ...path] }, context.error), path };
  });
  return { value: payload.value, issues };
}
