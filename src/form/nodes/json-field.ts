import { kindOf } from '../../kinds/kind-of.js';
import type { Model } from '../../schema/model/model.js';
import { valueText } from '../../text/value-text.js';
import { isFile } from '../../values/built-ins.js';

// A field of any type may hold an object or a list. Typing would replace all of it, so it is only shown.

/** Any control but a text box was chosen by the schema's author, and may know how to edit such a value. */
export function mayShowJson(model: Model, type: string | undefined): boolean {
  if (type !== 'text' && type !== 'textarea') return false;
  const arms = model.type === 'union' ? model.arms : [model];
  return arms.some((arm) => arm.type === 'leaf' && arm.kind === 'unknown');
}

export function hasParts(value: unknown): boolean {
  return kindOf(value) !== 'leaf' && !isFile(value);
}

/** It is `undefined` for a value that JSON cannot write, such as one that holds itself. */
export function jsonOf(value: unknown): string | undefined {
  try {
    return valueText(value);
  } catch {
    return undefined;
  }
}
