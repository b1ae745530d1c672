import { quote } from '../basics/quote.js';
import { BRAND } from './brand.js';

/**
 * What went wrong with a path.
 *
 * @example
 * const isTypo = (code: PathErrorCode) => code === 'missing' || code === 'syntax';
 *
 * @see `docs/errors.md`
 */
export type PathErrorCode =
  | 'syntax'
  | 'wildcard'
  | 'missing'
  | 'ambiguous'
  | 'not-container'
  | 'not-callable'
  | 'read-only'
  | 'unsafe'
  | 'conflict'
  | 'unwritable'
  | 'limit';

/**
 * The error for a path that cannot be parsed, followed or written.
 *
 * @example
 * try {
 *   getOrThrow(order, typedByUser);
 * } catch (error) {
 *   if (error instanceof PathError) console.log(error.code, error.path);
 * }
 *
 * @see `docs/errors.md`
 */
export class PathError extends Error {
  override name = 'PathError';
  declare readonly code: PathErrorCode;
  /** The path, as text. */
  declare readonly path: string;
  /** For a syntax error in text, the zero-based offset at which it stops being a path. */
  declare readonly position: number | undefined;

  constructor(code: PathErrorCode, path: string, message: string, position?: number) {
    super(message);
    this.code = code;
    this.path = path;
    this.position = position;
  }

  /** @internal So that it holds for the errors of both builds. A subclass is checked as usual. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return this === PathError ? BRAND in Object(value) : super[Symbol.hasInstance](value);
  }

  /** @internal */
  [BRAND](): void {}
}

/** Builds an error that reads `Cannot <verb> "<path>": <reason>`. */
export function pathError(
  code: PathErrorCode,
  verb: string,
  path: string,
  reason: string,
  position?: number,
): PathError {
  return new PathError(code, path, `Cannot ${verb} ${quote(path)}: ${reason}`, position);
}
