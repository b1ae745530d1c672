import { pathOfName } from '../../path/path-of-name.js';
import { pathText } from '../../path/path-text.js';
import { type Segment, WILDCARD } from '../../path/segment.js';
import { typeName } from '../../resolver/step-error.js';
import { conventionsOf } from '../../text/conventions.js';
import { ValueIssue } from '../../text/value-issue.js';
import { getOrAdd } from '../../values/get-or-add.js';
import { modelOf } from '../model/model-of.js';
import type { Result } from '../result.js';
import type { Schema } from '../zod.js';
import { bindInput } from './bind-input.js';
import { overLimit, resultWhenReady } from './check.js';
import { InputNode, MAX_BOUND_DEPTH } from './input-node.js';

/** Paths with their text or values: a record, a Map, FormData, URLSearchParams or pairs. */
export type Entries = Iterable<readonly [string, unknown]> | object;

export interface BindOptions {
  /** Settles `1,234` and `03/04/2024`, and adds its names of months. */
  locale?: string | undefined;
}

const MAX_ENTRIES = 100_000;
const UNEVEN = /* @__PURE__ */ new ValueIssue(
  'ambiguous',
  'The rows do not all have the same fields, so they cannot be told apart. Number them, as in lines[0].sku.',
);

/**
 * Builds a typed value from paths and text. Names that the schema does not have are dropped.
 * With `async`, it gives a promise and runs async checks too.
 *
 * @example
 * bind(z.object({ lines: z.array(z.object({ quantity: z.int() })) }), { 'lines[0].quantity': '3' });
 * // { success: true, data: { lines: [{ quantity: 3 }] } }
 */
export function bind<S extends Schema>(
  schema: S,
  entries: Entries,
  options: BindOptions & { async: true },
): Promise<Result<S>>;
export function bind<S extends Schema>(
  schema: S,
  entries: Entries,
  options?: BindOptions & { async?: false },
): Result<S>;
export function bind<S extends Schema>(
  schema: S,
  entries: Entries,
  { locale, async = false }: BindOptions & { async?: boolean } = {},
): Result<S> | Promise<Result<S>> {
  const model = modelOf(schema);
  const settings = { conventions: conventionsOf(locale), mayWait: async };
  const node = gather(entries);
  return resultWhenReady<S>(
    node ? bindInput(model, node, settings) : overLimit(`There are more than ${MAX_ENTRIES} entries.`),
    async,
  );
}

function gather(entries: Entries): InputNode | undefined {
  if (typeof entries !== 'object' || entries === null || entries instanceof Promise)
    throw new TypeError(
      `Expected entries, such as FormData or a record, and found ${entries instanceof Promise ? 'a promise. Await it' : typeName(entries)}.`,
    );
  const root = new InputNode();
  const uses = new Map<string, { path: readonly Segment[]; count: number }>();
  let count = 0;
  for (const [name, value] of Symbol.iterator in entries
    ? (entries as Iterable<[string, unknown]>)
    : Object.entries(entries)) {
    if (++count > MAX_ENTRIES) return undefined;
    // One step past the limit is enough to be refused for it, if the schema goes that deep.
    const path = pathOfName(name)?.slice(0, MAX_BOUND_DEPTH + 1);
    if (!path || value === undefined) continue;
    // The nth `lines[].sku` goes with the nth `lines[].quantity`.
    const nextUse = (): number => getOrAdd(uses, pathText(path), () => ({ path, count: 0 })).count++;
    if (!path.includes(WILDCARD)) add(root.at(path), value);
    else for (const item of Array.isArray(value) ? value : [value]) add(root.at(path, nextUse()), item);
  }
  // An unchecked box is not posted, so with fewer of one name there is no telling which rows they belong to.
  for (const { path, count: used } of uses.values()) {
    const list = root.at(path.slice(0, path.lastIndexOf(WILDCARD)));
    if (path.at(-1) !== WILDCARD && used < (list.items?.length ?? 0)) list.value = UNEVEN;
  }
  root.children ??= new Map();
  return root;
}

function add(node: InputNode, value: unknown): void {
  if (node.value !== undefined) (node.items ??= []).push(new InputNode(node.value));
  node.value = node.items ? undefined : value;
  node.items?.push(new InputNode(value));
}
