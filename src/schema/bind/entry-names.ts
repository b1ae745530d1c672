import { cacheIn } from '../../accessor/cache.js';
import { startOfName } from '../../path/path-of-name.js';
import { type Segment, WILDCARD } from '../../path/segment.js';
import type { Model } from '../model/model.js';
import { childModels, modelsAt } from '../model/model-at.js';
import { routeTo } from '../model/route.js';
import { MAX_BOUND_DEPTH } from './input-node.js';

/** Each post of a form has the same names, so they are parsed once. */
const parsedName = /* @__PURE__ */ cacheIn(/* @__PURE__ */ new Map(), (key: string) => ({
  key,
  // One step past the limit is enough to be refused for it, if the schema goes that deep.
  path: startOfName(key, MAX_BOUND_DEPTH + 1),
  uses: 0,
  isHot: false,
}));

/**
 * The path that an entry's name stands for. A name such as `@odata.etag` is one key where the schema has that key and
 * no such path, or where the `record` has what the path starts with too.
 */
export function pathOfEntry(
  root: Model,
  name: string,
  record: object | undefined,
): readonly Segment[] | undefined {
  const { path } = parsedName(name);
  if (path?.length === 1 && path[0] === name) return path;
  if (typeof name !== 'string' || childModels(root, name).length === 0) return path;
  if (!path || !leadsSomewhere(root, path)) return [name];
  const isBesideItsStart = record !== undefined && path.length > 1 && Object.hasOwn(record, path[0]!);
  return isBesideItsStart && hasMember(root, name) ? [name] : path;
}

function leadsSomewhere(root: Model, path: readonly Segment[]): boolean {
  if (root.type === 'object' && path[0] === WILDCARD) return false;
  const place = path.length > 1 && path.at(-1) === WILDCARD ? path.slice(0, -1) : path;
  return modelsAt(root, place).length > 0 || routeTo(root, undefined, place).length > place.length;
}

export function hasMember(model: Model, name: string): boolean {
  if (model.type === 'union') return model.arms.some((arm) => hasMember(arm, name));
  return model.type === 'object' && model.members().has(name);
}

/** Whether an array holds names with their values, rather than the items of a list. */
export function isPairs(root: Model, entries: readonly unknown[]): boolean {
  const arms = root.type === 'union' ? root.arms : [root];
  const mayBeList = arms.some((arm) => arm.type === 'list');
  const isPair = (entry: unknown): entry is [string] => Array.isArray(entry) && typeof entry[0] === 'string';
  if (!entries.every(isPair)) return false;
  if (!mayBeList) return true;
  const namesAPlace = (entry: readonly [string]): boolean => {
    const path = entry.length > 1 ? parsedName(entry[0]).path : undefined;
    // To a list of lists, ['7', 'a'] is an item, and ['[7]', 'a'] an entry.
    const isItem =
      path?.length === 1 &&
      !entry[0].includes('[') &&
      modelsAt(root, path).some(({ type }) => type === 'list');
    return path !== undefined && !isItem && childModels(root, path[0]!).length > 0;
  };
  return entries.some(namesAPlace);
}
