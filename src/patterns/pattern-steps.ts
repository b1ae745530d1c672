import { childOf, contentsOf, keysOf, wildcardKindOf } from '../kinds/children.js';
import { ENDLESS } from '../kinds/endless.js';
import { type Inspector } from '../kinds/inspector.js';
import { errorKeys } from '../kinds/leaf.js';
import type { Key, ValueKind } from '../kinds/rules.js';
import { hiddenAttributesOf } from '../kinds/stored.js';
import { isNumberText, type Segment } from '../path/segment.js';
import { hasStep } from '../resolver/exists.js';
import { fromEnd } from '../resolver/keys.js';
import { readStep } from '../resolver/read.js';
import { isError, isTypedArray } from '../values/built-ins.js';
import type { Holder } from '../values/holder.js';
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
      const byKey = state.stepByKey(contents, key);
      if (!byKey && !state.hasFilter) continue;
      const isNamed = names.has(spelling(key));
      const child =
        state.isDeep && !isNamed ? inspector.childOf(contents, kind, key) : childOf(contents, kind, key);
      const next = state.hasFilter && child !== ENDLESS ? state.step(contents, key, child) : byKey;
      if (next && child !== ENDLESS)
        steps.push({ key, value: child, state: next, isNamed: isNamed || state.hasDeepName(key) });
      names.delete(spelling(key));
    }
  }
  for (const name of value == null ? [] : names.values()) {
    const child = readStep(value as Holder, name);
    if (child === undefined && !hasStep(value, name)) continue;
    const key = fromEnd(value, name);
    // One item may be named from both ends.
    const isItem = Array.isArray(value) && isNumberText(spelling(key) as Segment);
    const next = isItem ? state.step(value, key, child) : state.stepByName(name);
    steps.push({ key, value: child, state: next!, isNamed: true });
  }
  return steps;
}

function listedKindOf(value: unknown, { hasWildcard, isDeep }: PatternState): ValueKind {
  if (hasWildcard) return wildcardKindOf(value);
  return isDeep && typeof value === 'object' && !isTypedArray(value) ? wildcardKindOf(value) : 'leaf';
}

function listedKeysOf(contents: object, kind: ValueKind, state: PatternState): Key[] {
  if (state.isDeep && kind === 'instance' && isError(contents)) return errorKeys(contents);
  const keys = keysOf(contents, kind);
  const hidden = state.deepNames.length > 0 && kind === 'stored' ? hiddenAttributesOf(contents) : undefined;
  return hidden ? [...keys, ...hidden.filter((key) => state.hasDeepName(key))] : keys;
}
