import { getOrAdd } from '../../basics/get-or-add.js';
import { Inspector, type ValueOptions } from '../../kinds/inspector.js';
import { commonKindOf, innerKindOf } from '../../kinds/kind-of.js';
import { isSameLeaf, isSameSequence, partsOf } from '../../kinds/leaf.js';
import type { Key, ValueKind } from '../../kinds/rules.js';
import { COMPARING } from '../../kinds/table.js';
import { MAX_DEPTH, tooDeep } from '../../kinds/walk.js';
import { pathText } from '../../path/path-text.js';
import { isSparse } from '../../values/arrays.js';
import type { Holder } from '../../values/holder.js';
import { isBare } from './bare.js';
import type { Change } from './change.js';
import { ChangeLog } from './change-log.js';
import { compareArrays, compareLists } from './compare-lists.js';
import { compareEntries, compareInstances, compareMembers, compareParts } from './compare-members.js';
import type { Comparer, Filter, Keying, Task } from './comparer.js';
import { PlainTask } from './plain-task.js';

export interface ComparisonOptions extends ValueOptions {
  /** Numbers this close to each other are the same. */
  tolerance?: number | undefined;
}

/** Two containers that are being compared, and where the comparison stood when it came to them. */
interface OpenPair {
  readonly task: Task | PlainTask;
  readonly filter: Filter;
  readonly depth: number;
  readonly steps: number;
  readonly count: number;
  /** Whether they give one change at most. */
  isWhole: boolean;
}

/** A pair that took fewer steps than this is cheaper to compare again than to remember. */
const STEPS_WORTH_REMEMBERING = 64;
/** Shared objects that differ are listed in full at each path for this many steps, then replaced whole. */
const STEPS_FOR_REPEATS = 20_000;
/** An entry that has no path, or the JSON of private state, is a pair within a pair at one level. */
const MAX_OPEN_PAIRS = 4 * MAX_DEPTH;

/** Walks two graphs side by side and collects their differences. */
export class Comparison implements Comparer {
  readonly log: ChangeLog;
  steps = 0;
  private readonly tolerance: number | undefined;
  readonly before: Inspector;
  readonly after: Inspector;
  private readonly outcomes = new Map<
    unknown,
    Map<unknown, { filter: Filter; differs: boolean; steps: number }>
  >();
  private readonly open: OpenPair[] = [];
  private repeatedSteps = 0;

  constructor(
    options: ComparisonOptions,
    readonly keying?: Keying | undefined,
  ) {
    this.log = new ChangeLog(keying?.by);
    this.tolerance = options.tolerance;
    this.before = new Inspector(options);
    this.after = new Inspector(options);
  }

  /** Compares two values to the end. */
  run(a: unknown, b: unknown, filter?: Filter): Change[] {
    const { open } = this;
    const { trail } = this.log;
    this.compare(a, b, filter);
    while (open.length > 0) {
      const pair = open[open.length - 1]!;
      // This is the step to the child that it paused for.
      if (trail.length > pair.depth) trail.pop();
      if (pair.task.next().done) this.leave();
    }
    return this.log.changes;
  }

