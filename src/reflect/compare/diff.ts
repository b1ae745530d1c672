import { accessor } from '../../accessor/accessor.js';
import type { PathInput } from '../../path/segment.js';
import { toFilter } from '../ignore.js';
import { type Change, Comparison } from './comparison.js';

export interface DiffOptions {
  /** Patterns of paths not to compare. */
  ignore?: readonly PathInput[];
  /** The path of an id within list items. Lists whose items all have a unique one give moves, not rewrites. */
  keyBy?: PathInput;
  /** Numbers this close to each other are the same. */
  tolerance?: number;
}

/**
 * The changes that turn `before` into `after`, to be applied in order.
 *
 * @example
 * diff({ total: 1 }, { total: 2 }); // [{ op: 'replace', path: 'total', before: 1, after: 2 }]
 *
 * @throws {PathError} `limit` past 1,000 levels. What a getter throws passes through.
 */
export function diff(
  before: unknown,
  after: unknown,
  { ignore, keyBy, tolerance }: DiffOptions = {},
): Change[] {
  const comparison = new Comparison(keyBy === undefined ? undefined : accessor(keyBy).get, tolerance);
  comparison.compare(before, after, toFilter(ignore));
  return comparison.changes;
}

/** Whether `diff` finds no change, with 0 and -0 the same, as they are once a diff has been through JSON. */
export function isSame(a: unknown, b: unknown): boolean {
  return a === b || diff(a, b, { tolerance: 0 }).length === 0;
}
