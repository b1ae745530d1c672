import { fields } from 'callbyname/schema';
import { fromCsv, readCsv, toCsv } from 'callbyname/table';
import { fromXlsx, toXlsx } from 'callbyname/xlsx';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { expectPathError } from '../../support/errors.js';
import { brief, collect } from '../../support/orders.js';
import { seeded } from '../../support/seeded.js';

const Order = z.object({
  id: z.int(),
  note: z.string().optional(),
  tags: z.array(z.string()),
  lines: z.array(z.object({ sku: z.string(), n: z.number().max(1e9), serials: z.array(z.int()) })),
});
const groupBy = 'id';

test('reads back what lists: "rows" writes', async () => {
  const text = fc
    .string({ unit: fc.constantFrom(...Array.from('a1,;"=[\n')), minLength: 1 })
    .map((rest) => `${rest}x`);
  const line = fc.record({
    sku: text,
    n: fc.integer({ min: -99, max: 99 }),
    serials: fc.array(fc.nat(2), { maxLength: 3 }),
  });
  const order = fc.record({
    note: fc.option(text, { nil: undefined }),
    tags: fc.array(text, { maxLength: 3 }),
    lines: fc.uniqueArray(line, { maxLength: 3, selector: ({ sku }) => sku }),
  });
  await fc.assert(
    fc.asyncProperty(fc.array(order, { maxLength: 3 }), async (drawn) => {
      const rows = drawn.map((rest, id) => ({ id, ...rest }));
      const csv = toCsv(rows, fields(Order), { lists: 'rows' });
      const workbook = await toXlsx(rows, fields(Order), { lists: 'rows' });
      const whole = { rows, issues: [], unmapped: [] };
      expect([fromCsv(csv, Order, { groupBy }), await fromXlsx(workbook, Order, { groupBy })]).toEqual([
        whole,
        whole,
      ]);
      expect((await collect(readCsv([csv], Order, { groupBy }))).map(({ data }) => data)).toEqual(rows);
    }),
    { ...seeded, numRuns: seeded.numRuns / 4 },
  );
});

const header = 'id,note,lines[*].sku,lines[*].n\n';
const read = (body, options = { groupBy }) => {
  const { rows, issues } = fromCsv(header + body, Order, options);
  return [
    ...rows.map(({ id, note, lines }) => `${id} ${note} ${lines.map(({ sku }) => sku).join('+')}`),
    ...brief(issues),
  ];
};

test("takes a record's own cells from any of its rows, and keeps equal items apart", () => {
  expect(read('1,,a,1\n1,x,a,1\n,,"b, c",2\n2,y,,\n1,z,d,1\n')).toEqual(['1 x a+a+b, c', '2 y ', '1 z d']);
  expect(read('1,x,a,1\n1,y,b,1\n', { groupBy: ['id', 'note'] })).toEqual(['1 x a', '1 y b']);
});

test('reports an issue at its own row, and leaves its whole record out', () => {
  expect(read('1,x,a,1\n1,x,b,many\n2,x,a,1\n2,y,b,1\n3,x,a,1\n\n3,x,b,9e9\n4,x,a,1\n')).toEqual([
    '4 x a',
    'D3 invalid_type',
    'B5 ambiguous',
    'D8 too_big',
  ]);
});

test('gives no record that may lack a row', () => {
  expect(read('1,x,a,1\n2,x,a,1\n2,x,"b"c,1\n2,x,d,1\n3,x,a,1\n')).toEqual([
    '1 x a',
    '3 x a',
    '4 syntax',
    '3 incomplete',
  ]);
});

test('needs columns that tell records and items apart', () => {
  const Loose = Order.partial();
  expect(brief(fromCsv('note\nx\n', Loose, { groupBy }).issues)).toEqual(['1 missing_column']);
  expect(
    brief(
      fromCsv('id,grid[*][*]\n1,2\n', z.object({ id: z.int(), grid: z.array(z.array(z.int())) }), { groupBy })
        .issues,
    ),
  ).toEqual(['B1 ambiguous']);
  expectPathError(() => fromCsv('', Order, { groupBy: 'di' }), 'missing');
});
