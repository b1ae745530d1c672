import { getOrAdd } from '../../basics/get-or-add.js';
import { pathText } from '../../path/path-text.js';
import { type Segment, WILDCARD } from '../../path/segment.js';
import { typeName } from '../../resolver/step-error.js';
import { withPlainLineBreaks } from '../../text/line-breaks.js';
import { ValueIssue } from '../../text/value-issue.js';
import { isPlainObject, tagOf } from '../../values/built-ins.js';
import type { Holder } from '../../values/holder.js';
import type { Model } from '../model/model.js';
import { hasMember, isPairs, pathOfEntry } from './entry-names.js';
import { InputNode } from './input-node.js';
import { nodeAt } from './input-tree.js';

/** Paths with their text or values: a record, a Map, FormData, URLSearchParams or pairs. For a list, also its items. */
export type Entries = Iterable<readonly [string, unknown]> | object;

const MAX_ENTRIES = 100_000;
const TOO_MANY_ENTRIES = 'There are more than 100000 entries.';
/** Two characters of a name make a group, which takes most of a kilobyte to convert. */
const MAX_GROUPS = 200_000;
/** A union may check all that is below it at each level, so a group counts once more for so many levels of depth. */
const LEVELS_PER_GROUP = 16;
const TOO_MANY_GROUPS = 'The names make too many nested groups.';
const UNEVEN = /* @__PURE__ */ new ValueIssue(
  'ambiguous',
  'The rows do not all have the same fields, so they cannot be told apart. Number them, as in lines[0].sku.',
);

const IS_A_LIST = /* @__PURE__ */ new ValueIssue(
  'invalid_type',
  'This is a list, and a group of values is needed.',
);

/** The tree that the entries describe, or a sentence that says which limit they are past. */
export function inputFromEntries(model: Model, entries: Entries): InputNode | string {
  if (typeof entries !== 'object' || entries === null || entries instanceof Promise)
    throw new TypeError(
      `Expected entries, such as FormData or a record, and found ${entries instanceof Promise ? 'a promise. Await it' : typeName(entries)}.`,
    );
  if (Array.isArray(entries) && !isPairs(model, entries)) {
    if (entries.length > MAX_ENTRIES) return TOO_MANY_ENTRIES;
    return new InputNode(model.type === 'object' ? IS_A_LIST : entries);
  }
  const isIterable = Symbol.iterator in entries;
  const isPosted = isIterable && /^(FormData|URLSearchParams)$/.test(tagOf(entries));
  const record = isPlainObject(entries) ? entries : undefined;
  const root = new InputNode();
  const uses = new Map<string, { path: readonly Segment[]; count: number }>();
  let count = 0;
  let groups = 0;
  const onGroup = (depth: number): void => {
    groups += Math.ceil(depth / LEVELS_PER_GROUP);
  };
  const pairs = isIterable ? (entries as Iterable<[string, unknown]>) : pairsOf(entries);
  for (const [name, given] of pairs) {
    count++;
    if (count > MAX_ENTRIES) return TOO_MANY_ENTRIES;
    const value = isPosted && typeof given === 'string' ? withPlainLineBreaks(given) : given;
    const path = pathOfEntry(model, name, record);
    if (!path || value === undefined) continue;
    if (!path.includes(WILDCARD)) {
      const node = nodeAt(root, path, 0, onGroup);
      if (groups > MAX_GROUPS) return TOO_MANY_GROUPS;
      add(node, value);
      // No form posts a null, and a record under no member's name may be JSON.
      node.isInValue = value === null || (record !== undefined && !hasMember(model, String(path[0])));
      continue;
    }
    // The nth `lines[].sku` goes with the nth `lines[].quantity`.
    for (const item of Array.isArray(value) ? value : [value]) {
      const use = getOrAdd(uses, pathText(path), () => ({ path, count: 0 }));
      add(nodeAt(root, path, use.count, onGroup), item);
      if (groups > MAX_GROUPS) return TOO_MANY_GROUPS;
      use.count++;
    }
  }
  // An unchecked box is not posted, so with fewer of one name there is no telling which rows they belong to.
  for (const { path, count: used } of uses.values()) {
    const list = nodeAt(root, path.slice(0, path.lastIndexOf(WILDCARD)));
    if (path.at(-1) !== WILDCARD && used < (list.items?.length ?? 0)) list.value = UNEVEN;
  }
  root.children ??= new Map();
  return root;
}

/** As `Object.entries`, which takes three times as long. */
function pairsOf(record: object): [string, unknown][] {
  return Object.keys(record).map((name) => [name, (record as Holder)[name]]);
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
