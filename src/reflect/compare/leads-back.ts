import { contentsOf } from '../../kinds/children.js';
import { kindOf } from '../../kinds/kind-of.js';
import { COPYING } from '../../kinds/table.js';
import { MAX_DEPTH } from '../../kinds/walk.js';
import { ownDataValues } from '../../values/holder.js';

/** Whether the target has a cycle through one of `objects`. If so, what pointed at it must point at its copy. */
export function leadsBackInto(target: unknown, objects: ReadonlySet<unknown>): boolean {
  const ancestors = new Set<unknown>();
  const searched = new Set<unknown>();

  function search(value: object): boolean {
    const children = heldObjects(value);
    // Most objects hold no others, and so need no remembering.
    if (children.length === 0) return false;
    if (ancestors.has(value)) return objects.has(value);
    if (searched.has(value) || ancestors.size >= MAX_DEPTH) return false;
    searched.add(value);
    ancestors.add(value);
    const isFound = children.some(search);
    ancestors.delete(value);
    return isFound;
  }

  return typeof target === 'object' && target !== null && search(target);
}

/** A getter holds nothing, and a stored record's copy has seen to its own cycles. */
function heldObjects(value: object): object[] {
  const kind = kindOf(value);
  if (kind === 'leaf' || COPYING[kind] === 'whole') return [];
  const children = kind === 'instance' ? ownDataValues(value) : valuesIn(contentsOf(value, kind));
  return children.filter((child) => typeof child === 'object' && child !== null);
}

function valuesIn(contents: object): unknown[] {
  return contents instanceof Map ? [...contents.values()] : Object.values(contents);
}
