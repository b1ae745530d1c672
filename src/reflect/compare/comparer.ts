import type { Inspector } from '../../kinds/inspector.js';
import type { Key } from '../../kinds/rules.js';
import type { PathInput } from '../../path/segment.js';
import type { IgnoreFilter } from '../ignore.js';
import type { ChangeLog } from './change-log.js';

export type Filter = IgnoreFilter | undefined;

/**
 * The comparing of one pair of containers. It pauses where it meets a pair within them, and goes on when that
 * is done, so that deep data takes no room on the call stack.
 */
export type Task = Generator<unknown, void>;

/** For each item of `b`, its id, and its index in `a` or -1. */
export interface Matching {
  readonly sources: number[];
  readonly ids: unknown[];
}

/** How the items of lists are matched by their ids. */
export interface Keying {
  readonly by: PathInput;
  /** Lists the removals, moves and additions that give `a` the items of `b`, if every item has a unique id. */
  align(comparer: Comparer, a: unknown[], b: unknown[], filter: Filter): Matching | undefined;
}

/** What the rules for each kind need of the comparison that calls them. */
export interface Comparer {
  readonly log: ChangeLog;
  readonly before: Inspector;
  readonly after: Inspector;
  readonly keying?: Keying | undefined;
  steps: number;
  /** Gives `true` if the pair is not done yet. A task must then pause, and may always. */
  compare(a: unknown, b: unknown, filter: Filter): boolean;
  /** As `compare`, one step further down. */
  compareChild(key: Key, a: unknown, b: unknown, filter: Filter): boolean;
}

/** Whether two values differ. None of their changes is kept. */
export function* differs(
  comparer: Comparer,
  a: unknown,
  b: unknown,
  filter: Filter,
): Generator<unknown, boolean> {
  const count = comparer.log.changes.length;
  yield comparer.compare(a, b, filter);
  return comparer.log.dropFrom(count);
}
