import { place } from '../../resolver/place.js';
import { readStep } from '../../resolver/read.js';
import type { Model } from '../../schema/model/model.js';
import { modelFor } from '../../schema/model/model-at.js';
import type { Holder } from '../../values/holder.js';
import { shallowCopy } from '../../values/shallow-copy.js';
import { shapeOf } from '../../values/shape.js';

/**
 * A value with what it lacks filled in: defaults, `false` for a box, an empty list, and the objects that must
 * exist. It shares all that it can with the value, and never changes it.
 */
export function withDefaults(model: Model, value: unknown, ancestors: readonly unknown[] = []): unknown {
  if (value === undefined) {
    if (model.getDefault && !model.hasOutputDefault) return model.getDefault();
    if (model.isOptional || ancestors.includes(model.inner)) return undefined;
    return model.isNullable ? null : emptyValueOf(model, ancestors);
  }
  if (shapeOf(value) === 'leaf' || value instanceof Set || ancestors.includes(value)) return value;
  let copy: Holder | undefined;
  for (const [key, child] of childrenToFill(modelFor(model, value), value)) {
    const current = readStep(value as Holder, key);
    const filled = child ? withDefaults(child, current, [...ancestors, value]) : current;
    const isPastEnd = Array.isArray(value) && (key as number) >= value.length;
    if (Object.is(filled, current) && !isPastEnd) continue;
    copy ??= shallowCopy(value as object);
    place(copy, [key], 0, filled);
  }
  return copy ?? value;
}

/** An object's members, or a list's items and the further positions that a tuple requires. */
function childrenToFill(model: Model, value: unknown): Iterable<[string | number, Model | undefined]> {
  if (model.type === 'object' && !Array.isArray(value)) return model.members();
  if (model.type !== 'list' || !Array.isArray(value)) return [];
  const required = model.positions().findLastIndex(({ isOptional }) => !isOptional) + 1;
  return Array.from({ length: Math.max(value.length, required) }, (_, at) => [
    at,
    model.positions()[at] ?? model.rest(),
  ]);
}

/** What a place holds once it exists and nothing has been entered. */
export function emptyValueOf(model: Model, ancestors: readonly unknown[] = []): unknown {
  if (model.type === 'leaf') {
    if (model.kind === 'boolean') return false;
    return model.options?.length === 1 ? model.options[0] : undefined;
  }
  if (model.type === 'union' && !model.arms.every((arm) => arm.type === 'object')) return undefined;
  if (model.type === 'list' && model.isSet) return new Set();
  if (model.type === 'object' && model.mapKey) return new Map();
  return withDefaults(model, model.type === 'list' ? [] : {}, [...ancestors, model.inner]);
}
