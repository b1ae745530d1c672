import { type Filter, isFilter, type Pattern, type PatternSegment } from '../path/filter.js';
import { ANY_DEPTH, type Segment, WILDCARD } from '../path/segment.js';

/** Most places are where a pattern ends, and share this in place of lists of their own. */
const NONE: readonly never[] = [];

function withItem<Item>(list: readonly Item[], item: Item): readonly Item[] {
  if (list === NONE) return [item];
  (list as Item[]).push(item);
  return list;
}

/** The place after some steps. Patterns that begin alike share it. */
export class PatternNode<Step extends PatternSegment = PatternSegment> {
  isEnd = false;
  wildcard: PatternNode | undefined;
  /** The place after a `..` that comes next. */
  deep: PatternNode | undefined;
  filters: readonly PatternNode<Filter>[] = NONE;
  /** The places after each name that comes next, and those names, in the order of the patterns. */
  named: readonly PatternNode<Segment>[] = NONE;
  names: readonly Segment[] = NONE;
  countsFromEnd = false;
  private bySpelling: Map<unknown, readonly PatternNode<Segment>[]> | undefined;

  constructor(
    readonly id: number,
    readonly step: Step,
  ) {}

  /** Whether all that comes next is a `..`, so that this place adds nothing to the one after it. */
  get onlyLeadsDeep(): boolean {
    const hasOtherSteps = this.wildcard !== undefined || this.filters.length > 0 || this.named.length > 0;
    return this.deep !== undefined && !this.isEnd && !hasOtherSteps && this.step !== ANY_DEPTH;
  }

  /** Whether a pattern ends here, and no step comes next. */
  get isLast(): boolean {
    return this.isEnd && !this.wildcard && !this.deep && this.filters.length + this.named.length === 0;
  }

  /** The places after the names that are spelt as a key is. */
  after(key: unknown): readonly PatternNode<Segment>[] {
    return this.bySpelling?.get(spelling(key)) ?? NONE;
  }

  /** The place after one more step. If it is new, it gets the `id`. */
  grow(step: PatternSegment, id: number): PatternNode {
    if (step === WILDCARD) this.wildcard ??= new PatternNode(id, step);
    if (step === WILDCARD) return this.wildcard!;
    if (step === ANY_DEPTH) this.deep ??= new PatternNode(id, step);
    if (step === ANY_DEPTH) return this.deep!;
    return isFilter(step) ? this.growFilter(step, id) : this.growName(step, id);
  }

  private growFilter(filter: Filter, id: number): PatternNode {
    const known = this.filters.find(({ step }) => step.text === filter.text);
    if (known) return known;
    const node = new PatternNode(id, filter);
    this.filters = withItem(this.filters, node);
    return node;
  }

  private growName(name: Segment, id: number): PatternNode {
    this.bySpelling ??= new Map();
    const alike = this.after(name);
    for (const known of alike) if (known.step === name) return known;
    const node = new PatternNode(id, name);
    this.bySpelling.set(spelling(name), withItem(alike, node));
    this.named = withItem(this.named, node);
    this.names = withItem(this.names, name);
    this.countsFromEnd ||= isFromEnd(name);
    return node;
  }
}

/** The place before the first step of some patterns, and how many steps they have. */
export function patternTree(patterns: readonly Pattern[]): { root: PatternNode; size: number } {
  const root: PatternNode = new PatternNode(0, '');
  let size = 0;
  for (const pattern of patterns) {
    let node = root;
    for (const step of pattern) node = node.grow(step, ++size);
    node.isEnd = true;
  }
  return { root, size };
}

export function isFromEnd(step: PatternSegment): boolean {
  return typeof step === 'number' && step < 0;
}

/** A number and its text name the same member. */
export function spelling(key: unknown): unknown {
  return typeof key === 'number' ? String(key) : key;
}
