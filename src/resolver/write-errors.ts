import { CopyError } from '../copying/copy-error.js';
import type { PathError } from '../path/path-error.js';
import type { Segment } from '../path/segment.js';
import { descriptorOf } from '../values/classes.js';
import { isPersistent } from '../values/collections.js';
import { stepError } from './step-error.js';

/** The error for a holder that does not take step `at`. It advises a copy only where a copy would take it. */
export function readOnlyError(holder: object, path: readonly Segment[], at: number, verb = 'set'): PathError {
  const isLocked = !Object.isExtensible(holder) || isPersistent(holder);
  const remedy =
    isLocked && !descriptorOf(holder, path[at]!)?.get
      ? `a copy with ${verb === 'unset' ? verb : 'set'}In`
      : 'what it comes from';
  return stepError('read-only', verb, path, at + 1, `is read-only. Change ${remedy}.`);
}

/** An assignment threw. Trying it again would tell why, but would run a setter or a proxy's trap twice. */
export function refuse(error: unknown, holder: object, path: readonly Segment[], at: number): never {
  const descriptor = descriptorOf(holder, path[at]!);
  const isLocked = descriptor ? !descriptor.set && !descriptor.writable : !Object.isExtensible(holder);
  // Every engine words a trap that said no with "false", "falsy" or "falsish".
  const isRefused =
    error instanceof TypeError && /(trap|handler) returned fals|not extensible/.test(error.message);
  throw isLocked || isRefused ? readOnlyError(holder, path, at) : error;
}

export function sharedError(path: readonly Segment[], at: number, verb = 'set'): PathError {
  return stepError('unsafe', verb, path, at, 'is a function or a prototype, so shared. Write to data.');
}

/** What to throw for an error that came while the value after `depth` steps was copied. */
export function placedCopyError(
  error: unknown,
  verb: string,
  path: readonly Segment[],
  depth: number,
): unknown {
  return error instanceof CopyError ? stepError('read-only', verb, path, depth, error.message) : error;
}
