import type { Steps } from '../../io/turns.js';
import type { Address } from './addresses.js';
import type { CellValue } from './cell-value.js';
import type { OpenSheet } from './sheet.js';

/** The values at some addresses. A cell merged downwards stands for each of its rows. */
export function* valuesAt({ merges, batches }: OpenSheet, addresses: readonly Address[]): Steps<CellValue[]> {
  const tops = addresses.map(
    ({ row, column }) =>
      merges.find(({ left, top, bottom }) => left === column && top < row && row <= bottom)?.top ?? row,
  );
  const wanted = new Set([...tops, ...addresses.map(({ row }) => row)]);
  const lastRow = addresses.reduce((last, { row }) => Math.max(last, row), 0);
  const found = new Map<string, CellValue>();
  for (const batch of batches) {
    for (const { number, columns, values } of batch.filter((row) => wanted.has(row.number)))
      columns.forEach((column, at) => found.set(`${number} ${column}`, values[at]!));
    if ((batch.at(-1)?.number ?? 0) > lastRow) break;
    yield;
  }
  return addresses.map(
    ({ row, column }, at) => found.get(`${row} ${column}`) ?? found.get(`${tops[at]} ${column}`) ?? null,
  );
}
