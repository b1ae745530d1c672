import { quote } from '../../basics/quote.js';
import type { Conventions } from '../../text/conventions.js';
import { REQUIRED, ValueIssue } from '../../text/value-issue.js';
import type { LeafModel } from '../model/model.js';
import { accept, attempt } from './attempt.js';
import type { Converter } from './converter.js';
import { ABSENT, InputNode } from './input-node.js';

/** Several values for a member that holds one. */
export function convertRepeated(
  converter: Converter,
  model: LeafModel,
  items: readonly InputNode[],
  conventions: Conventions,
): unknown {
  const filled = items.filter((item) => !converter.isBlank(item.value, model));
  const first = filled[0] ?? items[0];
  if (!first) return converter.refuse(REQUIRED, model, undefined);
  if (filled.some(({ value }) => Array.isArray(value))) return converter.count(first.value);
  // A hidden "false" beside a checkbox is how a page posts an unchecked box.
  if (model.kind === 'boolean' && filled.length > 1) {
    const readings = filled.map((item) =>
      attempt(converter, () => converter.convert(model, item, conventions)),
    );
    return accept(
      converter,
      readings.find(({ value }) => value === ABSENT) ?? readings.find(({ value }) => value) ?? readings[0]!,
    );
  }
  const other = filled.find(({ value }) => value !== first.value);
  if (!other) return converter.convert(model, new InputNode(first.value, first.origin), conventions);
  const [a, b] = [first, other].map(({ value }) =>
    typeof value === 'object' ? 'an object' : quote(String(value as string)),
  );
  return converter.refuse(
    new ValueIssue('ambiguous', `This takes one value, and got both ${a} and ${b}.`),
    model,
    other,
  );
}
