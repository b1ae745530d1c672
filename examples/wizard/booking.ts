// What the page and the server share.
import { fromJsonSchema } from 'callbyname/schema';

/** The members that the code names. The document may have any others. */
export interface Booking {
  attendee: { email: string };
  order: { tickets: { kind: string; quantity: number }[]; total?: number };
  badge: { photo?: Blob | string };
}

export type Prices = Readonly<Record<string, number>>;

export function bookingSchema(api: object) {
  return fromJsonSchema<Booking>({ $ref: '#/components/schemas/Booking' }, { root: api, checkFormats: true });
}

/** A ticket that is half filled in costs nothing yet. */
export function totalOf(tickets: readonly { kind?: string; quantity?: number }[], prices: Prices): number {
  return tickets.reduce((sum, { kind = '', quantity = 0 }) => sum + (prices[kind] ?? 0) * quantity, 0);
}
