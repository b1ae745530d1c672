import { ownText } from '../basics/own-text.js';
import { isNumberText, type Segment } from '../path/segment.js';
import { PatternState } from '../patterns/pattern-state.js';
import { spelling } from '../patterns/pattern-tree.js';
import { INHERITED, keyKindOf } from '../resolver/key-kind.js';

const UNKNOWN = /* @__PURE__ */ Symbol('unknown');

/** Stands for any key that no pattern names. */
const UNNAMED = /* @__PURE__ */ Symbol('unnamed');

/** A list longer than this is likely to be used once, so making its names quick to find would not pay. */
const MANY_NAMES = 256;

/** What a `PatternState` says, laid out for a loop over plain data. Plans below it are made when data first leads there. */
export class Plan {
  readonly isMatch: boolean;
  /** Whether nothing can match below. */
  readonly isEnd: boolean;
  /** Whether every child must be looked at. If not, only those under `names`. */
  readonly listsChildren: boolean;
  /** Whether that is all: no name is written outright, to be looked for beside them. */
  readonly onlyListsChildren: boolean;
  /** Whether a list that is picked from stays, even if nothing in it is picked. */
  readonly keepsLists: boolean;
  readonly dependsOnData: boolean;
  /** The keys that are written outright, each once. */
  readonly names: readonly Segment[];
  /** Whether one of those means something special on some holder, as `constructor` does. */
  readonly hasSpecialName: boolean;
  /** Whether one of those is no index, and so might name a member of an array. */
  readonly hasMemberName: boolean;
  /** Whether every child but one under a sole name is known to be no match, and to have this same plan, as under `..name`. */
  passesUnnamed = false;
  /** The name, if all that is left of a single pattern is `..name`. It is known once such a child has been met. */
  soughtName: string | undefined = undefined;

  private readonly named = new Map<unknown, Plan | undefined | typeof UNKNOWN>();
  /** The plans under `names`, in their order. */
  private readonly belowNames: (Plan | undefined)[] = [];
  private unnamed: Plan | undefined | typeof UNKNOWN = UNKNOWN;
  /** Most plans have one name at most, and comparing with it is far cheaper than a lookup. */
  private readonly soleName: unknown;
  private sole: Plan | undefined | typeof UNKNOWN = UNKNOWN;
  private readonly hasFewNames: boolean;
  /** The same as text, so that an engine compares it as text. */
  readonly soleText: string;

  constructor(
    readonly state: PatternState,
    /** Whether a step may stand for names that are not its own, as a RegExp does. */
    private readonly fitsOtherNames = false,
    private readonly plans = new Map<PatternState, Plan>(),
  ) {
    this.isMatch = state.isMatch;
    this.listsChildren = state.isDeep || state.hasWildcard;
    this.keepsLists = state.hasWildcard && !state.isDeep;
    this.dependsOnData = state.dependsOnData || fitsOtherNames;
    this.names = distinct(state.names);
    this.onlyListsChildren = this.listsChildren && this.names.length === 0;
    this.isEnd = !this.listsChildren && this.names.length === 0;
    this.hasSpecialName = this.names.some((name) => keyKindOf(name) === INHERITED);
    this.hasMemberName = this.names.some((name) => !Number.isInteger(name));
    const all = [...state.names, ...state.deepNames];
    for (const name of all) {
      this.named.set(name, UNKNOWN);
      if (typeof name === 'number') this.named.set(spelling(name), UNKNOWN);
      else if (isNumberText(name)) this.named.set(Number(name), UNKNOWN);
    }
    this.hasFewNames = this.named.size <= 1 && !this.dependsOnData;
    this.soleName = asPropertyName(all[0]);
    this.soleText = typeof this.soleName === 'string' ? this.soleName : '';
    plans.set(state, this);
  }

  /** The plan at a child. There is none if no pattern can match there or below. */
  below(container: object, key: Segment, child: unknown): Plan | undefined {
    if (!this.hasFewNames) return this.lookUp(container, key, child);
    if (key !== this.soleName) return this.belowUnnamed();
    if (this.sole !== UNKNOWN) return this.sole;
    this.sole = this.planOf(this.state.step(container, key));
    const staysDeep = this.onlyListsChildren && this.belowUnnamed() === this && this.passesUnnamed;
    if (staysDeep && key === this.soleText && this.sole?.isMatch) this.soughtName = key;
    return this.sole;
  }

  /** As `below`, for the key at a position among the keys that a walk visits. Those are all of an array's if there is no list. */
  belowAt(
    container: object,
    keys: readonly Segment[] | undefined,
    at: number,
    child: unknown,
  ): Plan | undefined {
    if (keys !== this.names || this.dependsOnData) return this.below(container, keys ? keys[at]! : at, child);
    this.belowNames[at] ??= this.below(container, keys[at]!, child);
    return this.belowNames[at];
  }

  /** Whether `passesUnnamed` holds for a key. Asking is quicker than `below`. */
  passes(key: string): boolean {
    return this.passesUnnamed && key !== this.soleText;
  }

  private lookUp(container: object, key: Segment, child: unknown): Plan | undefined {
    if (this.dependsOnData) return this.planOf(this.state.step(container, key, child));
    const known = this.named.get(key);
    if (known === undefined) return this.belowUnnamed();
    if (known !== UNKNOWN) return known;
    const plan = this.planOf(this.state.step(container, key));
    this.named.set(key, plan);
    return plan;
  }

  private belowUnnamed(): Plan | undefined {
    if (this.unnamed !== UNKNOWN) return this.unnamed;
    this.unnamed = this.planOf(this.state.step(undefined, UNNAMED));
    this.passesUnnamed = this.hasFewNames && this.unnamed === this && !this.isMatch;
    return this.unnamed;
  }

  private planOf(state: PatternState | undefined): Plan | undefined {
    return state && (this.plans.get(state) ?? new Plan(state, this.fitsOtherNames, this.plans));
  }
}

/** One of the names that are spelt alike. */
function distinct(names: readonly Segment[]): Segment[] {
  const bySpelling = new Map<unknown, Segment>();
  for (const name of names) bySpelling.set(spelling(name), name);
  const kept = [...bySpelling.values()];
  return kept.length > MANY_NAMES ? kept : kept.map(asPropertyName);
}

/** The very string that a property's name is, which is found without comparing characters. */
function asPropertyName<Name>(name: Name): Name {
  return typeof name === 'string' ? (ownText(name) as Name) : name;
}
