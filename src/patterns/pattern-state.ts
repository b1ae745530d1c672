import { getOrAdd } from '../basics/get-or-add.js';
import { testOf } from '../filter/filter-test.js';
import { isListable } from '../kinds/keyed.js';
import { patternText } from '../path/deep-pattern.js';
import type { Filter, Pattern } from '../path/filter.js';
import { pathError } from '../path/path-error.js';
import { ANY_DEPTH, type Segment } from '../path/segment.js';
import { readStep } from '../resolver/read.js';
import type { Holder } from '../values/holder.js';
import { isFromEnd, type PatternNode, patternTree, spelling } from './pattern-tree.js';

export { spelling };

/**
 * Patterns made to tell very many paths apart, on data with cycles, could have a state for each. This many are
 * allowed beyond two for each of their steps.
 */
const MAX_EXTRA_STATES = 10_000;

/** Stands for a key that no pattern names, to ask what a wildcard alone would do. */
const UNNAMED = /* @__PURE__ */ Symbol('unnamed');

/** What the states of one list of patterns share. */
interface Machine {
  readonly states: Map<string, PatternState>;
  readonly maxStates: number;
  rememberedSteps: number;
  readonly text: () => string;
  readonly alsoFits: NameTest | undefined;
}

/** Whether a step of a pattern stands for a name that is not its own, such as one in another letter case. */
export type NameTest = (step: Segment, name: string) => boolean;

/**
 * How far some patterns have come at one place in the data. Following all their readings at once takes each path
 * once, however many `..` there are. Equal states are one object, so a walk can remember where it has been with which.
 */
export class PatternState {
  /** Whether a pattern ends here. */
  readonly isMatch: boolean;
  /** Whether a `..` is under way. */
  readonly isDeep: boolean;
  /** Whether a wildcard or a filter comes next that does not follow a `..`. */
  readonly hasWildcard: boolean;
  /** Whether a filter comes next, after a `..` or not. */
  readonly hasFilter: boolean;
  /** Whether `step` depends on more than the key, because a filter or a negative index comes next. */
  readonly dependsOnData: boolean;
  /** The keys that come next, by whether they follow a `..`. */
  readonly names: readonly Segment[];
  readonly deepNames: readonly Segment[];
  private readonly filters: readonly PatternNode<Filter>[];
  private readonly countsFromEnd: boolean;
  /** The state after each name, and after any other key under `undefined`, but for the steps that depend on data. */
  private readonly next = new Map<unknown, PatternState | undefined>();
  // oxlint-disable-next-line no-unused-private-class-members -- It is used through `state`, which the rule does not see.
  private joined: Map<PatternNode, PatternState> | undefined;

  static start(patterns: readonly Pattern[], alsoFits?: NameTest): PatternState | undefined {
    if (patterns.length === 0) return undefined;
    const { root, size } = patternTree(patterns);
    const text = (): string => patterns.map(patternText).join(', ');
    const maxStates = MAX_EXTRA_STATES + 2 * size;
    return PatternState.at({ states: new Map(), maxStates, rememberedSteps: 0, text, alsoFits }, [root]);
  }

  private static at(machine: Machine, reached: readonly PatternNode[]): PatternState | undefined {
    if (reached.length === 0) return undefined;
    // Wherever one pattern ends and none goes on, the state is the same. So a long list of names makes one, and not thousands.
    if (reached.length === 1 && reached[0]!.isLast)
      return getOrAdd(machine.states, 'end', () => new PatternState(machine, reached));
    const all = new Set(reached);
    // A `..` may stand for no step at all.
    for (const { deep } of reached) if (deep) all.add(deep);
    const nodes = [...all].filter((node) => !node.onlyLeadsDeep).sort(byId);
    return getOrAdd(machine.states, nodes.map(({ id }) => id).join(), () => new PatternState(machine, nodes));
  }

  private constructor(
    private readonly machine: Machine,
    private readonly nodes: readonly PatternNode[],
  ) {
    if (machine.states.size > machine.maxStates) {
      const reason = 'the pattern has too many readings. Use fewer filters, or fewer wildcards after "..".';
      throw pathError('limit', 'match', machine.text(), reason);
    }
    const near = nodes.filter((node) => !isDeep(node));
    this.isMatch = nodes.some(({ isEnd }) => isEnd);
    this.isDeep = near.length < nodes.length;
    this.hasWildcard = near.some(({ wildcard, filters }) => wildcard !== undefined || filters.length > 0);
    this.names = namesAfter(near);
    this.deepNames = namesAfter(nodes.filter(isDeep));
    this.filters = nodes.flatMap(({ filters }) => filters);
    this.hasFilter = this.filters.length > 0;
    this.countsFromEnd = nodes.some(({ countsFromEnd }) => countsFromEnd);
    this.dependsOnData = this.hasFilter || this.countsFromEnd;
  }

  /** How many states, and steps between them, are remembered for these patterns. */
  get stateCount(): number {
    return this.machine.states.size + this.machine.rememberedSteps;
  }

