import { z } from 'zod';

export const Order = z.object({
  id: z.int(),
  customer: z.object({ name: z.string().meta({ aliases: ['Kunde'] }), zip: z.string().optional() }),
  total: z.number(),
  placed: z.date(),
  paid: z.boolean(),
  lines: z.array(z.object({ sku: z.string(), quantity: z.int().optional() })),
});

export const orders = [
  {
    id: 1,
    customer: { name: 'Zoë €', zip: '00420' },
    total: 1234.5,
    placed: new Date('2024-03-04'),
    paid: true,
    lines: [{ sku: 'A, "1"' }, { sku: 'B', quantity: 2 }],
  },
  { id: 2, customer: { name: '=Bo' }, total: -1.234, placed: new Date('2024-03-24'), paid: false, lines: [] },
];

export const brief = (issues) => issues.map(({ row, column = '', code }) => `${column}${row} ${code}`);

export async function collect(source) {
  const items = [];
  for await (const item of source) items.push(item);
  return items;
}
