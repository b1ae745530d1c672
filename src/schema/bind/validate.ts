import { getOrAdd } from '../../basics/get-or-add.js';
import { MAX_DEPTH } from '../../kinds/walk.js';
import { modelOf } from '../model/model-of.js';
import type { Result } from '../result.js';
import type { Messages, MessagesOption } from '../wording.js';
import type { Schema } from '../zod.js';
import { type CheckSettings, checkerOf, type Outcome, overLimit, resultWhenReady } from './check.js';
import { isTooDeep, mayRecur } from './depth.js';

/**
 * Checks a value as it is, without converting it. With `async`, it gives a promise and runs async checks too.
 *
 * @example
 * validate(z.object({ age: z.number() }), {});
 * // { success: false, issues: [{ path: 'age', code: 'required', message: 'A value is required.' }], partial: {} }
 *
 * @throws {TypeError} If an async check runs without `async`.
 * @see `docs/schemas.md`
 */
export function validate<S extends Schema>(
  schema: S,
  value: unknown,
  options: MessagesOption & { async: true },
): Promise<Result<S>>;
export function validate<S extends Schema>(
  schema: S,
  value: unknown,
  options?: MessagesOption & { async?: false | undefined },
): Result<S>;
export function validate<S extends Schema>(
  schema: S,
  value: unknown,
  { async = false, messages }: MessagesOption & { async?: boolean | undefined } = {},
): Result<S> | Promise<Result<S>> {
  const check =
    async || messages ? limitedChecker(schema, { mayWait: async, messages }) : plainCheckerOf(schema);
  return resultWhenReady<S>(check(value), async);
}

type Checker = (value: unknown) => Outcome | Promise<Outcome>;

const NO_ISSUES: Outcome['issues'] = [];
const plainCheckers = /* @__PURE__ */ new WeakMap<Schema, Checker>();

function plainCheckerOf(schema: Schema): Checker {
  return plainCheckers.get(schema) ?? getOrAdd(plainCheckers, schema, () => limitedChecker(schema, {}));
}

function limitedChecker(schema: Schema, settings: CheckSettings): Checker {
  const { messages } = settings;
  const model = modelOf(schema);
  const check = checkerOf(model.schema, settings);
  const mayBeDeep = mayRecur(model);
  return (value) => {
    if (mayBeDeep && isTooDeep(model, value))
      return overLimit(`This is nested more than ${MAX_DEPTH} levels deep.`, messages);
    try {
      const outcome = check(value, NO_ISSUES);
      return outcome instanceof Promise
        ? outcome.catch((error: unknown) => asLimit(error, messages))
        : outcome;
    } catch (error) {
      return asLimit(error, messages);
    }
  };
}

/** With many wrappers at each level, zod runs out of stack sooner. Firefox calls that "too much recursion". */
function asLimit(error: unknown, messages: Messages | undefined): Outcome {
  const isOverflow = error instanceof Error && /^(Maximum call stack|too much recursion)/.test(error.message);
  if (!isOverflow) throw error;
  return overLimit('This is nested too deep for its schema to check.', messages);
}
