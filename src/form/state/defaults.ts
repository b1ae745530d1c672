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
  const arm = modelFor(model, value);
  let children: Iterable<[string | number, Model | undefined]> = [];
  if (arm.type === 'object' && !Array.isArray(value)) children = arm.members();
  else if (arm.type === 'list' && Array.isArray(value))
    children = Array.from(
      { length: Math.max(value.length, arm.positions().findLastIndex(({ isOptional }) => !isOptional) + 1) },
      (_, at) => [at, arm.positions()[at] ?? arm.rest()],
    );

  let copy: Holder | undefined;
  for (const [key, child] of children) {
    const current = readStep(value as Holder, key);
    const filled = child ? withDefaults(child, current, [...ancestors, value]) : current;
    if (!Object.is(filled, current) || (Array.isArray(value) && (key as number) >= value.length))
      place((copy ??= shallowCopy(value as object)), [key], 0, filled);
  }
  return copy ?? value;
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
