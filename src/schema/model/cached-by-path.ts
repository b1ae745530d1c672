import { type Counted, cacheIn, type UseCounter } from '../../accessor/cache.js';
import type { PathInput, Segment } from '../../path/segment.js';
import { toPattern } from '../../path/to-segments.js';
import type { Schema } from '../zod.js';
import type { Model } from './model.js';
import { modelOf } from './model-of.js';

interface Entry<T> extends Counted<PathInput> {
  readonly found: T;
}

/** Remembers what `find` gives for each schema and each path that is given as text, within the bounds of a cache. */
export function cachedByPath<T>(
  find: (root: Model, path: readonly Segment[]) => T,
): (schema: Schema, path: PathInput) => T {
  const caches = new WeakMap<Schema, UseCounter<PathInput, Entry<T>>>();
  const addCache = (schema: Schema): UseCounter<PathInput, Entry<T>> => {
    const root = modelOf(schema);
    const entryOf = (key: PathInput): Entry<T> => ({
      key,
      found: find(root, toPattern(key)),
      uses: 0,
      isHot: false,
    });
    const countUse = cacheIn(new Map<unknown, Entry<T>>(), entryOf);
    caches.set(schema, countUse);
    return countUse;
  };
  return (schema, path) => (caches.get(schema) ?? addCache(schema))(path).found;
}
