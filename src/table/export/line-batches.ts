import type { Source } from '../../io/source.js';
import { CELLS_PER_STEP } from '../../io/turns.js';
import type { Cell } from './cell.js';
import type { Layout } from './layout.js';

const ROWS_PER_BATCH = 200;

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
  let lines: Cell[][] = [];
  const take = (line: Cell[]): void => void lines.push(line);
  for await (const rows of source.batches(ROWS_PER_BATCH, onProgress)) {
    for (let row = 0; row < rows.length; row++) {
      layout.linesOf(rows[row], take);
      if (lines.length < size && row < rows.length - 1) continue;
      for (let at = 0; at < lines.length; at += size) {
        await source.pace();
        yield lines.slice(at, at + size);
      }
      lines = [];
    }
  }
}
