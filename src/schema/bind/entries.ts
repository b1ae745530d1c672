import { startOfName } from '../../path/path-of-name.js';
import { pathText } from '../../path/path-text.js';
import { type Segment, WILDCARD } from '../../path/segment.js';
import { typeName } from '../../resolver/step-error.js';
import { ValueIssue } from '../../text/value-issue.js';
import { getOrAdd } from '../../values/get-or-add.js';
import { InputNode, MAX_BOUND_DEPTH } from './input-node.js';

/** Paths with their text or values: a record, a Map, FormData, URLSearchParams or pairs. */
export type Entries = Iterable<readonly [string, unknown]> | object;

export const MAX_ENTRIES = 100_000;
const UNEVEN = /* @__PURE__ */ new ValueIssue(
  'ambiguous',
  'The rows do not all have the same fields, so they cannot be told apart. Number them, as in lines[0].sku.',
);

/** The tree that the entries describe, or `undefined` if there are more than `MAX_ENTRIES`. */
export function inputFromEntries(entries: Entries): InputNode | undefined {
  if (typeof entries !== 'object' || entries === null || entries instanceof Promise)
    throw new TypeError(
      `Expected entries, such as FormData or a record, and found ${entries instanceof Promise ? 'a promise. Await it' : typeName(entries)}.`,
    );
  const root = new InputNode();
  const uses = new Map<string, { path: readonly Segment[]; count: number }>();
  let count = 0;
  const pairs =
    Symbol.iterator in entries ? (entries as Iterable<[string, unknown]>) : Object.entries(entries);
  for (const [name, value] of pairs) {
    count++;
    if (count > MAX_ENTRIES) return undefined;
    // One step past the limit is enough to be refused for it, if the schema goes that deep.
    const path = startOfName(name, MAX_BOUND_DEPTH + 1);
    if (!path || value === undefined) continue;
    if (!path.includes(WILDCARD)) {
      add(root.at(path), value);
      continue;
    }
    // The nth `lines[].sku` goes with the nth `lines[].quantity`.
    for (const item of Array.isArray(value) ? value : [value]) {
      const use = getOrAdd(uses, pathText(path), () => ({ path, count: 0 }));
      add(root.at(path, use.count), item);
      use.count++;
    }
  }
  // An unchecked box is not posted, so with fewer of one name there is no telling which rows they belong to.
  for (const { path, count: used } of uses.values()) {
    const list = root.at(path.slice(0, path.lastIndexOf(WILDCARD)));
    if (path.at(-1) !== WILDCARD && used < (list.items?.length ?? 0)) list.value = UNEVEN;
  }
  root.children ??= new Map();
  return root;
}

/** A second value for one name turns the node into a list of them all. */
function add(node: InputNode, value: unknown): void {
  if (node.value !== undefined) {
    node.items ??= [];
    node.items.push(new InputNode(node.value));
    node.value = undefined;
  }
  if (node.items) node.items.push(new InputNode(value));
  else node.value = value;
}
