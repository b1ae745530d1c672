import { pathError } from '../../path/path-error.js';
import { formatPointer } from '../../path/pointer.js';
import type { Change } from '../compare/change.js';
import { type Edit, toEdit } from '../compare/edit.js';
import { exactJsonOf } from './exact-json.js';
import type { JsonPatchOperation } from './operation.js';

/**
 * The changes of a diff as a JSON Patch (RFC 6902), which turns the JSON of `before` into the JSON of `after`.
 *
 * @example
 * toJsonPatch(diff({ total: 1 }, { total: 2 })); // [{ op: 'replace', path: '/total', value: 2 }]
 *
 * @throws {PathError} `unwritable` for a value that JSON cannot hold, such as `NaN`, a bigint or a Map.
 * @see `docs/json-patch.md`
 */
export function toJsonPatch(changes: readonly Change[]): JsonPatchOperation[] {
  if (!Array.isArray(changes))
    throw pathError('syntax', 'patch', '', 'the changes must be a list, as diff gives.');
  return changes
    .map((change, index) => operationFor(toEdit(change, index)))
    .filter((operation) => operation !== undefined);
}

function operationFor({ change, path: steps }: Edit): JsonPatchOperation | undefined {
  const path = formatPointer(steps);
  const { op, before, after } = change;
  if (op === 'move') return { op, from: path, path: formatPointer(steps.with(-1, after as number)) };
  // In JSON, a member that holds `undefined` is not there. An item of a list always is.
  const isMember = typeof steps.at(-1) === 'string';
  const wasThere = op !== 'add' && !(isMember && before === undefined && 'before' in change);
  const isThere = op !== 'remove' && !(isMember && after === undefined);
  if (isThere) return { op: wasThere ? 'replace' : 'add', path, value: exactJsonOf(after, steps) };
  return wasThere ? { op: 'remove', path } : undefined;
}
