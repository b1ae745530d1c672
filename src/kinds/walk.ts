import { type PathError, pathError } from '../path/path-error.js';
import { MAX_SEGMENTS } from '../path/segment.js';

/** As deep as a path can name. */
export const MAX_DEPTH = MAX_SEGMENTS;

export function tooDeep(verb: string, path: string): PathError {
  return pathError(
    'limit',
    verb,
    path,
    `the data is nested more than ${MAX_DEPTH} levels deep. Start further down.`,
  );
}

const FREE_REPEATS = 250_000;
const REPEATS_PER_MEMBER = 50;

/**
 * Meters a job that visits a shared object once for each path to it. Forty objects that each hold the next
 * one twice have a trillion paths.
 */
export class RepeatMeter {
  private readonly seen = new Set<object>();
  private visited = 0;
  private credit = FREE_REPEATS;

  /** Counts a visit to a container, and says whether the job may go on. */
  allows(container: object, size: number): boolean {
    // Most jobs end before they could run up a debt, and need not pay for the bookkeeping.
    this.visited += size;
    if (this.visited < FREE_REPEATS) return true;
    this.credit += this.seen.has(container) ? -size : size * REPEATS_PER_MEMBER;
    this.seen.add(container);
    return this.credit >= 0;
  }
}

export function tooManyPaths(verb: string, path: string): PathError {
  return pathError(
    'limit',
    verb,
    path,
    'objects are shared so often that there are too many paths to them. Use walk with maxDepth or ignore.',
  );
}
