import chunk from 'lodash/chunk.js';

/** A list in blocks, so that many insertions and removals do not each shift every item. */
export class BlockList {
  length: number;
  private readonly blockSize: number;
  private readonly blocks: unknown[][];

  constructor(items: readonly unknown[], edits: number) {
    this.length = items.length;
    this.blockSize = Math.max(256, 4 * Math.ceil(Math.sqrt(items.length + edits)));
    this.blocks = items.length > 0 ? chunk(items, this.blockSize) : [[]];
  }

  insert(index: number, item: unknown): void {
    const [at, offset] = this.find(index);
    const block = this.blocks[at]!;
    block.splice(offset, 0, item);
    if (block.length > 2 * this.blockSize) this.blocks.splice(at + 1, 0, block.splice(this.blockSize));
    this.length++;
  }

  remove(index: number): unknown {
    const [at, offset] = this.find(index);
    this.length--;
    return this.blocks[at]!.splice(offset, 1)[0];
  }

  /** Makes `list` hold these items. */
  writeTo(list: unknown[]): void {
    list.length = 0;
    for (const block of this.blocks) list.push(...block);
  }

  private find(index: number): [block: number, offset: number] {
    let at = 0;
    let offset = index;
    while (at < this.blocks.length - 1 && offset >= this.blocks[at]!.length)
      offset -= this.blocks[at++]!.length;
    return [at, offset];
  }
}
