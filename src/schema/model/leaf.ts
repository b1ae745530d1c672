import type { Kind, LeafModel, Limits, Model, Modifiers } from './model.js';

export function choiceOf(modifiers: Modifiers, values: readonly unknown[]): LeafModel {
  const options = [...new Set(values)].filter((value) => value != null);
  const isOptional = modifiers.isOptional || values.includes(undefined);
  const isNullable = modifiers.isNullable || values.includes(null);
  const isBoolean = options.length > 0 && options.every((value) => typeof value === 'boolean');
  return leaf({ ...modifiers, isOptional, isNullable }, isBoolean ? 'boolean' : 'enum', {}, options);
}

export function leaf(
  modifiers: Modifiers,
  kind: Kind,
  limits: Limits,
  options: readonly unknown[] | undefined,
): LeafModel {
  return { ...modifiers, type: 'leaf', kind, limits, options };
}

/** The values of a leaf that holds nothing else. */
export function optionsOf(model: Model | undefined): readonly unknown[] | undefined {
  return model?.type === 'leaf' && (model.kind === 'enum' || model.kind === 'boolean')
    ? model.options
    : undefined;
}
