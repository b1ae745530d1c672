import { getOrAdd } from '../../basics/get-or-add.js';
import { type Segment, type Segments, WILDCARD } from '../../path/segment.js';
import { spelling } from '../../patterns/pattern-state.js';
import { MAX_BOUND_DEPTH } from '../../schema/bind/input-node.js';
import { isRequired, type Model } from '../../schema/model/model.js';

/** The members that every row would lack, given columns for these paths. `model` is that of the place `at`. */
export function missingMembers(model: Model, paths: readonly Segments[], at: Segments = []): Segments[] {
  const depth = at.length;
  if (depth > 0 && paths.some((path) => path.length === depth)) return [];
  if (model.isConditional || (paths.length === 0 && !isRequired(model)) || depth > MAX_BOUND_DEPTH) return [];
  const deeper = paths.filter((path) => path.length > depth);
  const byKey = new Map<unknown, Segments[]>();
  for (const path of deeper) getOrAdd(byKey, spelling(path[depth]), () => []).push(path);
  const below = (key: Segment, child: Model): Segments[] => {
    const own =
      key === WILDCARD ? deeper : [...(byKey.get(spelling(key)) ?? []), ...(byKey.get(WILDCARD) ?? [])];
    return missingMembers(child, own, [...at, key]);
  };
  if (model.type === 'object') return [...model.members()].flatMap(([key, member]) => below(key, member));
  if (model.type === 'list' && model.positions().length > 0)
    return model.positions().flatMap((position, key) => below(key, position));
  if (model.type === 'list') return paths.length > 0 && model.rest() ? below(WILDCARD, model.rest()!) : [];
  const tag = model.type === 'union' ? model.fork() : undefined;
  if (tag) return below(tag.key, tag.model);
  return paths.length === 0 ? [at] : [];
}
