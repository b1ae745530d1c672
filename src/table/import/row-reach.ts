import { type InputNode, MAX_BOUND_DEPTH } from '../../schema/bind/input-node.js';
import type { Model } from '../../schema/model/model.js';
import { childModels } from '../../schema/model/model-at.js';
import type { BoundColumn } from './bound-column.js';

const INDEX = /^\d+$/;

/** A node of the tree that the headers made. */
interface Branch {
  readonly key: string;
  readonly node: InputNode;
  /** A row needs this node only if it has the column of this index. */
  first: number;
  /** In the order of `first`. */
  readonly children: readonly Branch[];
  /** Its place among the children of its parent. */
  position: number;
}

/**
 * Keeps a short row from paying for a wide header. An item of a list or an entry of a record that is all blank
 * comes to nothing, so those whose columns all lie beyond a row's end are taken out of the tree for that row.
 */
export class RowReach {
  private readonly firstColumnAt = new Map<InputNode, number>();
  private readonly root: Branch;
  private width = Infinity;

  constructor(model: Model, input: InputNode, columns: readonly Pick<BoundColumn, 'node' | 'index'>[]) {
    for (const { node, index } of columns)
      this.firstColumnAt.set(node, Math.min(index, this.firstColumnAt.get(node) ?? index));
    this.root = this.branchOf('', input, [model], Infinity, 0);
  }

  /** Fits the tree to a row of so many cells. */
  fitTo(width: number): void {
    if (width !== this.width) fit(this.root, width);
    this.width = width;
  }

  /** `above` is the first column that holds the JSON of a parent, on which even a blank is laid. */
  private branchOf(key: string, node: InputNode, given: Model[], above: number, depth: number): Branch {
    const own = Math.min(above, this.firstColumnAt.get(node) ?? Infinity);
    if (depth > MAX_BOUND_DEPTH) return { key, node, first: -1, children: [], position: 0 };
    const models = given.flatMap(armsOf);
    // Below `z.unknown()` a blank is empty text.
    const keepsBlanks =
      models.length === 0 || models.some((model) => model.type === 'leaf' && model.kind === 'unknown');
    const children = Array.from(node.children ?? [], ([name, child], position) => {
      const segment = INDEX.test(name) ? Number(name) : name;
      const below = keepsBlanks ? [] : [...new Set(models.flatMap((model) => childModels(model, segment)))];
      return { ...this.branchOf(name, child, below, own, depth + 1), position };
    });
    const first = children.reduce((least, child) => Math.min(least, child.first), own);
    const items = children.filter((child) => INDEX.test(child.key));
    if (models.some(keepsBlankItems)) reachEarlierItems(items);
    // The first item and the first name tell a list from an object.
    const telling = [items[0], children.find((child) => !INDEX.test(child.key))];
    for (const child of children)
      if (keepsBlanks || telling.includes(child) || models.some((model) => isDeclared(model, child.key)))
        child.first = -1;
    return { key, node, first, children: children.sort((a, b) => a.first - b.first), position: 0 };
  }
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
function reachEarlierItems(items: readonly Branch[]): void {
  let least = Infinity;
  for (const item of items.toSorted((a, b) => Number(b.key) - Number(a.key))) {
    least = Math.min(least, item.first);
    item.first = least;
  }
}

function armsOf(model: Model): Model[] {
  return model.type === 'union' ? model.arms.flatMap(armsOf) : [model];
}

function keepsBlankItems(model: Model): boolean {
  const item = model.type === 'list' ? model.rest() : undefined;
  return item !== undefined && (item.isOptional || item.isNullable);
}

function isDeclared(model: Model, key: string): boolean {
  if (model.type === 'object') return model.members().has(key);
  return model.type === 'list' && (Number(key) < model.positions().length || !model.rest());
}
