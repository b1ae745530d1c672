import { type InputNode, MAX_BOUND_DEPTH } from '../../schema/bind/input-node.js';
import type { Model } from '../../schema/model/model.js';
import { childModels } from '../../schema/model/model-at.js';
import { armsOf, type BoundColumn } from './bound-column.js';

const INDEX = /^\d+$/;

/** A node of the tree that the headers made. */
interface Branch {
  readonly node: InputNode;
  /** A row needs this node only if it has the column of this index. */
  first: number;
  /** In the order of `first`. */
  readonly children: readonly Child[];
}

interface Child extends Branch {
  readonly key: string;
  /** Its place among the children of its parent. */
  readonly position: number;
}

/**
 * Keeps a short row from paying for a wide header. An item of a list or an entry of a record that is all blank
 * comes to nothing, so those whose columns all lie beyond a row's end are taken out of the tree for that row.
 * Gives what fits the tree to a row of so many cells.
 */
export function rowReach(
  root: Model,
  input: InputNode,
  columns: readonly Pick<BoundColumn, 'node' | 'index'>[],
): (width: number) => void {
  const firstColumnAt = new Map<InputNode, number>();
  for (const { node, index } of columns)
    firstColumnAt.set(node, Math.min(index, firstColumnAt.get(node) ?? index));

  /** `above` is the first column that holds the JSON of a parent, on which even a blank is laid. */
  function branchOf(node: InputNode, given: Model[], above: number, depth: number): Branch {
    const own = Math.min(above, firstColumnAt.get(node) ?? Infinity);
    if (depth > MAX_BOUND_DEPTH) return { node, first: -1, children: [] };
    const models = given.flatMap(armsOf);
    // Below `z.unknown()` a blank is empty text.
    const keepsBlanks =
      models.length === 0 || models.some((model) => model.type === 'leaf' && model.kind === 'unknown');
    const children = Array.from(node.children ?? [], ([key, child], position) => {
      const segment = INDEX.test(key) ? Number(key) : key;
      const below = keepsBlanks ? [] : [...new Set(models.flatMap((model) => childModels(model, segment)))];
      return { ...branchOf(child, below, own, depth + 1), key, position };
    });
    const first = children.reduce((least, child) => Math.min(least, child.first), own);
    const items = children.filter((child) => INDEX.test(child.key));
    if (models.some(keepsBlankItems)) reachEarlierItems(items);
    // The first item and the first name tell a list from an object.
    const telling = [items[0], children.find((child) => !INDEX.test(child.key))];
    for (const child of children)
      if (keepsBlanks || telling.includes(child) || models.some((model) => isDeclared(model, child.key)))
        child.first = -1;
    return { node, first, children: children.sort((a, b) => a.first - b.first) };
  }

  const tree = branchOf(input, [root], Infinity, 0);
  let fittedWidth = Infinity;
  return (width) => {
    if (width !== fittedWidth) fit(tree, width);
    fittedWidth = width;
  };
}

function fit({ node, children }: Branch, width: number): void {
  if (children.length === 0) return;
  const end = children.findIndex(({ first }) => first >= width);
  const reached = children.slice(0, end < 0 ? undefined : end).sort((a, b) => a.position - b.position);
  if (reached.length !== node.children!.size)
    node.children = new Map(reached.map((child) => [child.key, child.node]));
  for (const child of reached) fit(child, width);
}

/** A blank that may stand in a list stays if an item follows it. */
function reachEarlierItems(items: readonly Child[]): void {
  let least = Infinity;
  for (const item of items.toSorted((a, b) => Number(b.key) - Number(a.key))) {
    least = Math.min(least, item.first);
    item.first = least;
  }
}

function keepsBlankItems(model: Model): boolean {
  const item = model.type === 'list' ? model.rest() : undefined;
  return item !== undefined && (item.isOptional || item.isNullable);
}

function isDeclared(model: Model, key: string): boolean {
  if (model.type === 'object') return model.members().has(key);
  return model.type === 'list' && (Number(key) < model.positions().length || !model.rest());
}
