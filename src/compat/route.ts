import lodashToPath from 'lodash/toPath.js';
import { literal } from '../accessor/engine.js';

/** A path given as text, as lodash reads it. */
export interface Route {
  readonly text: string;
  /** There is at least one. A number stands for text that lodash takes for an index. */
  readonly keys: readonly RouteKey[];
  /** Whether the text has a dot or brackets. A target may still have a member of that very name, which then wins. */
  readonly isDeep: boolean;
  /** Whether lodash has a rule against pollution for one of the keys. It alone writes and removes at such a path. */
  readonly isGuarded: boolean;
}

export type RouteKey = string | number;

const DEEP = /\.|\[[^[\]]*\]/;
const GUARDED = /^(?:__proto__|constructor|prototype)$/;

/** Gives nothing for text such as `[]]`, in which lodash finds no key. */
export function routeOf(text: string): Route | undefined {
  const isDeep = DEEP.test(text);
  const names = isDeep ? lodashToPath(text) : [text];
  if (names.length === 0) return undefined;
  return { text, keys: names.map(keyOf), isDeep, isGuarded: names.some((name) => GUARDED.test(name)) };
}

function keyOf(name: string): RouteKey {
  const index = Number(name);
  const isIndex = Number.isInteger(index) && index >= 0 && index < Number.MAX_SAFE_INTEGER;
  return isIndex && String(index) === name ? index : name;
}

/** Whether the whole text names a member of the target, as `'a.b'` does in `{ 'a.b': 1 }`. */
export function isWholeKey(route: Route, target: unknown): boolean {
  return route.isDeep && route.text in Object(target);
}

/** The source of `isWholeKey` for the target `o`, which is not null. */
export function wholeKeySource(route: Route): string {
  return route.isDeep ? `${literal(route.text)} in(typeof o=="object"?o:Object(o))` : 'false';
}
