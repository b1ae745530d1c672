import type { Inspector } from '../../kinds/inspector.js';
import { isListable } from '../../kinds/keyed.js';
import { isList } from '../../kinds/kind-of.js';
import type { Segment } from '../../path/segment.js';
import type { Keyed } from '../../values/collections.js';
import type { Holder } from '../../values/holder.js';
import { otherNamesIn } from '../entry-names.js';
import type { PatternState } from '../pattern-state.js';
import { type PatternStep, stepsFrom } from '../pattern-steps.js';
import { isStructure, jsonOf } from './visibility.js';

/** A step to a member of what `toJSON` gives, where that is not the object's own member. */
export class JsonKey {
  constructor(readonly name: string) {}
}

/** The children that `pick` and `omit` go by: those of `stepsFrom`, entries under their listed keys, and what only JSON shows. */
export function selectionSteps(source: object, state: PatternState, inspector: Inspector): PatternStep[] {
  const steps = stepsFrom(source, state, inspector);
  const others = Array.isArray(source) ? undefined : otherNamesIn(source, state);
  const listed = others ? underListedKeys(source as Keyed, state, steps, others) : steps;
  return typeof (source as Holder).toJSON === 'function'
    ? [...listed, ...jsonSteps(source, state, steps)]
    : listed;
}

function underListedKeys(
  collection: Keyed,
  state: PatternState,
  steps: PatternStep[],
  others: Map<unknown, Segment[]>,
): PatternStep[] {
  const replaced = new Set([...others].flat(2));
  const entries = Array.from(others, ([key, names]) => ({
    key,
    value: collection.get(key),
    state: state.stepAsAny(collection, [key, ...names])!,
    isNamed: true,
  }));
  return [...steps.filter(({ key }) => !replaced.has(key)), ...entries];
}

function jsonSteps(source: object, state: PatternState, steps: readonly PatternStep[]): PatternStep[] {
  const json = jsonOf(source);
  if (!isStructure(json) || json === source) return [];
  const isCollection = isList(source) || isListable(source);
  if (isCollection && Array.isArray(json)) return [];
  const members = new Map(steps.map(({ key, value }) => [String(key), value]));
  return Object.entries(json).flatMap(([name, value]) => {
    const next = state.step(json, name, value);
    const isNamed = state.names.includes(name) || state.deepNames.includes(name);
    if (!next || value === undefined || Object.is(members.get(name), value)) return [];
    if (isCollection && next.isMatch && (!isNamed || name === 'size' || name === 'length')) return [];
    return [{ key: new JsonKey(name), value, state: next, isNamed }];
  });
}
