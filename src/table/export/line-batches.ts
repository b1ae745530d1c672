import type { Source } from '../../io/source.js';
import { CELLS_PER_STEP, type Steps } from '../../io/turns.js';
import type { Cell } from './cell.js';
import type { Layout } from './layout.js';

export const ROWS_PER_BATCH = 200;

export function linesPerStep({ headers }: Layout): number {
  return Math.ceil(CELLS_PER_STEP / (headers.length || 1));
}

/** The lines of some rows, a step's worth at a time, however many lines a row makes and however wide they are. */
export async function* lineBatchesOf(
  source: Source<unknown>,
  layout: Layout,
  onProgress: ((rows: number) => void) | undefined,
): AsyncGenerator<Cell[][]> {
  const size = linesPerStep(layout);
  const { linesOf, eachLineOf } = layout;
  const lines: Cell[][] = [];
  const take = (line: Cell[]): void => void lines.push(line);

  /** Adds the lines of some rows, and pauses whenever there are enough for a step. */
  function* add(rows: readonly unknown[]): Steps<void> {
    for (const row of rows) {
      if (!eachLineOf) linesOf(row, take);
      else
        for (const line of eachLineOf(row)) {
          take(line);
          if (lines.length >= size) yield;
        }
      if (lines.length >= size) yield;
    }
    if (lines.length > 0) yield;
  }

  for await (const rows of source.batches(ROWS_PER_BATCH, onProgress)) {
    for (const _ of add(rows)) {
      await source.pace();
      yield lines.splice(0);
    }
  }
}
