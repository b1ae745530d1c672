import { type PathError, pathError } from '../path/path-error.js';
import { MAX_SEGMENTS } from '../path/segment.js';
import { Inspector, type ValueOptions } from './inspector.js';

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

/** The path of the place that a walk has come to, for an error. */
type Where = string | (() => string);

/** The bookkeeping of one walk: how deep it is, what it is inside, and how often it has met shared objects again. */
export class Walk extends Inspector {
  private seen: Set<object> | undefined;
  private visited = 0;
  private credit = FREE_REPEATS;

  constructor(
    readonly verb: string,
    options?: ValueOptions,
  ) {
    super(options);
  }

  get depth(): number {
    return this.ancestors.length;
  }

  isInside(value: unknown): boolean {
    return this.ancestors.includes(value);
  }

  /** @throws {PathError} `limit` past `MAX_DEPTH`. */
  enter(container: unknown, where: Where): void {
    if (this.ancestors.length >= MAX_DEPTH) throw tooDeep(this.verb, textOfPlace(where));
    this.ancestors.push(container);
  }

  leave(): void {
    this.ancestors.pop();
  }

  /**
   * Meters a job that visits a shared object once for each path to it. Forty objects that each hold the next
   * one twice have a trillion paths.
   *
   * @throws {PathError} `limit` once repeats far outweigh the data.
   */
  count(container: object, size: number, where: Where): void {
    if (this.tally(container, size)) return;
    const reason =
      'objects are shared so often that there are too many paths to them. Use walk with maxDepth or ignore.';
    throw pathError('limit', this.verb, textOfPlace(where), reason);
  }

  /** As `count`, but only says whether the job may go on. */
  tally(container: object, size: number): boolean {
    // Most jobs end before they could run up a debt, and need not pay for the bookkeeping.
    this.visited += size;
    if (this.visited < FREE_REPEATS) return true;
    this.seen ??= new Set();
    this.credit += this.seen.has(container) ? -size : size * REPEATS_PER_MEMBER;
    this.seen.add(container);
    return this.credit >= 0;
  }
}

function textOfPlace(where: Where): string {
  return typeof where === 'string' ? where : where();
}
