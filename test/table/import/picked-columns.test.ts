import { fromCsv, resolveColumns, toCsv } from 'callbyname/table';
import { fromXlsx, toXlsx } from 'callbyname/xlsx';
import { expect, test } from 'vitest';
import { z } from 'zod';

const Order = z.object({ net: z.number(), note: z.string().optional() });
const rows = [{ net: 10 }];
const tax = ({ net }) => net / 5;

test.each(['tax', 'net.tax', 'Tax [20%', 'net..tax'])('the computed column %s is left out', async (path) => {
  // The schema has a member of this header's name, which must stay empty.
  const picked = [
    { path, header: 'Note' },
    { path: 'net', header: 'Amount' },
  ];
  const { data: columns } = resolveColumns(picked, ['net', { path, value: tax }]);
  const result = { rows, issues: [], unmapped: [] };
  expect(fromCsv(toCsv(rows, columns), Order, { columns })).toEqual(result);
  expect(await fromXlsx(await toXlsx(rows, columns), Order, { columns })).toEqual(result);
});

test('a computed column is read if the schema has its path', () => {
  const columns = [{ path: 'net', header: 'Tax', value: tax }];
  expect(fromCsv(toCsv(rows, columns), Order, { columns }).rows).toEqual([{ net: 2 }]);
});

test('any other column needs a path of the schema', () => {
  const columns = [{ path: 'nett', header: 'Amount' }];
  expect(() => fromCsv('Amount\n1', Order, { columns })).toThrow('Did you mean "net"?');
});
