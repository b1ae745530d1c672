import { decimalShownBy } from '../../text/file-numbers.js';

/** How many rows from the top are kept, in case a later row raises the question. */
const MAX_KEPT_ROWS = 100;
/** Three numbers in a row, which show that the commas of a column part the items of lists. */
const LIST = /\d,\d\d?,\d/;

/** Looks for decimal commas in the columns that are not read as numbers, but only while some number is in doubt. */
interface OtherColumns {
  /** The indexes of those that show them. */
  readonly withCommas: ReadonlySet<number>;
  keep(cells: readonly unknown[]): void;
  /** Looks through a row, and those that were kept. */
  search(cells: readonly unknown[]): void;
}

/** `passedOver` are the indexes of the columns whose commas are known to mean something else, or are watched already. */
export function otherColumns(passedOver: Set<number>): OtherColumns {
  const kept: (readonly unknown[])[] = [];
  const withCommas = new Set<number>();

  function look(cell: unknown, index: number): void {
    if (typeof cell !== 'string' || !cell.includes(',') || passedOver.has(index)) return;
    if (decimalShownBy(cell) === ',') withCommas.add(index);
    else if (LIST.test(cell)) {
      withCommas.delete(index);
      passedOver.add(index);
    }
  }

  return {
    withCommas,
    keep(cells) {
      if (kept.length < MAX_KEPT_ROWS) kept.push(cells);
    },
    search(cells) {
      for (const row of [...kept.splice(0), cells]) row.forEach(look);
    },
  };
}