  compare(a: unknown, b: unknown, filter: Filter): boolean {
    if (Object.is(a, b)) return false;
    if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) {
      if (!this.isClose(a, b)) this.log.replace(a, b);
      return false;
    }
    const kind = this.before.kindOf(a);
    const other = this.after.kindOf(b);
    const { length } = this.open;
    if (kind === 'leaf' || other === 'leaf') this.compareWhole(a, b, filter);
    else this.enter(a, b, sharedKindOf(a, kind, b, other), filter);
    return this.open.length > length;
  }

  compareChild(key: Key, a: unknown, b: unknown, filter: Filter): boolean {
    const { trail } = this.log;
    this.steps++;
    if (trail.length >= MAX_DEPTH) throw tooDeep('compare', pathText(trail));
    // `Object.is` is a call, which the commonest case does without.
    if (a === b && a !== 0) return false;
    trail.push(key);
    if (this.compare(a, b, filter)) return true;
    trail.pop();
    return false;
  }

  /** Two leaves give one change at most, whatever they hold. */
  private compareWhole(a: object, b: object, filter: Filter): void {
    const kind = sharedKindOf(a, innerKindOf(a), b, innerKindOf(b));
    if (kind === 'leaf' && !partsOf(a)) {
      if (!isSameLeaf(a, b)) this.log.replace(a, b);
    } else {
      const { length } = this.open;
      this.enter(a, b, kind, filter);
      if (this.open.length > length) this.open[length]!.isWhole = true;
    }
  }

  /** Opens a pair, unless its outcome is known without a look inside. */
  private enter(a: object, b: object, kind: ValueKind | undefined, filter: Filter): void {
    const { log, steps } = this;
    if (!kind || !COMPARING[kind].isAlike(a, b)) return log.replace(a, b);
    const loop = this.before.ancestors.indexOf(a);
    if (loop >= 0) return this.after.ancestors[loop] === b ? undefined : log.replace(a, b);
    const earlier = this.outcomes.get(a)?.get(b);
    const known = earlier?.filter === filter ? earlier : undefined;
    if (known && !known.differs) return;
    if (known) this.repeatedSteps += known.steps;
    if (known && this.repeatedSteps > STEPS_FOR_REPEATS) return log.replace(a, b);

    if (this.open.length >= MAX_OPEN_PAIRS) throw tooDeep('compare', pathText(log.trail));
    const task = this.taskFor(a as Holder, b as Holder, kind, filter);
    if (!task) return;
    this.before.ancestors.push(a);
    this.after.ancestors.push(b);
    this.open.push({
      task,
      filter,
      depth: log.trail.length,
      steps,
      count: log.changes.length,
      isWhole: false,
    });
  }

  private leave(): void {
    const { log } = this;
    const { filter, steps, count, isWhole } = this.open.pop()!;
    const a = this.before.ancestors.pop();
    const b = this.after.ancestors.pop();
    if (isWhole && log.dropFrom(count)) log.replace(a, b);
    if (this.steps - steps < STEPS_WORTH_REMEMBERING) return;
    const outcome = { filter, differs: log.changes.length > count, steps: this.steps - steps };
    getOrAdd(this.outcomes, a, () => new Map()).set(b, outcome);
  }

  private taskFor(a: Holder, b: Holder, kind: ValueKind, filter: Filter): Task | PlainTask | undefined {
    if (kind === 'record') {
      const keys = Object.keys(a);
      const isPlain = !filter && this.before.seesGetters && isSameSequence(keys, Object.keys(b));
      return isPlain
        ? this.plainTask(Object.values(a), Object.values(b), keys)
        : compareMembers(this, a, b, kind, filter);
    }
    if (kind === 'array') {
      const old = a as unknown as unknown[];
      const now = b as unknown as unknown[];
      const isPlain = !filter && !this.keying && old.length === now.length && !isSparse(old);
      return isPlain ? this.plainTask(old, now, undefined) : compareArrays(this, old, now, filter);
    }
    if (kind === 'list')
      return compareLists(this, a as Holder & Iterable<unknown>, b as Holder & Iterable<unknown>, filter);
    if (kind === 'keyed') return compareEntries(this, a, b, filter);
    if (kind === 'leaf') return compareParts(this, a, b, filter);
    return compareInstances(this, a, b, kind, filter);
  }

  /** Most small containers hold the very same values, and need no task. */
  private plainTask(a: unknown[], b: unknown[], keys: string[] | undefined): PlainTask | undefined {
    const end = this.log.trail.length < MAX_DEPTH ? a.length : 0;
    let at = 0;
    while (at < end && a[at] === b[at] && a[at] !== 0) at++;
    this.steps += at;
    const isDone = at === a.length && at < STEPS_WORTH_REMEMBERING;
    return isDone ? undefined : new PlainTask(this, a, b, keys, at);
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

/** The kind by which two values are compared, if they have one. */
function sharedKindOf(a: object, kind: ValueKind, b: object, other: ValueKind): ValueKind | undefined {
  if (kind === other && kind !== 'instance') return kind;
  return isBare(a, kind) && isBare(b, other) ? 'record' : commonKindOf(kind, other);
}
