import type { PathInput } from '../../path/segment.js';
import { toFilter } from '../ignore.js';
import type { Change } from './change.js';
import { Comparison, type ComparisonOptions } from './comparison.js';
import { keyingBy } from './keying.js';

/**
 * The options of `diff`.
 *
 * @example
 * const options: DiffOptions = { keyBy: 'id', ignore: ['..updatedAt'] };
 *
 * @see `docs/reflection.md`
 */
export interface DiffOptions extends ComparisonOptions {
  /** The path of an id within list items. Lists whose items all have a unique one give moves, not rewrites. */
  keyBy?: PathInput | undefined;
  /** Patterns of paths not to compare. */
  ignore?: readonly PathInput[] | undefined;
}

/**
 * The changes that turn `before` into `after`, to be applied in order.
 *
 * @example
 * diff({ total: 1 }, { total: 2 }); // [{ op: 'replace', path: 'total', before: 1, after: 2 }]
 *
 * @throws {PathError} `limit` past 1,000 levels. What a getter throws passes through.
 * @see `docs/reflection.md`
 */
export function diff(before: unknown, after: unknown, options: DiffOptions = {}): Change[] {
  const keying = options.keyBy === undefined ? undefined : keyingBy(options.keyBy);
  return new Comparison(options, keying).run(before, after, toFilter(options.ignore));
}

/** Whether `diff` finds no change, with 0 and -0 the same, as they are once a diff has been through JSON. */
export function isSame(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object') return Object.is(a, b);
  return new Comparison({ tolerance: 0 }).run(a, b).length === 0;
}
