import type { LoDashStatic, PropertyPath } from 'lodash';
import flatten from 'lodash/flatten.js';
import lodashPick from 'lodash/pick.js';
import lodashSet from 'lodash/set.js';
import { get } from './get.js';
import { hasIn } from './has-in.js';
import { type HotPath, hotPath } from './hot-paths.js';
import { isWholeKey } from './route.js';
import { compileWriter } from './writer.js';

/**
 * lodash's `pick`: a plain object with what is at the given paths.
 *
 * @example
 * pick({ a: { b: 1, c: 2 }, d: 3 }, 'a.b', 'd'); // { a: { b: 1 }, d: 3 }
 *
 * @see `docs/from-lodash.md`
 */
export const pick = function pick(object: unknown, ...lists: PropertyPath[]): unknown {
  const paths = flatten(lists);
  const hotPaths = paths.map(hotPath);
  if (object == null || !hotPaths.every(canFill)) return lodashPick(object, paths);
  const picked = {};
  for (const hot of hotPaths) copyMember(object, hot, picked);
  return picked;
} as LoDashStatic['pick'];

function canFill(path: HotPath | undefined): path is HotPath {
  return path !== undefined && !path.route.isGuarded;
}

function copyMember(object: unknown, path: HotPath, picked: object): void {
  const { route } = path;
  const value: unknown = get(object, route.text);
  if (!hasIn(object, route.text)) return;
  if (isWholeKey(route, object)) {
    lodashSet(picked, [route.text], value);
    return;
  }
  // The object has settled that the text is no whole key, so the copy is not asked.
  path.fill ??= compileWriter({ ...route, isDeep: false });
  path.fill(picked, value);
}
