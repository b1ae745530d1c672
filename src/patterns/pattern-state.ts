import { getOrAdd } from '../basics/get-or-add.js';
import { patternText } from '../path/deep-pattern.js';
import { pathError } from '../path/path-error.js';
import { ANY_DEPTH, type Segment, WILDCARD } from '../path/segment.js';
import { fromEnd } from '../resolver/keys.js';

/** Patterns made to tell very many paths apart, on data with cycles, could have a state for each. */
const MAX_STATES = 10_000;

/** The steps of all the patterns in a row, each pattern ending with `undefined`. */
interface Machine {
  readonly steps: readonly (Segment | undefined)[];
  readonly states: Map<string, PatternState>;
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
  /** Whether a wildcard comes next that does not follow a `..`. */
  readonly hasWildcard: boolean;
  /** The keys that come next, by whether they follow a `..`. */
  readonly names: Segment[] = [];
  readonly deepNames: Segment[] = [];
  private readonly named: Set<unknown>;
  private readonly countsFromEnd: boolean;
  private readonly next = new Map<unknown, PatternState | undefined>();

  static start(patterns: readonly (readonly Segment[])[], alsoFits?: NameTest): PatternState | undefined {
    const steps: (Segment | undefined)[] = [];
    const starts = patterns.map((pattern) => steps.push(...pattern, undefined) - pattern.length - 1);
    return PatternState.at(
      { steps, states: new Map(), text: () => patterns.map(patternText).join(', '), alsoFits },
      starts,
    );
  }

  private static at(machine: Machine, reached: readonly number[]): PatternState | undefined {
    const { steps, states } = machine;
    // A `..` may stand for no step at all.
    const positions = [
      ...new Set(reached.flatMap((at) => (steps[at] === ANY_DEPTH ? [at, at + 1] : [at]))),
    ].sort((a, b) => a - b);
    if (positions.length === 0) return undefined;
    if (states.size > MAX_STATES)
      throw pathError(
        'limit',
        'match',
        machine.text(),
        'the pattern has too many readings. Use fewer wildcards after "..".',
      );
    return getOrAdd(states, positions.join(), () => new PatternState(machine, positions));
  }

  private constructor(
    private readonly machine: Machine,
    private readonly positions: readonly number[],
  ) {
    const { steps } = machine;
    this.isMatch = positions.some((at) => steps[at] === undefined);
    this.isDeep = positions.some((at) => steps[at] === ANY_DEPTH);
    this.hasWildcard = positions.some((at) => steps[at] === WILDCARD && !this.followsDots(at));
    for (const at of positions) {
      if (isName(steps[at])) (this.followsDots(at) ? this.deepNames : this.names).push(steps[at]);
    }
    const all = [...this.names, ...this.deepNames];
    this.named = new Set(all.map(spelling));
    this.countsFromEnd = all.some((name) => typeof name === 'number' && name < 0);
  }

  /** The state at one of the children that a container lists. There is none if no pattern can match there or below. */
  step(container: unknown, key: unknown): PatternState | undefined {
    if (this.countsFromEnd) return this.stepAsAny(container, [key]);
    const mayFit = this.named.has(spelling(key)) || (this.machine.alsoFits && typeof key === 'string');
    const name = mayFit ? spelling(key) : undefined;
    if (!this.next.has(name)) this.next.set(name, this.stepAsAny(container, [key]));
    return this.next.get(name);
  }

  /** The state at a member that is not listed, such as `length`, and that only a name written outright reaches. */
  stepByName(key: Segment): PatternState | undefined {
    const { steps } = this.machine;
    const reached = this.positions.filter(
      (at) => isName(steps[at]) && !this.followsDots(at) && spelling(steps[at]) === spelling(key),
    );
    return PatternState.at(
      this.machine,
      reached.map((at) => at + 1),
    );
  }

  /** As `step`, for a child that goes by several keys. */
  stepAsAny(container: unknown, keys: readonly unknown[]): PatternState | undefined {
    const reached = this.positions.flatMap((at) => {
      const step = this.machine.steps[at];
      if (step === ANY_DEPTH) return [at];
      const fits =
        step === WILDCARD ||
        (step !== undefined && keys.some((key) => this.fits(fromEnd(container, step), key)));
      return fits ? [at + 1] : [];
    });
    return PatternState.at(this.machine, reached);
  }

  private fits(step: Segment, key: unknown): boolean {
    if (spelling(step) === spelling(key)) return true;
    return typeof key === 'string' && this.machine.alsoFits?.(step, key) === true;
  }

  private followsDots(position: number): boolean {
    return this.machine.steps[position - 1] === ANY_DEPTH;
  }
}

function isName(step: Segment | undefined): step is Segment {
  return step !== undefined && step !== WILDCARD && step !== ANY_DEPTH;
}

/** A number and its text name the same member. */
export function spelling(key: unknown): unknown {
  return typeof key === 'number' ? String(key) : key;
}
