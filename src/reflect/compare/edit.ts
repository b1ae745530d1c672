import type { PathError } from '../../path/path-error.js';
import type { Segment } from '../../path/segment.js';
import { stepError } from '../../resolver/step-error.js';
import type { Change } from './change.js';
import { isSame } from './diff.js';

/** A change, with its path parsed. */
export interface Edit {
  readonly change: Change;
  readonly path: readonly Segment[];
}

export const USE_THE_ORIGINAL = 'Apply the changes to the value that they were made from.';

export function checkBefore(edit: Edit, current: unknown): void {
  if ('before' in edit.change && !isAsExpected(current, edit.change.before))
    throw conflict(edit, 'does not hold what the change expects.');
}

/** A change that has been through JSON holds the JSON of a date, a decimal or a row. */
function isAsExpected(current: unknown, before: unknown): boolean {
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
