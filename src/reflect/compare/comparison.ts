import { getOrAdd } from '../../basics/get-or-add.js';
import { childOf, contentsOf, keysOf } from '../../kinds/children.js';
import { ENDLESS, Inspector, type ValueOptions } from '../../kinds/inspector.js';
import { unlistedStateOf } from '../../kinds/instance.js';
import { isNumberBeyondIndexes } from '../../kinds/keyed.js';
import { commonKindOf, innerKindOf } from '../../kinds/kind-of.js';
import { isSameLeaf, isSameSequence, partsOf } from '../../kinds/leaf.js';
import type { Key, ValueKind } from '../../kinds/rules.js';
import { COMPARING } from '../../kinds/table.js';
import { MAX_DEPTH, tooDeep } from '../../kinds/walk.js';
import { pathText } from '../../path/path-text.js';
import type { PathInput } from '../../path/segment.js';
import { isMap, isPlainObject } from '../../values/built-ins.js';
import { entryKey } from '../../values/collections.js';
import type { Holder } from '../../values/holder.js';
import { IGNORED, type IgnoreFilter, narrowFilter } from '../ignore.js';
import { idReader } from './change.js';
import { ChangeLog } from './change-log.js';
import { compareArrays, compareLists, type ListComparer } from './compare-lists.js';

export interface ComparisonOptions extends ValueOptions {
  /** The path of an id within list items. Lists whose items all have a unique one give moves, not rewrites. */
  keyBy?: PathInput;
  /** Numbers this close to each other are the same. */
  tolerance?: number;
}

type Filter = IgnoreFilter | undefined;

/** A pair that took fewer steps than this is cheaper to compare again than to remember. */
const STEPS_WORTH_REMEMBERING = 64;
/** Shared objects that differ are listed in full at each path for this many steps, then replaced whole. */
const STEPS_FOR_REPEATS = 20_000;

/** Walks two graphs side by side and collects their differences. */
export class Comparison implements ListComparer {
  readonly log: ChangeLog;
  readonly idOf: ((item: unknown) => unknown) | undefined;
  steps = 0;
  private readonly tolerance: number | undefined;
  private readonly before: Inspector;
  private readonly after: Inspector;
  private readonly outcomes = new Map<
    unknown,
    Map<unknown, { filter: Filter; differs: boolean; steps: number }>
  >();
  private repeatedSteps = 0;

  constructor(options: ComparisonOptions) {
    const { keyBy, tolerance } = options;
    this.log = new ChangeLog(keyBy);
    this.idOf = keyBy === undefined ? undefined : idReader(keyBy);
    this.tolerance = tolerance;
    this.before = new Inspector(options);
    this.after = new Inspector(options);
  }

