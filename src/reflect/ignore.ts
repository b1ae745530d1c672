import { type PathInput, type Segment, WILDCARD } from '../path/segment.js';
import { toPattern } from '../path/to-segments.js';
import { fromEnd } from '../resolver/keys.js';

/** The `ignore` patterns that can still match below some place. Where none can, there is no filter. */
export interface IgnoreFilter {
  readonly patterns: readonly (readonly Segment[])[];
  readonly depth: number;
}

export const IGNORED: IgnoreFilter = { patterns: [], depth: -1 };

export function toFilter(ignore: readonly PathInput[] | undefined): IgnoreFilter | undefined {
  // One pattern given as bare text would otherwise be taken for a list of its letters.
  const patterns = (typeof ignore === 'string' ? [ignore] : (ignore ?? []))
    .map(toPattern)
    .filter((pattern) => pattern.length > 0);
  return patterns.length > 0 ? { patterns, depth: 0 } : undefined;
}

/** The filter for one child of a container: `IGNORED` if a pattern ends on it. */
export function narrowFilter(
  filter: IgnoreFilter | undefined,
  container: unknown,
  key: Segment,
): IgnoreFilter | undefined {
  if (!filter) return undefined;
  const { depth } = filter;
  const patterns = filter.patterns.filter(
    (pattern) => pattern[depth] === WILDCARD || String(fromEnd(container, pattern[depth]!)) === String(key),
  );
  if (patterns.some((pattern) => pattern.length === depth + 1)) return IGNORED;
  return patterns.length > 0 ? { patterns, depth: depth + 1 } : undefined;
}

/** Text that is the same for two filters that drop the same things. */
export function filterKey({ patterns, depth }: IgnoreFilter): string {
  return JSON.stringify(patterns.map((pattern) => pattern.slice(depth)));
}
