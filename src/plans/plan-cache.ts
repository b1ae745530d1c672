import { type Counted, cacheIn, type UseCounter } from '../accessor/cache.js';
import { ownText } from '../basics/own-text.js';
import { toDeepPatterns } from '../path/deep-pattern.js';
import { MAX_PATH_LENGTH, type PathInput } from '../path/segment.js';
import { PatternState } from '../patterns/pattern-state.js';
import { isRegExp } from '../values/built-ins.js';
import { Plan } from './plan.js';

/** A RegExp is a pattern of `redact` alone. */
export type PatternInput = PathInput | RegExp;

/** What the cache needs of a plan. */
interface Planned {
  readonly state: PatternState;
}

/** How one function reads its patterns. */
export interface Reading<Pattern, Result extends Planned = Plan> {
  /** Tells it from the others in the cache. */
  readonly name: string;
  readonly planOf: (patterns: readonly Pattern[]) => Result | undefined;
}

interface CachedPlan extends Counted<string> {
  reading: unknown;
  patterns: readonly PatternInput[];
  plan: Planned | undefined;
}

/** Data can lead a plan into ever more states. Past this many, it is made anew. */
const MAX_KEPT_STATES = 2000;
const RECENT_LISTS = 16;

const countListUse: UseCounter<string, CachedPlan> = /* @__PURE__ */ cacheIn(
  /* @__PURE__ */ new Map(),
  (key: string) => ({
    key,
    uses: 0,
    isHot: false,
    reading: undefined,
    patterns: [],
    plan: undefined,
  }),
);

/** The lists that were last looked up, however long. Comparing their texts one by one costs less than joining them into a key. */
const recent: CachedPlan[] = [];
let lookups = 0;

/** The plan of some patterns, found by their texts. There is none if they can match nothing. */
export function planFor(patterns: readonly PathInput[] | string): Plan | undefined {
  return planRead(typeof patterns === 'string' ? [patterns] : patterns, AS_WRITTEN);
}

/** Where some patterns start, for a job that steps through them itself and needs no plan. */
export function stateFor(patterns: readonly PathInput[] | string): PatternState | undefined {
  return planRead(typeof patterns === 'string' ? [patterns] : patterns, STATE_ALONE)?.state;
}

const AS_WRITTEN: Reading<PathInput> = {
  name: '',
  planOf(patterns) {
    const state = startOf(patterns);
    return state && new Plan(state);
  },
};

const STATE_ALONE: Reading<PathInput, Planned> = {
  name: 'state',
  planOf(patterns) {
    const state = startOf(patterns);
    return state && { state };
  },
};

/** An empty pattern names no member. As the target itself, it would let `?fields=` pick every secret. */
function startOf(patterns: readonly PathInput[]): PatternState | undefined {
  return PatternState.start(toDeepPatterns(patterns).filter(({ length }) => length > 0));
}

export function planRead<Pattern extends PatternInput, Result extends Planned>(
  patterns: readonly Pattern[],
  reading: Reading<Pattern, Result>,
): Result | undefined {
  const cached = Array.isArray(patterns)
    ? (findRecent(patterns, reading) ?? lookUp(patterns, reading))
    : undefined;
  // A list of steps may change between calls.
  if (!cached) return reading.planOf(patterns);
  if (!cached.plan || cached.plan.state.stateCount > MAX_KEPT_STATES)
    cached.plan = reading.planOf(cached.patterns as Pattern[]);
  return cached.plan as Result | undefined;
}

function findRecent(patterns: readonly PatternInput[], reading: unknown): CachedPlan | undefined {
  for (let at = 0; at < recent.length; at++) {
    const cached = recent[at]!;
    if (cached.reading === reading && isSameList(cached.patterns, patterns)) return cached;
  }
  return undefined;
}

function lookUp(patterns: readonly PatternInput[], reading: Reading<never, Planned>): CachedPlan | undefined {
  // Unlike `every`, this sees a hole.
  if (patterns.findIndex((pattern) => typeof pattern !== 'string' && !isRegExp(pattern)) >= 0)
    return undefined;
  const texts = patterns.map((pattern) => (isRegExp(pattern) ? [pattern.source, pattern.flags] : pattern));
  const key = reading.name + JSON.stringify(texts);
  if (key.length > MAX_PATH_LENGTH) return undefined;
  const cached = countListUse(key);
  if (!cached.reading) {
    cached.reading = reading;
    cached.patterns = patterns.map((pattern) => (typeof pattern === 'string' ? ownText(pattern) : pattern));
  }
  recent[lookups++ % RECENT_LISTS] = cached;
  return cached;
}

function isSameList(kept: readonly PatternInput[], given: readonly PatternInput[]): boolean {
  if (kept.length !== given.length) return false;
  for (let at = 0; at < kept.length; at++)
    if (kept[at] !== given[at] && !isSameRegExp(kept[at], given[at])) return false;
  return true;
}

function isSameRegExp(a: unknown, b: unknown): boolean {
  return (
    typeof a === 'object' &&
    b instanceof RegExp &&
    (a as RegExp).source === b.source &&
    (a as RegExp).flags === b.flags
  );
}
