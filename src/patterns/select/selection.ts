import { onlyHoles } from '../../copying/copy-array.js';
import { copyByFields, shallowCopy } from '../../copying/shallow-copy.js';
import { withEntries, withItems } from '../../copying/with-content.js';
import { keysOf, wildcardKindOf } from '../../kinds/children.js';
import { isList, kindOf } from '../../kinds/kind-of.js';
import { isValueObject } from '../../kinds/leaf.js';
import type { ValueKind } from '../../kinds/rules.js';
import { COPYING } from '../../kinds/table.js';
import type { Segment } from '../../path/segment.js';
import { namesEntry } from '../../resolver/keys.js';
import { removeCopy } from '../../resolver/remove-copy.js';
import { writeCopy } from '../../resolver/write-copy.js';
import { isSparse } from '../../values/arrays.js';
import { isPlainObject } from '../../values/built-ins.js';
import { isPersistent } from '../../values/collections.js';
import { hasCustomOutput } from '../../values/custom-output.js';
import { type Holder, isOwnData, putData } from '../../values/holder.js';
import { hasJsonForm } from '../../values/json-form.js';
import { FieldCopier } from '../field-copier.js';
import { type MatchNode, markAffected, matchGraph } from '../match-graph.js';
import type { PatternState } from '../pattern-state.js';
import { type Collection, changesGetter, ifCopyable, keptEntries, showAsSource } from './collection-copy.js';
import { fillOmitted, fillPicked, LEFT_OUT, type Outcomes } from './plain-substitute.js';
import { JsonKey, selectionSteps } from './selection-steps.js';
import { hasUnlistedMatch, isIndex, showsTooMuch } from './unlisted-matches.js';

// The copies that `pick` and `omit` make. Both share all that they leave whole.

/** A copy with only what the patterns match. */
export function picked(target: object, start: PatternState): unknown {
  const { root, nodes } = matchGraph(target, start, 'pick', selectionSteps);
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
  return new Selection('omit').without(target, start);
}

class Selection {
  private readonly copies = new Map<MatchNode, unknown>();
  private readonly fields: FieldCopier = new FieldCopier((value, state) => this.withoutOnce(value, state));
  private readonly underWay = new Set<object>();

  constructor(private readonly verb: 'pick' | 'omit') {}

  without(target: object, start: PatternState): unknown {
    const { root, nodes } = matchGraph(target, start, 'omit', selectionSteps);
    markAffected(nodes.filter((node) => !node.isAffected && hasUnlistedMatch(node, this.fields.search)));
    const isWhole = !root.isAffected && start.names.length === 0 && wildcardKindOf(target) === 'leaf';
    return isWhole ? target : this.copyOf(root);
  }

  /** A field that leads back to a record while that is being copied is dropped. */
  private withoutOnce(target: object, state: PatternState): unknown {
    if (this.underWay.has(target)) return undefined;
    this.underWay.add(target);
    const copy = this.without(target, state);
    this.underWay.delete(target);
    return copy;
  }

  copyOf(node: MatchNode): unknown {
    if (this.copies.has(node)) return this.copies.get(node);
    const kind = wildcardKindOf(node.source);
    if (kind === 'keyed' || kind === 'list') return this.copyCollection(node, kind);
    if (kind !== 'array') return this.verb === 'pick' ? this.pickMembers(node) : this.omitMembers(node, kind);
    const copy = this.copyArray(node);
    if (hasCustomOutput(node.source) && Array.isArray(node.source)) showAsSource(copy, node);
    return copy;
  }

  private outcomesOf({ steps }: MatchNode): Outcomes {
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
        if (typeof key !== 'object' && (key === 'length' || !(key in Array.prototype)))
          putData(copy, key, value);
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
    for (const key of Object.keys(source).filter((name) => !isIndex(name))) {
      const { value } = Object.getOwnPropertyDescriptor(source, key)!;
      if (value !== undefined && typeof value !== 'function') putData(copy, key, value);
    }
    this.fields.clear(copy, node.state, isIndex);
    return copy;
  }

