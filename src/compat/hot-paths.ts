import { type Counted, cacheIn } from '../accessor/cache.js';
import type { Getter, Setter } from '../accessor/engine.js';
import { outsideCaches } from '../accessor/outside-caches.js';
import { type Route, routeOf } from './route.js';

export type Tester = (target: unknown) => boolean;

interface CountedPath extends Counted<string> {
  route: Route | undefined;
  get: Getter | undefined;
  set: Setter | undefined;
  has?: Tester;
  hasIn?: Tester;
  parent?: Getter;
  fill?: Setter;
}

/** A path that is worth compiling. Each function is compiled on its first use. */
export interface HotPath extends CountedPath {
  route: Route;
}

const paths = /* @__PURE__ */ new Map<unknown, CountedPath>();

const countUse = /* @__PURE__ */ cacheIn<string, CountedPath>(paths, (key) => ({
  key,
  uses: 0,
  isHot: false,
  route: undefined,
  get: undefined,
  set: undefined,
}));

/** Counts a use of a path, and gives it if it is hot. Any other path, and any that is not text, is left to lodash. */
export function hotPath(path: unknown): HotPath | undefined {
  if (typeof path !== 'string') return undefined;
  const known = paths.get(path);
  return known?.route ? (known as HotPath) : warm(path, known);
}

function warm(text: string, known: CountedPath | undefined): HotPath | undefined {
  const entry = countUse(text, known);
  if (!entry.isHot) return undefined;
  outsideCaches.add(paths);
  entry.route = routeOf(entry.key);
  return entry.route && (entry as HotPath);
}
