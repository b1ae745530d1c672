import type { Segment } from '../../path/segment.js';
import { ABSENT } from '../../schema/bind/input-node.js';
import type { Model, UnionModel } from '../../schema/model/model.js';
import { childModels, tagsFor } from '../../schema/model/model-at.js';
import { readChild, readData } from '../../schema/model/read-data.js';
import type { Holder } from '../../values/holder.js';
import type { AbsentAlong } from './absent-members.js';
import { emptyValueOf, withDefaults } from './defaults.js';
import type { Draft } from './draft.js';
import { switchArm } from './switch-arm.js';
import { removePlain, writePlain } from './write-plain.js';

/** New values, and how many steps of the path lead to the highest place that changed as a whole. */
export interface Edit {
  readonly values: unknown;
  readonly depth: number;
  /** The members that a change of a union's arm has dropped or created. */
  readonly renewed?: readonly string[];
  /** What was absent on the way to the path, before the edit. */
  readonly absentBefore?: AbsentAlong;
}

/** Writes a value, or removes a member for `ABSENT`. `route` is that of the path. */
export function editAt(
  before: unknown,
  route: readonly Model[],
  path: readonly Segment[],
  value: unknown,
): Edit {
  if (path.length === 0)
    return { values: withDefaults(route[0]!, value === ABSENT ? undefined : value), depth: 0 };
  const { values, depth } = withParents(before, route, path);
  const parentPath = path.slice(0, -1);
  const parent = readData(values, parentPath) as Holder;
  const key = path.at(-1)!;
  const holder = route.at(-2)!;
  if (isTag(holder, values, path)) {
    const { switched, renewed } = switchArm(holder, parent, String(key), value);
    return {
      values: writePlain(values, parentPath, switched),
      depth: Math.min(depth, parentPath.length),
      renewed,
    };
  }
  if (value !== ABSENT || Array.isArray(parent))
    return { values: writePlain(values, path, value === ABSENT ? undefined : value), depth };
  return { values: removePlain(values, path), depth };
}

/** As `editAt`, on a form's own values, which it copies only if it must. */
export function editDraft(
  draft: Draft,
  route: readonly Model[],
  path: readonly Segment[],
  value: unknown,
): Edit {
  const isPlainWrite = path.length > 0 && !isTag(route.at(-2)!, draft.live, path);
  if (isPlainWrite && draft.write(path, value)) return { values: draft.live, depth: path.length };
  return editAt(draft.snapshot([]), route, path, value);
}

function isTag(holder: Model, values: unknown, path: readonly Segment[]): holder is UnionModel {
  if (holder.type !== 'union') return false;
  return tagsFor(holder, readData(values, path.slice(0, -1))).has(String(path.at(-1)));
}

/** Creates the objects on the way to a path, and the rows before it, so that their defaults are there. */
function withParents(before: unknown, route: readonly Model[], path: readonly Segment[]): Edit {
  let values = before;
  let depth = path.length;
  for (let at = 0, holder = values; at < path.length; at++) {
    const key = path[at]!;
    let next = holder ?? emptyValueOf(route[at]!);
    if (Array.isArray(next) && typeof key === 'number' && key >= next.length) {
      const { length } = next;
      const list = route[at]!;
      // `writePlain` is asked first, as it knows how far a list may grow.
      writePlain(writePlain(values, path.slice(0, at), next), path.slice(0, at + 1), null);
      next = [
        ...next,
        ...Array.from({ length: key + 1 - length }, (_, gap) =>
          withDefaults(childModels(list, length + gap)[0] ?? route[at + 1]!, undefined),
        ),
      ];
    }
    if (next !== holder) {
      values = writePlain(values, path.slice(0, at), next);
      depth = Math.min(depth, at);
    }
    holder = readChild(next, key);
  }
  return { values, depth };
}
