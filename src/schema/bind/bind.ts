import { modelOf } from '../model/model-of.js';
import { postedConventionsOf } from '../posted-conventions.js';
import type { Result } from '../result.js';
import type { MessagesOption } from '../wording.js';
import type { Schema } from '../zod.js';
import { bindInput } from './bind-input.js';
import { overLimit, resultWhenReady } from './check.js';
import { type Entries, inputFromEntries } from './entries.js';

export type { Entries };

/**
 * The options of `bind`.
 *
 * @example
 * const options: BindOptions = { locale: 'de-DE' };
 *
 * @see `docs/schemas.md`
 */
export interface BindOptions extends MessagesOption {
  /** Settles `1,234` and `03/04/2024`, and adds its names of months. */
  locale?: string | undefined;
}

/**
 * Builds a typed value from paths and text. Names that the schema does not have are dropped.
 * With `async`, it gives a promise and runs async checks too.
 *
 * @example
 * bind(z.object({ lines: z.array(z.object({ quantity: z.int() })) }), { 'lines[0].quantity': '3' });
 * // { success: true, data: { lines: [{ quantity: 3 }] } }
 *
 * @throws {TypeError} If the entries are of no kind that it reads, or an async check runs without `async`.
 * @throws {RangeError} If the locale is not known.
 * @see `docs/schemas.md`
 */
export function bind<S extends Schema>(
  schema: S,
  entries: Entries,
  options: BindOptions & { async: true },
): Promise<Result<S>>;
export function bind<S extends Schema>(
  schema: S,
  entries: Entries,
  options?: BindOptions & { async?: false | undefined },
): Result<S>;
export function bind<S extends Schema>(
  schema: S,
  entries: Entries,
  { locale, messages, async = false }: BindOptions & { async?: boolean | undefined } = {},
): Result<S> | Promise<Result<S>> {
  const model = modelOf(schema);
  const settings = { conventions: postedConventionsOf(locale), mayWait: async, messages };
  const node = inputFromEntries(model, entries);
  return resultWhenReady<S>(
    typeof node === 'string' ? overLimit(node, messages) : bindInput(model, node, settings),
    async,
  );
}
