import type { Segments } from '../../path/segment.js';
import { type Model } from '../../schema/model/model.js';
import { readData } from '../../schema/model/read-data.js';

/** The place that is checked as a whole after an edit at a path. */
export function scopeOf(values: unknown, route: readonly Model[], path: Segments): Segments {
  return path.slice(0, depthToCheck(values, route, path));
}

/** How many steps of a path lead to the highest place that looks at the value at its end. */
function depthToCheck(values: unknown, route: readonly Model[], path: Segments): number {
  let depth = 0;
  while (depth < path.length && route[depth]!.isSeparable && route[depth]!.type !== 'leaf') depth++;
  const model = route[depth]!;
  // For these, only the object can tell a member that is absent from one that is undefined.
  const needsParent = model.isExactlyOptional || (model.type === 'leaf' && model.kind === 'unknown');
  if (depth > 0 && needsParent && readData(values, path.slice(0, depth)) === undefined) return depth - 1;
  return depth;
}