  /**
   * The state at one of the children that a container lists. There is none if no pattern can match there or below.
   * A filter tests the `child`, which is read from the container if it is not given.
   */
  step(container: unknown, key: unknown, child?: unknown): PatternState | undefined;
  step(container: unknown, key: unknown, ...given: unknown[]): PatternState | undefined {
    const next = this.stepByKey(container, key);
    if (!this.hasFilter) return next;
    return this.withPassed(next, given.length > 0 ? given : [childAt(container, key)]);
  }

  /** As `step`, for a child that goes by several keys, or that has several values of which any may pass a filter. */
  stepAsAny(
    container: unknown,
    keys: readonly unknown[],
    children?: readonly unknown[],
  ): PatternState | undefined {
    const reached = keys.flatMap((key) => this.stepByKey(container, key)?.nodes ?? []);
    const next = PatternState.at(this.machine, reached);
    return this.hasFilter ? this.withPassed(next, children ?? [childAt(container, keys[0])]) : next;
  }

  /** As `step`, for a child that passes no filter. */
  stepByKey(container: unknown, key: unknown): PatternState | undefined {
    const mayFit =
      (this.machine.alsoFits && typeof key === 'string') ||
      this.nodes.some((node) => node.after(key).length > 0);
    const name = mayFit ? spelling(key) : undefined;
    let next = this.next.get(name);
    if (!next && !this.next.has(name)) {
      const reached: PatternNode[] = [];
      for (const node of this.nodes) this.addReached(reached, node, name);
      next = PatternState.at(this.machine, reached);
      this.next.set(name, next);
      this.machine.rememberedSteps++;
    }
    return this.countsFromEnd ? this.withFromEnd(next, container, key) : next;
  }

  /** The state at a member that is not listed, such as `length`, and that only a name written outright reaches. */
  stepByName(key: Segment): PatternState | undefined {
    return PatternState.at(
      this.machine,
      this.nodes.flatMap((node) => (isDeep(node) ? [] : node.after(key))),
    );
  }

  /** Whether a pattern names a key, rather than finding it by a wildcard or a filter. */
  isNamed(container: unknown, key: unknown): boolean {
    return this.stepByKey(container, key) !== this.stepByKey(container, UNNAMED);
  }

  /** Whether a key is one of the `deepNames`. */
  hasDeepName(key: unknown): boolean {
    return this.nodes.some((node) => isDeep(node) && node.after(key).some(({ step }) => step === key));
  }

  private addReached(reached: PatternNode[], node: PatternNode, name: unknown): void {
    const { alsoFits } = this.machine;
    const named =
      alsoFits && typeof name === 'string'
        ? node.named.filter(({ step }) => spelling(step) === name || alsoFits(step, name))
        : node.after(name);
    for (const after of named) if (!isFromEnd(after.step)) reached.push(after);
    if (node.wildcard) reached.push(node.wildcard);
    if (isDeep(node)) reached.push(node);
  }

  private withFromEnd(
    state: PatternState | undefined,
    container: unknown,
    key: unknown,
  ): PatternState | undefined {
    const isItem =
      Array.isArray(container) &&
      (typeof key === 'number' || (typeof key === 'string' && `${Number(key)}` === key));
    const name = isItem ? Number(key) - container.length : key;
    let next = state;
    for (const node of this.nodes)
      for (const after of node.after(name)) if (isFromEnd(after.step)) next = this.join(next, after);
    return next;
  }

  private withPassed(
    state: PatternState | undefined,
    children: readonly unknown[],
  ): PatternState | undefined {
    let next = state;
    for (const node of this.filters) if (children.some(testOf(node.step))) next = this.join(next, node);
    return next;
  }

  /** A state with one more reading. */
  private join(state: PatternState | undefined, node: PatternNode): PatternState {
    // With no state to add to, the answer is kept among this one's steps.
    if (state) state.joined ??= new Map();
    const known = state?.joined ?? (this.next as Map<PatternNode, PatternState>);
    return getOrAdd(known, node, () => {
      this.machine.rememberedSteps++;
      return PatternState.at(this.machine, [...(state?.nodes ?? []), node])!;
    });
  }
}

function isDeep({ step }: PatternNode): boolean {
  return step === ANY_DEPTH;
}

function byId(a: PatternNode, b: PatternNode): number {
  return a.id - b.id;
}

/** The names after some places, in the order of the patterns. */
function namesAfter(nodes: readonly PatternNode[]): readonly Segment[] {
  const withNames = nodes.filter(({ names }) => names.length > 0);
  if (withNames.length === 1) return withNames[0]!.names;
  return withNames
    .flatMap(({ named }) => named)
    .sort(byId)
    .map(({ step }) => step);
}

function childAt(container: unknown, key: unknown): unknown {
  if (container == null) return undefined;
  if (typeof container === 'object' && isListable(container) && container.has(key)) return container.get(key);
  return Object(key) === key ? undefined : readStep(container as Holder, key as Segment);
}
