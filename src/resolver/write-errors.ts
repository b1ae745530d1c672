import type { PathError } from '../path/path-error.js';
import type { Segment } from '../path/segment.js';
import { stepError } from './step-error.js';

export function readOnlyError(path: readonly Segment[], at: number, verb = 'set'): PathError {
  return stepError(
    'read-only',
    verb,
    path,
    at + 1,
    'is read-only: frozen, or without a setter. Change a copy with setIn, or its source.',
  );
}

export function sharedError(path: readonly Segment[], at: number, verb = 'set'): PathError {
  return stepError(
    'unsafe',
    verb,
    path,
    at,
    'is a function or a prototype, which others share. Write to data.',
  );
}

export function uncopyableError(
  verb: string,
  path: readonly Segment[],
  depth: number,
  state = '#private state',
): PathError {
  return stepError(
    'read-only',
    verb,
    path,
    depth,
    `has ${state}, which a copy cannot take along. Give its class a clone() method.`,
  );
}
