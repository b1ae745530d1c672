import { MAX_DEPTH, tooDeep } from '../../kinds/walk.js';
import type { Model } from '../../schema/model/model.js';
import { childModels, membersOf, modelFor } from '../../schema/model/model-at.js';
import { encoderOf } from '../../schema/run.js';
import { isPlainObject } from '../../values/built-ins.js';
import { type Holder, putData } from '../../values/holder.js';

// A form holds plain data, even for a class's schema. So it never changes an instance, and a submit makes a new one.

/** The input that would give an instance, or any other output of a schema. Getters without setters are left out. */
export function inputOf(declared: Model, output: unknown, ancestors: readonly unknown[] = []): unknown {
  if (output == null || ancestors.includes(output)) return output;
  if (typeof output === 'object') checkDepth(ancestors.length);
  const model = modelFor(declared, output);
  const inside = [...ancestors, output];
  const value = encoded(model, output);
  const childInput = (key: string | number, child: unknown): unknown => {
    const [childModel] = childModels(model, key);
    return childModel ? inputOf(childModel, child, inside) : child;
  };
  if (Array.isArray(value)) return value.map((item, at) => childInput(at, item));
  if (model.type === 'union') return inputOfArm(model.arms, value, ancestors);
  if (model.type !== 'object' || !(model.instanceOf || isPlainObject(value))) return value;
  const data = {};
  const members = membersOf(model);
  for (const key of model.instanceOf ? members.keys() : Object.keys(value as Holder)) {
    const child = members.get(key)?.isComputed ? undefined : (value as Holder)[key];
    if (child !== undefined) putData(data, key, childInput(key, child));
  }
  return data;
}

/** What a model's codecs, if it has any, make of an output. */
export function encoded({ codecs = [] }: Model, output: unknown): unknown {
  return codecs.reduce((value, codec) => encoderOf(codec)!(value), output);
}

function inputOfArm(arms: readonly Model[], value: unknown, ancestors: readonly unknown[]): unknown {
  const arm = arms.find((model) => isInstance(model, value));
  return arm ? inputOf(arm, value, ancestors) : value;
}

export function isInstance({ instanceOf }: Model, value: unknown): boolean {
  return instanceOf !== undefined && value instanceof instanceOf;
}

/** What a new instance of a model's class holds. Empty text is only a placeholder, and no entry. */
export function initialValuesOf(model: Model): Holder | undefined {
  if (!model.instanceOf) return undefined;
  try {
    return withoutEmptyText(inputOf(model, new model.instanceOf())) as Holder;
  } catch {
    // The check of the form will report what the constructor throws.
    return undefined;
  }
}

function withoutEmptyText(value: unknown): unknown {
  if (!isPlainObject(value)) return value;
  const entries = Object.entries(value).filter(([, member]) => member !== '');
  return Object.fromEntries(entries.map(([key, member]) => [key, withoutEmptyText(member)]));
}

/** Refuses a container that lies deeper in loaded data than a path can name. It might overflow the stack. */
export function checkDepth(depth: number): void {
  if (depth > MAX_DEPTH) throw tooDeep('load', '');
}
