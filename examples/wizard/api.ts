import { omit } from 'callbyname';
import type { ServerIssue } from 'callbyname/form';
import { z } from 'zod';
import { jsonOf, Refusal, request } from '../react/http.js';
import { type Booking, bookingSchema } from './booking.js';
import { LANGUAGES, type Language } from './languages.js';

const MAX_PHOTO_BYTES = 2_000_000;
const Receipt = z.object({ total: z.number() });

export type BookingSchema = ReturnType<typeof bookingSchema>;

export async function loadSchema(language: Language): Promise<BookingSchema> {
  return bookingSchema((await jsonOf(await request(`openapi.json?language=${language}`))) as object);
}

/**
 * It throws unless the answer, in time, is a receipt or a refusal with issues. The page chooses the `id`, so
 * that a second try cannot book twice.
 */
export async function sendBooking(
  id: string,
  booking: Booking,
  language: Language,
): Promise<{ total: number } | { issues: ServerIssue[] }> {
  const { photo } = booking.badge;
  if (photo instanceof Blob && photo.size > MAX_PHOTO_BYTES)
    return { issues: [{ path: 'badge.photo', message: LANGUAGES[language].tooLarge }] };
  const body = new FormData();
  body.set('booking', JSON.stringify(omit(booking, ['badge.photo'])));
  if (photo) body.set('photo', photo);
  const response = await request(`bookings/${id}?language=${language}`, { method: 'PUT', body });
  if (response.status === 422) return Refusal.parse(await response.json());
  return Receipt.parse(await jsonOf(response));
}
