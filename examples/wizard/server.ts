import { setIn } from 'callbyname';
import type { ServerIssue } from 'callbyname/form';
import { validate } from 'callbyname/schema';
import express, { type Express, type Request, type Response } from 'express';
import { type Booking, bookingSchema, totalOf } from './booking.js';
import { LANGUAGES, languageOf } from './languages.js';
import { apiDocument, PRICES } from './openapi.js';

const SCHEMAS = { en: bookingSchema(apiDocument('en')), de: bookingSchema(apiDocument('de')) };

/** Keeps bookings in memory. `pages` is the folder of the built pages. */
export function createApp(pages: string): Express {
  const bookings = new Map<string, Booking>();

  function hasBooked(email: string, id: string): boolean {
    const others = [...bookings].filter(([otherId]) => otherId !== id);
    return email === 'ada@example.com' || others.some(([, { attendee }]) => attendee.email === email);
  }

  async function book(request: Request<{ id: string }>, response: Response): Promise<unknown> {
    const language = languageOf(request.query.language);
    const { messages, alreadyBooked } = LANGUAGES[language];
    const refuse = (issues: readonly ServerIssue[]) => response.status(422).json({ issues });
    const sent = await bookingIn(request).catch(() => undefined);
    if (sent === undefined) return response.sendStatus(400);

    const { success, data, issues } = validate(SCHEMAS[language], sent, { messages });
    if (!success) return refuse(issues);
    if (hasBooked(data.attendee.email, request.params.id))
      return refuse([{ path: '/attendee/email', message: alreadyBooked }]);
    // The page's total is only for show.
    const total = totalOf(data.order.tickets, PRICES);
    bookings.set(request.params.id, setIn(data, 'order.total', total));
    return response.json({ total });
  }

  const app = express();
  app.use((_request, response, next) => {
    // MUI writes style elements.
    response.set('content-security-policy', "default-src 'self'; style-src 'unsafe-inline'");
    next();
  });
  app.use(express.static(pages));
  app.get('/favicon.ico', (_request, response) => response.sendStatus(204));
  app.get('/openapi.json', (request, response) =>
    response.json(apiDocument(languageOf(request.query.language))),
  );
  app.put('/bookings/:id', express.raw({ type: 'multipart/form-data', limit: '3mb' }), book);
  return app;
}

/** The part `booking` is JSON, and the photo is a part of its own. */
async function bookingIn({ body, headers }: Request): Promise<unknown> {
  const type = { 'content-type': headers['content-type'] ?? '' };
  const parts = await new globalThis.Response(body, { headers: type }).formData();
  const booking: Booking = JSON.parse(parts.get('booking') as string);
  const photo = parts.get('photo');
  return photo ? setIn(booking, 'badge.photo', photo) : booking;
}
