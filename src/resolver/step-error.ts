import { quote } from '../basics/quote.js';
import { type PathError, type PathErrorCode, pathError } from '../path/path-error.js';
import { pathText } from '../path/path-text.js';
import type { Segment } from '../path/segment.js';

/** An error about the value that the first `depth` steps of a path lead to. */
export function stepError(
  code: PathErrorCode,
  verb: string,
  path: readonly Segment[],
  depth: number,
  predicate: string,
): PathError {
  const subject = depth > 0 ? quote(pathText(path.slice(0, depth))) : 'the target';
  return pathError(code, verb, pathText(path), `${subject} ${predicate}`);
}

/** `null`, `undefined`, `a string`, `an object`… */
export function typeName(value: unknown): string {
  return value == null ? `${value}` : `${typeof value === 'object' ? 'an' : 'a'} ${typeof value}`;
}
