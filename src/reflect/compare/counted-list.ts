/** The most items in a leaf, and children in a branch, before it splits in two. */
const CAPACITY = 64;

interface Part {
  /** How many items are in it, at any depth. */
  count: number;
  /** Items in a leaf, and parts in a branch. */
  readonly children: unknown[];
}

/** A list as a tree that knows its counts, so that an insertion or a removal takes O(log n). */
export class CountedList {
  private root: Part;
  private height = 0;

  constructor(items: readonly unknown[]) {
    let parts = chunksOf(Array.from(items)).map((children): Part => ({ count: children.length, children }));
    for (; parts.length > 1; this.height++) parts = chunksOf(parts).map(branchOf);
    this.root = parts[0] ?? { count: 0, children: [] };
  }

  get length(): number {
    return this.root.count;
  }

  insert(index: number, item: unknown): void {
    const sibling = insertInto(this.root, this.height, index, item);
    if (!sibling) return;
    this.root = branchOf([this.root, sibling]);
    this.height++;
  }

  remove(index: number): unknown {
    let part = this.root;
    let offset = index;
    for (let level = this.height; level > 0; level--) {
      part.count--;
      const children = part.children as Part[];
      let at = 0;
      for (; offset >= children[at]!.count; at++) offset -= children[at]!.count;
      part = children[at]!;
    }
    part.count--;
    return part.children.splice(offset, 1)[0];
  }

  toArray(): unknown[] {
    const items: unknown[] = [];
    const collect = ({ children }: Part, height: number): void => {
      if (height === 0) items.push(...children);
      else for (const part of children) collect(part as Part, height - 1);
    };
    collect(this.root, this.height);
    return items;
  }
}

/** Gives the new part that follows this one, if it had to split. */
function insertInto(part: Part, height: number, index: number, item: unknown): Part | undefined {
  part.count++;
  if (height === 0) {
    part.children.splice(index, 0, item);
  } else {
    const children = part.children as Part[];
    let offset = index;
    let at = 0;
    for (; offset > children[at]!.count; at++) offset -= children[at]!.count;
    const sibling = insertInto(children[at]!, height - 1, offset, item);
    if (sibling) children.splice(at + 1, 0, sibling);
  }
  if (part.children.length <= CAPACITY) return undefined;
  const moved = part.children.splice(CAPACITY / 2);
  const sibling = height === 0 ? { count: moved.length, children: moved } : branchOf(moved as Part[]);
  part.count -= sibling.count;
  return sibling;
}

function branchOf(children: Part[]): Part {
  return { count: children.reduce((sum, child) => sum + child.count, 0), children };
}

function chunksOf<T>(items: T[]): T[][] {
  const size = CAPACITY / 2;
  return Array.from({ length: Math.ceil(items.length / size) }, (_, at) =>
    items.slice(at * size, (at + 1) * size),
  );
}
