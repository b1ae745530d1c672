import { pathError } from '../../path/path-error.js';
import type { Segment } from '../../path/segment.js';
import type { Change } from './change.js';
import { type Edit, toEdit } from './edit.js';
import { isRearrangement, PatchDraft } from './patch-draft.js';

/**
 * A copy of the target with the changes applied in order. The target itself never changes.
 *
 * @example
 * patch(before, diff(before, after)); // equals after
 *
 * @throws {PathError} `missing` or `conflict`, with the place, if the target is not what a change expects.
 * @see `docs/reflection.md`
 */
export function patch<T>(target: T, changes: readonly Change[]): T {
  if (!Array.isArray(changes))
    throw pathError('syntax', 'patch', '', 'the changes must be a list, as diff gives.');
  const draft = new PatchDraft(target);
  let index = 0;
  const parseNext = (): Edit | undefined =>
    index < changes.length ? toEdit(changes[index]!, index++) : undefined;
  let next = parseNext();
  // Each edit is parsed when its turn comes. Keeping them all would make a long diff pay for garbage collection.
  function* runFrom(first: Edit): Generator<Edit> {
    yield first;
    while (next && isSibling(first, next)) {
      const sibling = next;
      next = parseNext();
      yield sibling;
    }
  }
  while (next) {
    const first = next;
    next = parseNext();
    draft.apply(first, runFrom(first));
  }
  return draft.finish() as T;
}

/** Whether two edits rearrange the same list, so that it need be rebuilt only once for both. */
function isSibling(first: Edit, next: Edit): boolean {
  const last = first.path.length - 1;
  const isSameStep = (key: Segment, at: number): boolean =>
    at === last || (key === next.path[at] && first.change.keyed?.ids[at] === next.change.keyed?.ids[at]);
  return (
    isRearrangement(first) &&
    isRearrangement(next) &&
    next.path.length === last + 1 &&
    first.path.every(isSameStep)
  );
}
