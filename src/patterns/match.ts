import { getOrAdd } from '../basics/get-or-add.js';
import { Walk } from '../kinds/walk.js';
import { patternText } from '../path/deep-pattern.js';
import type { Pattern } from '../path/filter.js';
import { PatternState } from './pattern-state.js';
import { type PatternStep, stepsFrom } from './pattern-steps.js';

/** The way from the target to a match: each value on it, and the key taken there. Both lists are reused. */
export interface Trail {
  readonly holders: readonly unknown[];
  readonly keys: readonly unknown[];
}

/**
 * Calls `visit` for each match of a pattern that is not empty.
 *
 * To read, matches come parents first, and a shared object is searched at each path to it, unless it lies on a
 * cycle. To write, they come children first, and each object is searched once.
 */
export function match(
  target: unknown,
  pattern: Pattern,
  purpose: 'read' | 'write',
  visit: (step: PatternStep, trail: Trail) => void,
): void {
  const walk = new Walk('match');
  const where = (): string => patternText(pattern);
  const holders = walk.ancestors;
  const keys: unknown[] = [];
  /** The objects not to search again in a state, and whether that is because of a cycle. */
  const searched = new Map<PatternState, Map<unknown, boolean>>();
  let matchCount = 0;
  let cycleCount = 0;

  function search(value: unknown, state: PatternState): void {
    const isObject = Object(value) === value;
    if (!isObject && state.names.length === 0) return;
    const known = getOrAdd(searched, state, () => new Map());
    if (known.get(value)) cycleCount++;
    if (known.has(value)) return;
    walk.enter(value, where);
    const [matchesBefore, cyclesBefore] = [matchCount, cycleCount];
    if (isObject) known.set(value, true);
    const steps = stepsFrom(value, state, walk);
    if (isObject) walk.count(value as object, steps.length, where);
    if (purpose === 'read') report(steps);
    for (const step of steps) {
      keys[holders.length - 1] = step.key;
      search(step.value, step.state);
    }
    if (purpose === 'write') report(steps);
    walk.leave();
    if (!isObject || purpose === 'write' || cycleCount > cyclesBefore) return;
    if (matchCount > matchesBefore) known.delete(value);
    else known.set(value, false);
  }

  function report(steps: readonly PatternStep[]): void {
    keys.length = holders.length;
    for (const step of steps) {
      if (!step.state.isMatch) continue;
      matchCount++;
      keys[holders.length - 1] = step.key;
      visit(step, { holders, keys });
    }
  }

  search(target, PatternState.start([pattern])!);
}
