import { type PathError, pathError } from '../../path/path-error.js';
import type { Segment } from '../../path/segment.js';
import { toSegments } from '../../path/to-segments.js';
import { stepError } from '../../resolver/step-error.js';
import type { Change } from './change.js';
import { isSame } from './diff.js';

/** A change, with its path parsed. */
export interface Edit {
  readonly change: Change;
  readonly path: readonly Segment[];
}

const OPS: readonly unknown[] = ['add', 'remove', 'replace', 'move'];

/** @throws {PathError} `syntax` for what is no change as `diff` gives it. */
export function toEdit(change: Change, index: number): Edit {
  if (isJsonPatchOperation(Object(change)))
    throw pathError(
      'syntax',
      'patch',
      '',
      `change ${index} is an operation of a JSON Patch. Use applyJsonPatch.`,
    );
  if (!OPS.includes(change?.op) || typeof change.path !== 'string') {
    throw pathError('syntax', 'patch', '', `change ${index} needs a path, and an op of ${OPS.join(', ')}.`);
  }
  if (change.keyed !== undefined && !Array.isArray(change.keyed?.ids))
    throw pathError(
      'syntax',
      'patch',
      change.path,
      `the "keyed" of change ${index} is not as diff gives it.`,
    );
  return { change, path: toSegments(change.path) };
}

/** Taken for a change, it would write `undefined`. */
function isJsonPatchOperation(change: object): boolean {
  return ('value' in change || 'from' in change) && !('after' in change) && !('before' in change);
}

export const USE_THE_ORIGINAL = 'Apply the changes to the value that they were made from.';

export function checkBefore(edit: Edit, current: unknown): void {
  if ('before' in edit.change && !isAsExpected(current, edit.change.before))
    throw conflict(edit, 'does not hold what the change expects.');
}

/** A change that has been through JSON holds the JSON of a date, a decimal or a row. */
export function isAsExpected(current: unknown, before: unknown): boolean {
  if (isSame(current, before)) return true;
  if (typeof current !== 'object' || current === null) return false;
  try {
    return isSame(JSON.parse(JSON.stringify(current)), before);
  } catch {
    return false;
  }
}

export function conflict({ path }: Edit, predicate: string, depth = path.length): PathError {
  return stepError('conflict', 'patch', path, depth, `${predicate} ${USE_THE_ORIGINAL}`);
}
