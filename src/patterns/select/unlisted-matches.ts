import { isList } from '../../kinds/kind-of.js';
import type { Segment } from '../../path/segment.js';
import { readStep } from '../../resolver/read.js';
import { isMap, isPlainObject } from '../../values/built-ins.js';
import type { Holder } from '../../values/holder.js';
import { hasJsonForm } from '../../values/json-form.js';
import { FieldSearch, fieldSteps, Part } from '../field-search.js';
import type { MatchNode } from '../match-graph.js';
import type { PatternState } from '../pattern-state.js';
import { isShownBy, jsonOf } from './visibility.js';

// What `omit` must look at beyond the members that an object lists.

export function isIndex(key: string | symbol): boolean {
  return typeof key === 'string' && /^(\d+|length)$/.test(key);
}

/** Whether a match lies in or below a field that the node's steps do not take, or in a key of a Map. */
export function hasUnlistedMatch({ source, state, steps }: MatchNode, search: FieldSearch): boolean {
  // A name that is written outright reaches any field.
  if (!state.isDeep && !state.hasWildcard) return false;
  const isArray = Array.isArray(source);
  const isData =
    isArray || (Object.getPrototypeOf(source) === Object.prototype && !(Symbol.iterator in source));
  if (ArrayBuffer.isView(source)) return false;
  if (isData && Reflect.ownKeys(source).length === steps.length + Number(isArray)) return false;
  if (state.isDeep && isMap(source) && [...source.keys()].some((key) => search.reaches(key, state)))
    return true;
  if (search.staysWhole(source, state)) return false;
  const taken = new Map(steps.map(({ key, value }) => [key, value]));
  const isTaken = (key: string | symbol): boolean =>
    taken.has(key) &&
    Object.is(taken.get(key), Object.getOwnPropertyDescriptor(source, key)?.value ?? taken.get(key));
  return fieldSteps(source, state, isArray ? isIndex : isTaken).some((step) => search.leadsToMatch(step));
}

/** Whether the `toJSON` of a copy is gone, fails, still gives a match, or gives a member that it did not give for the source. */
export function showsTooMuch(copy: object, { source, state }: MatchNode): boolean {
  if (!hasJsonForm(copy)) return hasJsonForm(source);
  const [json, before] = [jsonOf(copy), jsonOf(source)];
  if (Array.isArray(json) && !(Symbol.iterator in source)) return stillMatches(json, before, state);
  if (!isPlainObject(json) || json === copy) return json === null && before !== null;
  if (!isPlainObject(before) || stillMatches(json, before, state)) return true;
  return Object.keys(json).some((key) => json[key] !== undefined && before[key] === undefined);
}

/** Whether the JSON of a copy has a match. An item that has moved into the place of one that was left out is none. */
function stillMatches(json: object, before: unknown, state: PatternState): boolean {
  const earlier = new Map([[new FieldSearch().nodeOf(json, state), before]]);
  for (const [place, was] of earlier)
    for (const { key, value, node } of place.steps) {
      if (!node && !hasMovedUp(value, place, was)) return true;
      if (!node?.isAffected || earlier.has(node)) continue;
      const isReadable = was != null && !(key instanceof Part);
      earlier.set(node, isReadable ? readStep(was as Holder, key as Segment) : undefined);
    }
  return false;
}

function hasMovedUp(item: unknown, { source, state }: MatchNode, was: unknown): boolean {
  if (typeof was !== 'object' || was === null || !isList(was) || !isList(source)) return false;
  const items = [...(was as Iterable<unknown>)];
  if ([...(source as unknown as Iterable<unknown>)].length >= items.length) return false;
  return !items.some((old, at) => state.step(items, at)?.isMatch && isShownBy(old, item));
}
