import { MAX_DEPTH } from '../../kinds/walk.js';
import { modelOf } from '../model/model-of.js';
import type { Result } from '../result.js';
import type { Schema } from '../zod.js';
import { check, overLimit, resultWhenReady } from './check.js';
import { isTooDeep } from './depth.js';

/**
 * Checks a value as it is, without converting it. With `async`, it gives a promise and runs async checks too.
 *
 * @example
 * validate(z.object({ age: z.number() }), {});
 * // { success: false, issues: [{ path: 'age', code: 'required', message: 'A value is required.' }], partial: {} }
 */
export function validate<S extends Schema>(
  schema: S,
  value: unknown,
  options: { async: true },
): Promise<Result<S>>;
export function validate<S extends Schema>(schema: S, value: unknown, options?: { async?: false }): Result<S>;
export function validate<S extends Schema>(
  schema: S,
  value: unknown,
  { async = false }: { async?: boolean } = {},
): Result<S> | Promise<Result<S>> {
  const model = modelOf(schema);
  const outcome = isTooDeep(model, value)
    ? overLimit(`This is nested more than ${MAX_DEPTH} levels deep.`)
    : check(model.schema, value, [], { mayWait: async });
  return resultWhenReady<S>(outcome, async);
}
