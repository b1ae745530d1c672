import { hasStep } from '../resolver/exists.js';
import { fromEnd } from '../resolver/keys.js';
import { readStep } from '../resolver/read.js';
import { isError, isTypedArray } from '../values/built-ins.js';
import { childOf, contentsOf, errorKeys, type Key, keysOf, wildcardKindOf } from '../values/children.js';
import type { Holder } from '../values/holder.js';
import { ENDLESS, type Inspector } from '../values/inspector.js';
import type { ValueKind } from '../values/kind.js';
import { attributesOf, holdsAttribute } from '../values/stored-record.js';
import { type PatternState, spelling } from './pattern-state.js';

/** One child at or below which a pattern may match. */
export interface PatternStep {
  /** In a collection, it may be of any type. */
  readonly key: unknown;
  readonly value: unknown;
  readonly state: PatternState;
  /** Whether a pattern names the key, rather than finding it by a wildcard. */
  readonly isNamed: boolean;
}

/**
 * The children of a value that patterns lead to. `..` sees only the data that a walk lists, so `..length` and
 * `..sort` find no part of an array. It does see into errors and hidden attributes, where a password may be too.
 */
export function stepsFrom(value: unknown, state: PatternState, inspector: Inspector): PatternStep[] {
  const steps: PatternStep[] = [];
  const kind = listedKindOf(value, state);
  const names = new Map(state.names.map((name) => [spelling(fromEnd(value, name)), name]));
  if (kind !== 'leaf') {
    const contents = contentsOf(value as object, kind);
    for (const key of listedKeysOf(contents, kind, state)) {
      const next = state.step(contents, key);
      if (!next) continue;
      const isNamed = names.has(spelling(key));
      const child =
        state.isDeep && !isNamed ? inspector.childOf(contents, kind, key) : childOf(contents, kind, key);
      if (child !== ENDLESS)
        steps.push({ key, value: child, state: next, isNamed: isNamed || state.deepNames.includes(key) });
      names.delete(spelling(key));
    }
  }
  for (const name of value == null ? [] : names.values()) {
    const child = readStep(value as Holder, name);
    if (child === undefined && !hasStep(value, name)) continue;
    const key = fromEnd(value, name);
    const next = key === name ? state.stepByName(name) : state.step(value, key);
    steps.push({ key, value: child, state: next!, isNamed: true });
  }
  return steps;
}

function listedKindOf(value: unknown, { hasWildcard, isDeep }: PatternState): ValueKind {
  if (hasWildcard) return wildcardKindOf(value);
  return isDeep && typeof value === 'object' && !isTypedArray(value) ? wildcardKindOf(value) : 'leaf';
}

function listedKeysOf(contents: object, kind: ValueKind, { isDeep, deepNames }: PatternState): Key[] {
  if (isDeep && kind === 'instance' && isError(contents)) return errorKeys(contents);
  const keys = keysOf(contents, kind);
  if (kind !== 'stored' || deepNames.length === 0) return keys;
  const hidden = attributesOf(contents).filter((key) => deepNames.includes(key) && !keys.includes(key));
  return [...keys, ...hidden.filter((key) => holdsAttribute(contents, key))];
}
