import type { Conventions } from '../../text/conventions.js';
import type { Holder } from '../../values/holder.js';
import type { ObjectModel } from '../model/model.js';
import { accept, attempt } from './attempt.js';
import { convertEntries } from './convert-entries.js';
import type { Converter } from './converter.js';
import type { InputNode } from './input-node.js';
import { objectBuilderOf } from './object-builder.js';

/** Conditions need converted values. So every member is converted, and then those that are absent are taken back. */
export function convertConditional(
  converter: Converter,
  model: ObjectModel,
  node: InputNode,
  conventions: Conventions,
): unknown {
  const builder = objectBuilderOf(model);
  const { keys, members } = builder;
  const slots = node.childrenNamed(keys);
  const readings = keys.map((key, at) =>
    attempt(converter, () => converter.child(key, members[at]!, slots[at], conventions)),
  );
  const values = readings.map(({ value }) => value);
  const result = builder.objectOf(values, converter.compileBuilder) as Holder;
  if (builder.hasRest) convertEntries(converter, result, model, node, conventions);
  const absent = model.absentIn!(result);
  for (const [at, key] of keys.entries()) {
    if (absent.has(key)) delete result[key];
    else accept(converter, readings[at]!);
  }
  return result;
}
