import type { Conventions } from '../../text/conventions.js';
import type { ListModel, Model } from '../model/model.js';
import type { Converter } from './converter.js';
import { ABSENT, InputNode } from './input-node.js';

export function convertList(
  converter: Converter,
  model: ListModel,
  node: InputNode,
  conventions: Conventions,
): unknown {
  const positions = model.positions();
  const rest = model.rest();
  let items = node.listed();
  if (!converter.isBlank(node.value, model)) items = [new InputNode(node.value, node.origin), ...items];
  if (positions.length > 0 && node.children) items = inTupleOrder(items, node.children, positions);

  const result: unknown[] = [];
  const kept: InputNode[] = [];
  let neededLength = 0;
  for (let at = 0; at < Math.max(items.length, positions.length); at++) {
    const { filled } = converter;
    const issueCount = converter.issues.length;
    const itemModel = positions[at] ?? rest;
    // An item too many for a tuple is left for zod to report.
    const value = itemModel
      ? converter.child(result.length, itemModel, items[at]?.build?.() ?? items[at], conventions)
      : items[at]!.value;
    const isFilled = itemModel ? converter.filled > filled : !converter.isBlank(value, model);
    const mayBeBlank = itemModel?.isOptional || itemModel?.isNullable;
    const isPosition = at < positions.length;
    if (!isFilled && !mayBeBlank && !isPosition) {
      converter.issues.length = issueCount;
      continue;
    }
    result.push(value === ABSENT ? undefined : value);
    kept.push(items[at]!);
    // Blanks that may stand in a list stay, except at its end.
    if (isFilled || (isPosition && !itemModel!.isOptional)) neededLength = result.length;
  }
  result.length = neededLength;
  node.kept = kept;
  return model.isSet ? new Set(result) : result;
}

/** In a tuple an index is a name, so a gap stays. Items that name no position come last. */
function inTupleOrder(
  items: readonly InputNode[],
  children: ReadonlyMap<string, InputNode>,
  positions: readonly Model[],
): InputNode[] {
  const named = positions.map((_, at) => children.get(String(at)) ?? new InputNode());
  return named.concat(items.filter((item) => !named.includes(item)));
}
