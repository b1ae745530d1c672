import { quote } from '../../basics/quote.js';
import type { Segment } from '../../path/segment.js';
import { nearestName } from '../../resolver/nearest-name.js';
import { stepError } from '../../resolver/step-error.js';
import type { Model } from './model.js';
import { childModels, membersOf, modelFor, tagsFor } from './model-at.js';
import { readChild, readData } from './read-data.js';

/** The models from the root down to a path, as far as the schema has it. The values choose the arms of unions. */
export function routeTo(root: Model, values: unknown, path: readonly Segment[]): Model[] {
  const route = [root];
  let value = values;
  for (const key of path) {
    const child = childFor(route.at(-1)!, value, key);
    if (!child) break;
    route.push(child);
    value = readChild(value, key);
  }
  return route;
}

function childFor(model: Model, value: unknown, key: Segment): Model | undefined {
  if (model.type === 'leaf') return model.kind === 'unknown' && !model.limits.format ? model : undefined;
  const tag = model.type === 'union' ? tagsFor(model, value).get(String(key)) : undefined;
  if (tag) return tag;
  return childModels(modelFor(model, value), key)[0] ?? childModels(model, key)[0];
}

/** As `routeTo`, for a path that the schema must have. */
export function requireRoute(root: Model, values: unknown, path: readonly Segment[], verb: string): Model[] {
  const route = routeTo(root, values, path);
  const depth = route.length - 1;
  if (depth === path.length) return route;
  const key = String(path[depth]);
  const meant = nearestName(key, membersOf(route[depth]!).keys());
  throw stepError(
    'missing',
    verb,
    path,
    depth,
    `has no member ${quote(key)} in the schema.${meant ? ` Did you mean ${quote(meant)}?` : ''}`,
  );
}

/** Whether a path keeps to the arms that the values have chosen. A page may show the controls of the others too. */
export function isInChosenArms(route: readonly Model[], values: unknown, path: readonly Segment[]): boolean {
  return path.every((key, at) => {
    const model = route[at]!;
    if (model.type !== 'union') return true;
    const value = readData(values, path.slice(0, at));
    if (tagsFor(model, value).has(String(key))) return true;
    const reached = modelFor(model, value);
    const holder = reached.type === 'union' && reached.fork() ? reached.beside : reached;
    return holder !== undefined && childModels(holder, key).length > 0;
  });
}
