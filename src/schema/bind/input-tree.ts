import { type Segment, WILDCARD } from '../../path/segment.js';
import type { PlacedIssue } from '../result.js';
import { InputNode } from './input-node.js';

// How a post, a table or a document finds its way in a tree of input. A form's control needs none of it.

/** An item of a list, made with those before it if need be. */
export function itemNode(list: InputNode, index: number): InputNode {
  list.items ??= [];
  while (list.items.length <= index) list.items.push(new InputNode(undefined, list.origin));
  return list.items[index]!;
}

/**
 * The node at a path, made if need be. The last wildcard stands for item `index`, any other for the first.
 * `onGroup` gets the depth of each node that gains its first child.
 */
export function nodeAt(
  root: InputNode,
  path: readonly Segment[],
  index = 0,
  onGroup?: (depth: number) => void,
): InputNode {
  const last = path.lastIndexOf(WILDCARD);
  return path.reduce<InputNode>((node, key, at) => {
    if (!node.children && !node.items) onGroup?.(at);
    if (key !== WILDCARD) return node.child(String(key));
    return itemNode(node, at === last ? index : 0);
  }, root);
}

/** Where an issue came from. One that zod found knows only its path. */
export function originOf(root: InputNode, { origin, path }: PlacedIssue): number {
  return origin >= 0 ? origin : originAt(root, path, 0);
}

/** The origin of the nearest node to a path into the converted value. */
function originAt(node: InputNode, path: readonly Segment[], at: number): number {
  if (node.build) Object.assign(node, node.build());
  const key = path[at];
  if (key === undefined) return node.origin;
  const items = node.kept ?? node.items;
  const child = typeof key === 'number' && items ? items[key] : node.children?.get(String(key));
  const origin = child ? originAt(child, path, at + 1) : -1;
  return origin < 0 ? node.origin : origin;
}
