import { decimalShownBy } from '../../text/file-numbers.js';

/** How many rows from the top are kept, in case a later row raises the question. */
const MAX_KEPT_ROWS = 100;
/** Three numbers in a row, which show that the commas of a column part the items of lists. */
const LIST = /\d,\d\d?,\d/;

/** Looks for decimal commas in the columns that are not read as numbers, but only while some number is in doubt. */
export class OtherColumns {
  private readonly kept: (readonly unknown[])[] = [];
  private readonly withCommas = new Set<number>();

  /** `passedOver` are the indexes of the columns whose commas are known to mean something else, or are watched already. */
  constructor(private readonly passedOver: Set<number>) {}

  get showCommas(): boolean {
    return this.withCommas.size > 0;
  }

  keep(cells: readonly unknown[]): void {
    if (this.kept.length < MAX_KEPT_ROWS) this.kept.push(cells);
  }

  /** Looks through a row, and those that were kept. */
  search(cells: readonly unknown[]): void {
    for (const row of [...this.kept.splice(0), cells]) row.forEach((cell, index) => this.look(cell, index));
  }

  private look(cell: unknown, index: number): void {
    if (typeof cell !== 'string' || !cell.includes(',') || this.passedOver.has(index)) return;
    if (decimalShownBy(cell) === ',') this.withCommas.add(index);
    else if (LIST.test(cell)) {
      this.withCommas.delete(index);
      this.passedOver.add(index);
    }
  }
}
