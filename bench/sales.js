import { z } from 'zod';

export const Sale = z.object({
  id: z.int(),
  name: z.string(),
  email: z.string(),
  status: z.enum(['open', 'paid', 'shipped']),
  total: z.number(),
  quantity: z.int(),
  isGift: z.boolean(),
  day: z.date(),
});

export function* sales(count) {
  for (let id = 0; id < count; id++)
    yield {
      id,
      name: `Customer ${id % 5000}`,
      email: `customer${id}@example.com`,
      status: ['open', 'paid', 'shipped'][id % 3],
      total: ((id * 7919) % 100_000) / 100,
      quantity: (id % 9) + 1,
      isGift: id % 7 === 0,
      day: new Date(Date.UTC(2024, 0, 1 + (id % 366))),
    };
}
