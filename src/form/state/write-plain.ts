import type { Segment } from '../../path/segment.js';
import { hasPath } from '../../resolver/exists.js';
import { place } from '../../resolver/place.js';
import { readPath } from '../../resolver/read.js';
import { removeStep } from '../../resolver/remove.js';
import { buildBranch, checkHolder, readForWrite } from '../../resolver/write.js';
import { editableCopy } from './plain-copy.js';

/** A form's values with `value` at the steps from `at` on. Only the containers on the way are copied. */
export function writePlain(holder: unknown, path: readonly Segment[], value: unknown, at = 0): unknown {
  if (at === path.length) return value;
  if (holder == null) return buildBranch(path, at, value);
  checkHolder(holder, path, at);
  const key = path[at]!;
  const child = readForWrite(holder, key);
  const next = writePlain(child, path, value, at + 1);
  if (Object.is(child, next) && (next !== undefined || hasPath(holder, [key]))) return holder;
  const isInItem = typeof key === 'number' && child !== undefined && at < path.length - 1;
  if (isInItem && holder instanceof Set) return new Set([...holder].with(key, next));
  const copy = editableCopy(holder, key);
  place(copy, path, at, next);
  return copy;
}

/** A form's values without what is at a path. */
export function removePlain(values: unknown, path: readonly Segment[]): unknown {
  const parentPath = path.slice(0, -1);
  const parent = readPath(values, parentPath);
  if (typeof parent !== 'object' || !hasPath(values, path)) return values;
  const copy = editableCopy(parent!, path.at(-1)!);
  removeStep(copy, path, parentPath.length);
  return writePlain(values, parentPath, copy);
}
