import { putData } from '../../values/holder.js';
import type { Converter } from './converter.js';
import { type InputNode, MAX_BOUND_DEPTH, TooDeepError } from './input-node.js';

/** Below `z.unknown()`, the names give the structure, and text stays text. */
export function convertUnknown(
  converter: Converter,
  node: InputNode,
  depth = converter.trail.length,
): unknown {
  if (depth > MAX_BOUND_DEPTH) throw new TooDeepError();
  if (!node.children && !node.items) return node.value === '' ? '' : converter.count(node.value);
  if (node.isList) return node.listed().map((item) => convertUnknown(converter, item, depth + 1));
  const record = {};
  for (const [key, child] of node.children!)
    if (key !== '__proto__') putData(record, key, convertUnknown(converter, child, depth + 1));
  return record;
}
