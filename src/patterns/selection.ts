import { onlyHoles } from '../copying/copy-array.js';
import { CopyError } from '../copying/copy-error.js';
import type { Entry } from '../copying/refill.js';
import { copyByFields, shallowCopy } from '../copying/shallow-copy.js';
import { withEntries, withItems } from '../copying/with-content.js';
import { keysOf, wildcardKindOf } from '../kinds/children.js';
import { isListable, isSpellable } from '../kinds/keyed.js';
import { isList, kindOf } from '../kinds/kind-of.js';
import { errorKeys } from '../kinds/leaf.js';
import type { ValueKind } from '../kinds/rules.js';
import { COPYING } from '../kinds/table.js';
import type { Segment } from '../path/segment.js';
import { namesEntry } from '../resolver/keys.js';
import { removeCopy } from '../resolver/remove-copy.js';
import { writeCopy } from '../resolver/write-copy.js';
import { isSparse } from '../values/arrays.js';
import { isError, isMap, isPlainObject } from '../values/built-ins.js';
import { entryKey, isPersistent, type Keyed } from '../values/collections.js';
import { type Holder, isOwnData, putData } from '../values/holder.js';
import { type MatchNode, markAffected, matchGraph } from './match-graph.js';
import type { PatternState } from './pattern-state.js';

// The copies that `pick` and `omit` make. Both share all that they leave whole.

/** A copy with only what the patterns match. */
export function picked(target: object, start: PatternState): unknown {
  const { root, nodes } = matchGraph(target, start, 'pick');
  // A list that a wildcard goes through keeps its length, even if some items have nothing to give.
  const lists = nodes.filter(({ source, state }) => state.hasWildcard && !state.isDeep && isList(source));
  const items = lists.flatMap(({ steps }) =>
    steps.flatMap(({ node }) => (node && kindOf(node.source) !== 'leaf' ? [node] : [])),
  );
  markAffected([...lists, ...items]);
  return new Selection('pick').copyOf(root);
}

/** A copy without what the patterns match. */
export function omitted(target: object, start: PatternState): unknown {
  return new Selection('omit').copyOf(matchGraph(target, start, 'omit').root);
}

const LEFT_OUT = /* @__PURE__ */ Symbol('left out');

class Selection {
  private readonly copies = new Map<MatchNode, unknown>();

  constructor(private readonly verb: 'pick' | 'omit') {}

  copyOf(node: MatchNode): unknown {
    if (this.copies.has(node)) return this.copies.get(node);
    const kind = wildcardKindOf(node.source);
    if (kind === 'array') return this.copyArray(node);
    return kind === 'keyed' || kind === 'list'
      ? this.copyCollection(node, kind)
      : this.copyObject(node, kind);
  }

  /** What the copy holds for each child that is not simply kept by `omit`, or simply left out by `pick`. */
  private outcomesOf({ steps }: MatchNode): Map<unknown, unknown> {
    const outcomes = new Map<unknown, unknown>();
    for (const { key, value, state, node } of steps) {
      if (state.isMatch) outcomes.set(key, this.verb === 'pick' ? value : LEFT_OUT);
      else if (node?.isAffected) outcomes.set(key, this.copyOf(node));
    }
    return outcomes;
  }

  private copyArray(node: MatchNode): unknown[] {
    const source = node.source as unknown as unknown[];
    const copy = this.verb === 'omit' && isSparse(source) ? onlyHoles(source.length) : [];
    this.copies.set(node, copy);
    if (this.verb === 'pick') {
      // Each path that was picked reads the same in the copy, so items keep their indexes. Methods are there already.
      for (const [key, value] of this.outcomesOf(node) as Map<Segment, unknown>)
        if (key === 'length' || !(key in Array.prototype)) putData(copy, key, value);
      return copy;
    }
    const outcomes = new Map(
      Array.from(this.outcomesOf(node), ([key, value]) => [Number(String(key)), value]),
    );
    let dropped = 0;
    for (const index of keysOf(source, 'array') as number[]) {
      const value = outcomes.has(index) ? outcomes.get(index) : source[index];
      if (value === LEFT_OUT) dropped++;
      else copy[index - dropped] = value;
    }
    copy.length = source.length - dropped;
    return copy;
  }