  private copyCollection(node: MatchNode, kind: 'keyed' | 'list'): unknown {
    const source = node.source as Collection;
    const shell = isPersistent(source) ? undefined : ifCopyable(() => shallowCopy(source));
    if (shell) this.copies.set(node, shell);
    const outcomes = this.outcomesOf(node);
    const isOmit = this.verb === 'omit';
    const kept = keptEntries(source, kind, outcomes, this.verb);
    const entries =
      isOmit && node.state.isDeep
        ? kept.map(([key, value]) => [this.fields.copyOf(key, node.state), value] as const)
        : kept;
    const items = entries.map(([, item]) => item);
    let copy = ifCopyable(() =>
      kind === 'keyed' ? withEntries(source, entries, shell) : withItems(source, items, shell),
    );
    if (copy && isOmit) {
      const isClear = !changesGetter(source, outcomes) && this.fields.clearCollection(copy, node.state);
      if (!isClear || showsTooMuch(copy, node)) copy = undefined;
    }
    if (!copy || (hasJsonForm(source) && !hasJsonForm(copy))) {
      copy = kind === 'keyed' ? new Map(entries) : items;
      showAsSource(copy, node);
    }
    this.copies.set(node, copy);
    return copy;
  }

  private pickMembers(node: MatchNode): object {
    const copy = {};
    this.copies.set(node, copy);
    fillPicked(copy, node, this.outcomesOf(node));
    return copy;
  }

  private omitMembers(node: MatchNode, kind: ValueKind): unknown {
    const { source, state, steps } = node;
    const changed = steps
      .filter((step) => !(step.key instanceof JsonKey) && (step.state.isMatch || step.node?.isAffected))
      .map(({ key }) => key as Segment);
    const byMethods = changed.some((key) => namesEntry(source, key)) && this.withoutEntries(node);
    if (byMethods) return byMethods;
    const isData = isPlainObject(source) && !hasCustomOutput(source);
    const staysWhole =
      !isData &&
      !changed.some((key) => isOwnData(source, key)) &&
      this.fields.search.staysWhole(source, state);
    const keepsClass =
      isData || (canLose(source, kind, changed) && (staysWhole || !this.fields.wouldSpoil(source, state)));
    const ofClass = keepsClass
      ? ifCopyable(() => (isData ? shallowCopy(source) : copyByFields(source)))
      : undefined;
    const copy = ofClass ?? {};
    this.copies.set(node, copy);
    const outcomes = this.outcomesOf(node);
    if (ofClass) putOutcomes(copy, outcomes);
    else fillOmitted(copy, node, kind, outcomes);
    // What the patterns have been followed into needs no second search.
    const clear = (): void => {
      if (staysWhole || (isData && Object.getOwnPropertySymbols(copy).length === 0)) return;
      const followed = new Set(steps.map(({ key }) => key));
      this.fields.clear(copy, state, (key) => followed.has(key));
    };
    clear();
    if (!ofClass || isData || !showsTooMuch(copy, node)) return copy;
    // Copies on a cycle hold this object already, so it is the one that must become plain.
    for (const key of Reflect.ownKeys(copy)) Reflect.deleteProperty(copy, key);
    Object.setPrototypeOf(copy, Object.prototype);
    fillOmitted(copy, node, kind, outcomes);
    clear();
    return copy;
  }

  /** A keyed collection that cannot be iterated is changed through its methods, if it has them. */
  private withoutEntries(node: MatchNode): unknown {
    let copy = node.source;
    for (const [key, value] of this.outcomesOf(node)) {
      if (key instanceof JsonKey && !namesEntry(node.source, key.name)) continue;
      const path = [key instanceof JsonKey ? key.name : (key as Segment)];
      if (value === LEFT_OUT && typeof copy.delete !== 'function' && hasJsonForm(copy)) return undefined;
      copy = (value === LEFT_OUT ? removeCopy(copy, path) : writeCopy(copy, path, value)) as Holder;
    }
    return copy;
  }
}

/** Whether a copy of the same class can do without these members. What a getter serves cannot be taken from an instance. */
function canLose(source: Holder, kind: ValueKind, keys: Segment[]): boolean {
  if (kind === 'record') return true;
  // The methods of a value, such as a decimal, are no part of what it holds.
  const isMethod = (key: Segment): boolean =>
    kind === 'leaf' && isValueObject(source) && typeof source[key] === 'function';
  return (
    COPYING[kind] !== 'whole' &&
    keys.every((key) => isOwnData(source, key) || (key !== 'toJSON' && isMethod(key)))
  );
}

function putOutcomes(copy: Holder, outcomes: Outcomes): void {
  for (const [key, value] of outcomes as Map<Segment | JsonKey, unknown>) {
    if (key instanceof JsonKey) continue;
    if (value === LEFT_OUT) delete copy[key];
    else if (Object.hasOwn(copy, key)) Object.defineProperty(copy, key, { value });
    else putData(copy, key, value);
  }
}
