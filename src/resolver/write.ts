import type { Segment } from '../path/segment.js';
import { hasEntry } from '../values/collections.js';
import type { Holder } from '../values/holder.js';
import { keyKindOf } from './key-kind.js';
import { namesEntry } from './keys.js';
import { place } from './place.js';
import { readStep } from './read.js';
import { stepError, typeName } from './step-error.js';
import { sharedError } from './write-errors.js';

/**
 * Writes at a path, from its step `at`. Missing parents are built apart and attached last, so that the
 * target sees one write or none.
 */
export function writePath(holder: unknown, path: readonly Segment[], value: unknown, at = 0): void {
  checkHolder(holder, path, at);
  if (at === path.length - 1) place(holder, path, at, value);
  else writeBelow(holder, path, at, readForWrite(holder, path[at]!), value);
}

/** Goes on with a write whose step `at` has been read already, and gave `child`. */
export function writeBelow(
  holder: Holder,
  path: readonly Segment[],
  at: number,
  child: unknown,
  value: unknown,
): void {
  if (child == null) place(holder, path, at, buildBranch(path, at + 1, value));
  else writePath(child, path, value, at + 1);
}

/** New containers that hold `value` at the steps from `at` on. */
export function buildBranch(path: readonly Segment[], at: number, value: unknown): unknown {
  if (at === path.length) return value;
  const key = path[at]!;
  const branch = containerFor(key);
  // An ordinary name in an object of our own needs no checks.
  if (typeof key === 'string' && !keyKindOf(key)) (branch as Holder)[key] = buildBranch(path, at + 1, value);
  else writePath(branch, path, value, at);
  return branch;
}

/** The parent that a write creates before `key`. */
export function containerFor(key: Segment): object {
  return Number.isInteger(key) ? [] : {};
}

/** As `readStep`, but a collection's methods and `size` count as absent, since a write makes an entry of that name. */
export function readForWrite(holder: Holder, key: Segment): unknown {
  return finishForWrite(holder, key, readStep(holder, key));
}

/** The rest of `readForWrite`, given what a read found. */
export function finishForWrite(holder: Holder, key: Segment, found: unknown): unknown {
  const mayBePart = typeof found === 'function' || key === 'size';
  return mayBePart && namesEntry(holder, key) && !hasEntry(holder, key) ? undefined : found;
}

/** Refuses a holder that a write may not enter with step `at`. */
export function checkHolder(
  holder: unknown,
  path: readonly Segment[],
  at: number,
  verb = 'set',
): asserts holder is Holder {
  const key = path[at];
  if (key === undefined) throw stepError('read-only', verb, path, 0, 'itself cannot change. Name a member.');
  if (key === '__proto__' || (typeof holder === 'function' && key === 'prototype')) {
    throw stepError('unsafe', verb, path, at + 1, 'could reach a prototype. Use another key.');
  }
  if (Object(holder) !== holder) {
    throw stepError('not-container', verb, path, at, `is ${typeName(holder)}. Put an object there first.`);
  }
  if (typeof holder === 'function' && at > 0) throw sharedError(path, at, verb);
}