  compare(a: unknown, b: unknown, filter: Filter): void {
    if (Object.is(a, b)) return;
    if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) {
      if (!this.isClose(a, b)) this.log.replace(a, b);
      return;
    }
    const kind = this.before.kindOf(a);
    const other = this.after.kindOf(b);
    if (kind === 'leaf' || other === 'leaf') this.compareWhole(a, b, filter);
    else this.compareContainers(a, b, commonKindOf(kind, other), filter);
  }

  compareChild(key: Key, a: unknown, b: unknown, filter: Filter): void {
    const { trail } = this.log;
    this.steps++;
    if (trail.length >= MAX_DEPTH) throw tooDeep('compare', pathText(trail));
    // `Object.is` is a call, which the commonest case does without.
    if (a === b && a !== 0) return;
    trail.push(key);
    this.compare(a, b, filter);
    trail.pop();
  }

  /** Two leaves give one change at most, whatever they hold. */
  private compareWhole(a: object, b: object, filter: Filter): void {
    const kind = commonKindOf(innerKindOf(a), innerKindOf(b));
    if (kind === 'leaf' && !partsOf(a)) {
      if (!isSameLeaf(a, b)) this.log.replace(a, b);
    } else if (this.log.findsChange(() => this.compareContainers(a, b, kind, filter))) {
      this.log.replace(a, b);
    }
  }

  private compareContainers(a: object, b: object, kind: ValueKind | undefined, filter: Filter): void {
    const { log } = this;
    if (!kind || !COMPARING[kind].isAlike(a, b)) return log.replace(a, b);
    const loop = this.before.ancestors.indexOf(a);
    if (loop >= 0) return this.after.ancestors[loop] === b ? undefined : log.replace(a, b);
    const earlier = this.outcomes.get(a)?.get(b);
    const known = earlier?.filter === filter ? earlier : undefined;
    if (known && !known.differs) return;
    if (known) this.repeatedSteps += known.steps;
    if (known && this.repeatedSteps > STEPS_FOR_REPEATS) return log.replace(a, b);

    const { steps } = this;
    const count = log.changes.length;
    this.before.ancestors.push(a);
    this.after.ancestors.push(b);
    if (kind === 'record') this.compareRecords(a as Holder, b as Holder, filter);
    else if (kind === 'array') compareArrays(this, a as unknown[], b as unknown[], filter);
    else if (kind === 'list')
      compareLists(this, a as Iterable<unknown> & object, b as Iterable<unknown> & object, filter);
    else if (kind === 'keyed') this.compareEntries(a, b, filter);
    else if (kind === 'leaf') this.compareParts(a, b, filter);
    else this.compareInstances(a, b, kind, filter);
    this.before.ancestors.pop();
    this.after.ancestors.pop();

    if (this.steps - steps < STEPS_WORTH_REMEMBERING) return;
    const outcome = { filter, differs: log.changes.length > count, steps: this.steps - steps };
    getOrAdd(this.outcomes, a, () => new Map()).set(b, outcome);
  }

  /** Plain objects with the same keys are nearly all of any data, so they have a loop with nothing else in it. */
  private compareRecords(a: Holder, b: Holder, filter: Filter): void {
    const keys = Object.keys(a);
    if (filter || !this.before.seesGetters || !isSameSequence(keys, Object.keys(b)))
      return this.compareMembers(a, b, 'record', filter);
    for (const key of keys) this.compareChild(key, a[key], b[key], undefined);
  }

  private compareMembers(a: object, b: object, kind: ValueKind, filter: Filter): void {
    const { before, after } = this;
    const { inOrder, isMethod } = COMPARING[kind];
    const listed = before.keysOf(a, kind);
    const keysBefore = inOrder?.(a, listed) ?? listed;
    const keysAfter = after.keysOf(b, kind);
    const unmatched = isSameSequence(keysBefore, keysAfter) ? undefined : new Set(keysAfter);
    for (const key of keysBefore) {
      const isInBoth = !unmatched || unmatched.has(key);
      unmatched?.delete(key);
      const inner = narrowFilter(filter, a, key);
      if (inner === IGNORED) continue;
      const old = before.childOf(a, kind, key);
      const now = isInBoth ? after.childOf(b, kind, key) : undefined;
      if (old === ENDLESS || now === ENDLESS) continue;
      if (isMethod?.(a, key, old) && isMethod(b, key, now)) continue;
      if (isInBoth) this.compareChild(key, old, now, inner);
      else this.log.push({ op: 'remove', path: this.log.pathTo(key), before: old });
    }
    for (const key of unmatched ?? []) {
      if (narrowFilter(filter, b, key) !== IGNORED)
        this.log.push({ op: 'add', path: this.log.pathTo(key), after: childOf(b, kind, key) });
    }
  }

  private compareEntries(a: object, b: object, filter: Filter): void {
    const old = contentsOf(a, 'keyed') as Map<Key, unknown>;
    const now = contentsOf(b, 'keyed') as Map<Key, unknown>;
    for (const key of now.keys()) {
      // The path of such a key would add its text instead, or find its twin.
      const isUnclear = isNumberBeyondIndexes(key) || entryKey(old, key) !== key;
      if (isUnclear && !old.has(key) && narrowFilter(filter, b, key) !== IGNORED)
        return this.log.replace(a, b);
    }
    this.compareMembers(old, now, 'keyed', filter);
  }

  /** State that has no path can only be changed by replacing its object. */
  private compareInstances(a: object, b: object, kind: ValueKind, filter: Filter): void {
    const { log } = this;
    const count = log.changes.length;
    this.compareMembers(a, b, kind, filter);
    const mayHideChange = COMPARING[kind].mayHideChange?.(a, {
      isSame: !filter && log.changes.length === count,
    });
    if (!mayHideChange || !this.before.seesGetters) return;
    const [old, now] = [a, b].map((side) => unlistedStateOf(side, keysOf(side, kind)));
    const followsMembers = log.changes.length > count && !isPlainObject(old);
    if (followsMembers || !log.findsChange(() => this.compare(old, now, filter))) return;
    log.changes.length = count;
    log.replace(a, b);
  }

  private compareParts(a: object, b: object, filter: Filter): void {
    const [old, now] = [partsOf(a), partsOf(b)] as [Holder, Holder | undefined];
    if (!now || old.type !== now.type || old.name !== now.name) return this.log.replace(a, b);
    if (old.members) return this.compareMembers(old.members, now.members as object, 'record', filter);
    const entries = old.entries as unknown[];
    const unmatched = now.entries as unknown[];
    if (!isMap(a) || entries.length !== unmatched.length)
      return compareArrays(this, entries, unmatched, undefined);
    // The order of a Map means nothing, but is mostly the same.
    unmatched.reverse();
    for (const [at, entry] of entries.entries()) {
      const match = unmatched.findLastIndex(
        (other) => !this.log.findsChange(() => this.compareChild(at, entry, other, undefined)),
      );
      if (match < 0) return this.log.replace(a, b);
      unmatched.splice(match, 1);
    }
  }

  private isClose(a: unknown, b: unknown): boolean {
    return (
      typeof a === 'number' &&
      typeof b === 'number' &&
      this.tolerance !== undefined &&
      Math.abs(a - b) <= this.tolerance
    );
  }
}
