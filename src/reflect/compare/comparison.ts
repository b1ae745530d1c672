import { appendSegment, pathText } from '../../path/path-text.js';
import { valueText } from '../../text/value-text.js';
import { isSameLeaf } from '../../values/same-leaf.js';
import { childOf, type Key, keysOf, type Shape, shapeOf } from '../../values/shape.js';
import { IGNORED, type IgnoreFilter, narrowFilter } from '../ignore.js';
import { MAX_DEPTH, tooDeep } from '../limits.js';
import { movesToSort } from './moves.js';

/**
 * One difference. An `add` has no `before` and a `remove` no `after`. A `move` takes the list item at `path`
 * from the index `before` to the index `after`.
 */
export interface Change {
  op: 'add' | 'remove' | 'replace' | 'move';
  path: string;
  before?: unknown;
  after?: unknown;
}

/** A pair that took fewer steps than this is cheaper to compare again than to remember. */
const STEPS_WORTH_REMEMBERING = 64;
/** Shared objects that differ are listed in full at each path for this many steps, then replaced whole. */
const STEPS_FOR_REPEATS = 20_000;

/** Walks two graphs side by side and collects their differences. */
export class Comparison {
  readonly changes: Change[] = [];
  private readonly trail: Key[] = [];
  private readonly ancestorsBefore: unknown[] = [];
  private readonly ancestorsAfter: unknown[] = [];
  private readonly outcomes = new Map<unknown, Map<unknown, { differs: boolean; steps: number }>>();
  private steps = 0;
  private repeatedSteps = 0;

  constructor(
    private readonly idOf: ((item: unknown) => unknown) | undefined,
    private readonly tolerance: number | undefined,
  ) {}

  compare(a: unknown, b: unknown, filter: IgnoreFilter | undefined): void {
    if (Object.is(a, b)) return;
    const shape = shapeOf(a);
    if (shape !== shapeOf(b)) return this.replace(a, b);
    if (shape === 'leaf') return this.isClose(a, b) || isSameLeaf(a, b) ? undefined : this.replace(a, b);
    if (shape !== 'record' && shape !== 'list' && Object.getPrototypeOf(a) !== Object.getPrototypeOf(b))
      return this.replace(a, b);

    const loop = this.ancestorsBefore.indexOf(a);
    if (loop >= 0) return this.ancestorsAfter[loop] === b ? undefined : this.replace(a, b);
    const known = filter ? undefined : this.outcomes.get(a)?.get(b);
    if (known && !known.differs) return;
    if (known) this.repeatedSteps += known.steps;
    if (known && this.repeatedSteps > STEPS_FOR_REPEATS) return this.replace(a, b);

    const { steps } = this;
    const count = this.changes.length;
    this.ancestorsBefore.push(a);
    this.ancestorsAfter.push(b);
    if (shape === 'list') this.compareLists(a as unknown[], b as unknown[], filter);
    else if (shape === 'set') this.compareSets(a as Set<unknown>, b as Set<unknown>, filter);
    else this.compareMembers(a as object, b as object, shape, filter);
    this.ancestorsBefore.pop();
    this.ancestorsAfter.pop();

    if (filter || this.steps - steps < STEPS_WORTH_REMEMBERING) return;
    const outcome = { differs: this.changes.length > count, steps: this.steps - steps };
    this.outcomes.set(a, (this.outcomes.get(a) ?? new Map()).set(b, outcome));
  }

  private compareMembers(a: object, b: object, shape: Shape, filter: IgnoreFilter | undefined): void {
    const keysBefore = keysOf(a, shape);
    const keysAfter = keysOf(b, shape);
    // A value class may show its #private state through toJSON alone.
    if (shape === 'instance' && keysBefore.length === 0 && 'toJSON' in a && valueText(a) !== valueText(b))
      return this.replace(a, b);
    const isAligned =
      keysBefore.length === keysAfter.length && keysBefore.every((key, at) => key === keysAfter[at]);
    const unmatched = isAligned ? undefined : new Set(keysAfter);
    for (const key of keysBefore) {
      const isInBoth = !unmatched || unmatched.has(key);
      unmatched?.delete(key);
      const inner = narrowFilter(filter, a, key);
      if (inner === IGNORED) continue;
      if (isInBoth) this.compareChild(key, childOf(a, shape, key), childOf(b, shape, key), inner);
      else this.changes.push({ op: 'remove', path: this.pathTo(key), before: childOf(a, shape, key) });
    }
    for (const key of unmatched ?? []) {
      if (narrowFilter(filter, b, key) !== IGNORED)
        this.changes.push({ op: 'add', path: this.pathTo(key), after: childOf(b, shape, key) });
    }
  }

