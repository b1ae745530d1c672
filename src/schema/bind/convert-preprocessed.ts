import type { Conventions } from '../../text/conventions.js';
import type { Model } from '../model/model.js';
import { accept, attempt, passes } from './attempt.js';
import type { Converter } from './converter.js';
import type { InputNode } from './input-node.js';

/** A preprocessor is there to read text, so it gets the text first. If that fails, it gets the converted value. */
export function convertPreprocessed(
  converter: Converter,
  model: Model,
  node: InputNode,
  conventions: Conventions,
): unknown {
  if (converter.isBlank(node.value, model)) return converter.present(model, node, conventions);
  if (passes(model, node.value)) return converter.count(node.value);
  const reading = attempt(converter, () => converter.present(model, node, conventions));
  return reading.issues.length > 0 || passes(model, reading.value)
    ? accept(converter, reading)
    : converter.count(node.value);
}
