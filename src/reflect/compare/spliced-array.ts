import { heldIndexes, isSparse } from '../../values/arrays.js';

/** An array that gains and loses items where it stands. A sparse one costs what it holds, which `splice` does not. */
export class SplicedArray {
  constructor(private readonly items: unknown[]) {}

  get length(): number {
    return this.items.length;
  }

  insert(index: number, item: unknown): void {
    const { items } = this;
    if (index === items.length) items.push(item);
    else if (!isSparse(items)) items.splice(index, 0, item);
    else {
      this.shift(index, 1);
      items[index] = item;
    }
  }

  remove(index: number): unknown {
    const { items } = this;
    if (index === items.length - 1) return items.pop();
    if (!isSparse(items)) return items.splice(index, 1)[0];
    const item = items[index];
    Reflect.deleteProperty(items, index);
    this.shift(index + 1, -1);
    return item;
  }

  /** Moves all that stands from `start` on. */
  private shift(start: number, by: number): void {
    const { items } = this;
    const length = items.length + by;
    const moved = heldIndexes(items)
      .filter((at) => at >= start)
      .map((at) => [at, items[at]] as const);
    for (const [at] of moved) Reflect.deleteProperty(items, at);
    for (const [at, item] of moved) items[at + by] = item;
    items.length = length;
  }
}