  /** Lists removals from the end, then moves, then additions from the start, then changes within items. */
  private compareLists(a: unknown[], b: unknown[], filter: IgnoreFilter | undefined): void {
    const sources = this.matchById(a, b);
    if (sources || a.length !== b.length)
      this.rearrange(a, b, sources ?? Array.from(b, (_, at) => (at < a.length ? at : -1)), filter);
    for (let at = 0; at < b.length; at++) {
      const source = sources ? sources[at]! : at;
      const inner = narrowFilter(filter, b, at);
      if (source >= 0 && source < a.length && inner !== IGNORED)
        this.compareChild(at, a[source], b[at], inner);
    }
  }

  /** For each item of `b`, its index in `a`, or -1. Without a unique id on every item, there is no matching. */
  private matchById(a: unknown[], b: unknown[]): number[] | undefined {
    const indexesById = (list: unknown[]): Map<unknown, number> | undefined => {
      const indexes = new Map<unknown, number>();
      for (let at = 0; at < list.length; at++) {
        const id = this.idOf!(list[at]);
        if (id == null) return undefined;
        indexes.set(id instanceof Date ? id.getTime() : id, at);
        if (indexes.size <= at) return undefined;
      }
      return indexes;
    };
    const before = this.idOf && indexesById(a);
    const after = before && indexesById(b);
    return after && Array.from(after.keys(), (id) => before.get(id) ?? -1);
  }

  private rearrange(a: unknown[], b: unknown[], sources: number[], filter: IgnoreFilter | undefined): void {
    const list = pathText(this.trail);
    const report = (side: unknown[], at: number, { op, ...values }: Omit<Change, 'path'>): void => {
      if (narrowFilter(filter, side, at) !== IGNORED)
        this.changes.push({ op, path: appendSegment(list, at), ...values });
    };
    const ranks = new Int32Array(a.length).fill(-1);
    let rank = 0;
    for (const source of sources) if (source >= 0) ranks[source] = rank++;

    for (let at = a.length - 1; at >= 0; at--)
      if (ranks[at]! < 0) report(a, at, { op: 'remove', before: a[at] });
    if (this.idOf) {
      for (const [from, to] of movesToSort(ranks.filter((kept) => kept >= 0)))
        report(a, from, { op: 'move', before: from, after: to });
    }
    for (let at = 0; at < b.length; at++) if (sources[at]! < 0) report(b, at, { op: 'add', after: b[at] });
    this.steps += a.length + b.length;
  }

  /** A position in a Set cannot be written, so a Set that gains or loses an item is replaced whole. */
  private compareSets(a: Set<unknown>, b: Set<unknown>, filter: IgnoreFilter | undefined): void {
    const items = [...a];
    const arrivals = [...b].filter((item) => !a.has(item));
    const positions = [...items.keys()].filter((at) => !b.has(items[at]));
    this.steps += items.length;
    if (a.size !== b.size) return this.replace(a, b);

    const count = this.changes.length;
    for (const [pair, at] of positions.entries()) {
      const inner = narrowFilter(filter, a, at);
      const start = this.changes.length;
      if (inner !== IGNORED) this.compareChild(at, items[at], arrivals[pair], inner);
      if (this.changes.length > start && this.changes[start]!.path === this.pathTo(at)) {
        this.changes.length = count;
        return this.replace(a, b);
      }
    }
  }

  private compareChild(key: Key, a: unknown, b: unknown, filter: IgnoreFilter | undefined): void {
    this.steps++;
    if (this.trail.length >= MAX_DEPTH) throw tooDeep('compare', pathText(this.trail));
    if (Object.is(a, b)) return;
    this.trail.push(key);
    this.compare(a, b, filter);
    this.trail.pop();
  }

  private isClose(a: unknown, b: unknown): boolean {
    return (
      typeof a === 'number' &&
      typeof b === 'number' &&
      this.tolerance !== undefined &&
      Math.abs(a - b) <= this.tolerance
    );
  }

  private replace(before: unknown, after: unknown): void {
    this.changes.push({ op: 'replace', path: pathText(this.trail), before, after });
  }

  private pathTo(key: Key): string {
    return appendSegment(pathText(this.trail), key);
  }
}
