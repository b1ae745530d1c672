import { contentsOf } from '../../kinds/children.js';
import { kindOf } from '../../kinds/kind-of.js';
import { COPYING } from '../../kinds/table.js';
import { MAX_DEPTH } from '../../kinds/walk.js';
import { type Holder, isObject, ownDataValues } from '../../values/holder.js';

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

  return isObject(target) && search(target);
}

/** A getter holds nothing, and a stored record's copy has seen to its own cycles. */
function heldObjects(value: object): object[] {
  const kind = kindOf(value);
  if (kind === 'leaf' || COPYING[kind] === 'whole') return [];
  if (kind === 'instance') return ownDataValues(value).filter(isObject);
  const contents = contentsOf(value, kind) as Holder;
  if (contents instanceof Map) return [...contents.values()].filter(isObject);
  if (Array.isArray(contents)) return Object.values(contents).filter(isObject);
  const objects: object[] = [];
  for (const key of Object.keys(contents)) {
    const child = contents[key];
    if (isObject(child)) objects.push(child);
  }
  return objects;
}
