import { toTable } from 'callbyname/table';
import { expect, it } from 'vitest';

const orders = [
  {
    id: 1,
    lines: [
      { sku: 'A', qty: 1 },
      { sku: 'B', qty: 2 },
      { sku: 'C', qty: 3 },
    ],
  },
  { id: 2, lines: [{ sku: 'D', qty: 1 }] },
];
const many = { path: 'lines[?@.qty>1].sku', header: 'Many' };

it('joins the matches in one cell', () => {
  expect(toTable(orders, ['id', many, '..[?@.qty==1].sku']).rows).toEqual([
    [1, 'B, C', 'A'],
    [2, null, 'D'],
  ]);
});

it('gives each match a line, and keeps a row that has none', () => {
  expect(toTable(orders, ['id', many], { lists: 'rows' }).rows).toEqual([
    [1, 'B'],
    [1, 'C'],
    [2, null],
  ]);
});

it('keeps a line about one item, however its columns filter', () => {
  expect(toTable(orders, ['lines[*].qty', many], { lists: 'rows' }).rows).toEqual([
    [1, null],
    [2, 'B'],
    [3, 'C'],
    [1, null],
  ]);
});

it('gives each match a column', () => {
  expect(toTable(orders, [many], { lists: 'columns' })).toMatchObject({
    columns: ['Many 1', 'Many 2'],
    rows: [
      ['B', 'C'],
      [null, null],
    ],
  });
});
