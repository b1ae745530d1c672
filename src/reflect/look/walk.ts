import type { ValueOptions } from '../../kinds/inspector.js';
import type { PathInput } from '../../path/segment.js';
import { toFilter } from '../ignore.js';
import { Traversal, type WalkNode } from './traversal.js';

/**
 * The options of `walk`.
 *
 * @example
 * const options: WalkOptions = { maxDepth: 2 };
 *
 * @see `docs/reflection.md`
 */
export interface WalkOptions extends ValueOptions {
  /** The deepest level to visit. The target is level 0, so 1 gives it and its members. */
  maxDepth?: number | undefined;
  /** Patterns of paths to leave out, with all that is below them. */
  ignore?: readonly PathInput[] | undefined;
}

/**
 * Lazily visits the target and every value in it, parents first.
 *
 * @example
 * for (const { value } of walk(order)) if (Array.isArray(value)) value.sort();
 *
 * @throws {PathError} `limit` past 1,000 levels.
 * @see `docs/reflection.md`
 */
export function* walk(
  target: unknown,
  { maxDepth, ignore, isLeaf, getters }: WalkOptions = {},
): Generator<WalkNode, void, undefined> {
  const traversal = new Traversal(target, {
    verb: 'walk',
    maxDepth,
    filter: toFilter(ignore),
    isLeaf,
    getters,
  });
  for (let node = traversal.next(); node; node = traversal.next()) yield node;
}