  private copyCollection(node: MatchNode, kind: 'keyed' | 'list'): unknown {
    const source = node.source as Holder & Keyed & Iterable<[unknown, unknown]>;
    const shell = isPersistent(source) ? undefined : ifCopyable(() => shallowCopy(source));
    if (shell) this.copies.set(node, shell);
    const outcomes = new Map(
      Array.from(this.outcomesOf(node), ([key, value]) => [
        kind === 'keyed' ? heldKey(source, key) : key,
        value,
      ]),
    );
    const old: Entry[] = kind === 'keyed' ? [...source] : [...[...source].entries()];
    const entries = old.flatMap(([key, value]): Entry[] => {
      if (!outcomes.has(key)) return this.verb === 'omit' ? [[key, value]] : [];
      return outcomes.get(key) === LEFT_OUT
        ? []
        : [[key, outcomes.get(key) === contentOf(source, key) ? value : outcomes.get(key)]];
    });
    const items = entries.map(([, item]) => item);
    const copy =
      kind === 'keyed'
        ? (ifCopyable(() => withEntries(source, entries, shell)) ?? new Map(entries))
        : (ifCopyable(() => withItems(source, items, shell)) ?? items);
    this.copies.set(node, copy);
    return copy;
  }

  private copyObject(node: MatchNode, kind: ValueKind): unknown {
    const { source } = node;
    const changed = node.steps
      .filter((step) => step.state.isMatch || step.node?.isAffected)
      .map(({ key }) => key as Segment);
    if (this.verb === 'omit' && changed.some((key) => namesEntry(source, key)))
      return this.withoutEntries(node);
    // What a getter serves cannot be taken from an instance, so then its members are given as a plain object.
    const keepsClass =
      kind === 'record' || (COPYING[kind] !== 'whole' && changed.every((key) => isOwnData(source, key)));
    const copy =
      this.verb === 'pick'
        ? {}
        : (keepsClass && ifCopyable(() => copyOfFields(source))) || plainObjectOf(source, kind);
    this.copies.set(node, copy);
    for (const [key, value] of this.outcomesOf(node)) {
      if (value === LEFT_OUT) delete (copy as Holder)[key as Segment];
      else putField(copy, key as Segment, value);
    }
    return copy;
  }

  /** A keyed collection that cannot be iterated is changed through its methods. */
  private withoutEntries(node: MatchNode): unknown {
    let copy = node.source;
    for (const [key, value] of this.outcomesOf(node)) {
      const path = [key as Segment];
      copy = (value === LEFT_OUT ? removeCopy(copy, path) : writeCopy(copy, path, value)) as Holder;
    }
    return copy;
  }
}

function heldKey(collection: Keyed, key: unknown): unknown {
  return isSpellable(key) ? entryKey(collection, key) : key;
}

/** The first of the entries under a name that a query repeats stands for all of them. */
function contentOf(collection: Holder & Keyed, key: unknown): unknown {
  return isListable(collection) && !isMap(collection) ? collection.get(key) : LEFT_OUT;
}

function copyOfFields(source: Holder): Holder {
  return isPlainObject(source) ? shallowCopy(source) : copyByFields(source);
}

function putField(copy: object, key: Segment, value: unknown): void {
  if (Object.hasOwn(copy, key)) Object.defineProperty(copy, key, { value });
  else putData(copy, key, value);
}

function plainObjectOf(source: Holder, kind: ValueKind): object {
  const keys = isError(source) ? errorKeys(source) : keysOf(source, kind);
  return Object.fromEntries(keys.map((key) => [key, source[key]]));
}

function ifCopyable<T>(copy: () => T): T | undefined {
  try {
    return copy();
  } catch (error) {
    if (error instanceof CopyError) return undefined;
    throw error;
  }
}
