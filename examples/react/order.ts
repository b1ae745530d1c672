// The one schema, for the pages and the server alike.
import { z } from 'zod';

const Line = z.object({
  product: z.string().min(1),
  quantity: z.int().min(1).default(1),
  price: z.number().min(0),
});

export const Order = z.object({
  reference: z.string().min(3),
  email: z.email(),
  placedAt: z.date().meta({ control: 'datetime-local' }),
  deliverOn: z.iso.date().nullable(),
  status: z.enum(['open', 'packed', 'sent']),
  shipping: z.enum(['standard', 'express']).meta({ control: 'radio' }),
  isGift: z.boolean().meta({ label: 'Wrap as a gift' }),
  notes: z.string().max(1000).nullable(),
  lines: z.array(Line).min(1),
});

export type Order = z.output<typeof Order>;
