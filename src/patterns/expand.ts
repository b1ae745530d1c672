import { testOf } from '../filter/filter-test.js';
import { childOf, contentsOf, keysOf, wildcardKindOf } from '../kinds/children.js';
import { patternText } from '../path/deep-pattern.js';
import { isFilter, type Pattern } from '../path/filter.js';
import { pathError } from '../path/path-error.js';
import { ANY_DEPTH, WILDCARD } from '../path/segment.js';
import { hasStep } from '../resolver/exists.js';
import { fromEnd } from '../resolver/keys.js';
import { readStep } from '../resolver/read.js';
import type { Holder } from '../values/holder.js';
import { match } from './match.js';

/** Each wildcard that goes round a cycle multiplies the work, so a short pattern could run for ever. */
const MAX_STEPS_IN_CYCLES = 1_000_000;

/** Calls `visit` for each value that a pattern matches. `keys` is its concrete path, and is reused. */
export function expand(
  target: unknown,
  pattern: Pattern,
  visit: (value: unknown, keys: readonly unknown[]) => void,
): void {
  if (pattern.includes(ANY_DEPTH))
    return match(target, pattern, 'read', ({ value }, trail) => visit(value, trail.keys));
  const keys: unknown[] = [];
  const expanding: unknown[] = [];
  let stepsInCycles = 0;

  /** `laps` is how many of the values on the way here had been met on it before. */
  function descend(value: unknown, at: number, laps: number): void {
    if (laps > 0) stepsInCycles++;
    if (stepsInCycles > MAX_STEPS_IN_CYCLES) {
      const reason = `its wildcards take over ${MAX_STEPS_IN_CYCLES} steps round cycles in the data. Use fewer wildcards.`;
      throw pathError('limit', 'expand', patternText(pattern), reason);
    }
    if (at === pattern.length) return visit(value, keys);
    if (value == null) return;
    const segment = pattern[at]!;
    if (segment !== WILDCARD && !isFilter(segment)) {
      const child = readStep(value as Holder, segment);
      keys[at] = fromEnd(value, segment);
      if (child !== undefined || hasStep(value, segment)) descend(child, at + 1, laps);
      return;
    }
    const lapsBelow = expanding.includes(value) ? laps + 1 : laps;
    const kind = wildcardKindOf(value);
    if (kind === 'leaf') return;
    const contents = contentsOf(value, kind);
    const test = isFilter(segment) ? testOf(segment) : undefined;
    expanding.push(value);
    for (const key of keysOf(contents, kind)) {
      const child = childOf(contents, kind, key);
      keys[at] = key;
      if (!test || test(child)) descend(child, at + 1, lapsBelow);
      else if (lapsBelow > 0) stepsInCycles++;
    }
    expanding.pop();
  }

  descend(target, 0, 0);
}
