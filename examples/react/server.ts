import { bind } from 'callbyname/schema';
import express, { type Express, type Request, type Response } from 'express';
import { Order } from './order.js';

const TAKEN_REFERENCES = new Set(['A-1002', 'A-1003']);

/** Keeps one order in memory. `pages` is the folder of the built pages. */
export function createApp(pages: string): Express {
  let order: Order = {
    reference: 'A-1001',
    email: 'ada@example.com',
    placedAt: new Date('2026-03-02T09:30:00Z'),
    deliverOn: null,
    status: 'open',
    shipping: 'standard',
    isGift: false,
    notes: 'Ring twice.',
    lines: [
      { product: 'Green tea', quantity: 2, price: 4.5 },
      { product: 'Teapot', quantity: 1, price: 32 },
    ],
  };

  /** `bind` reads JSON and a posted form alike. */
  function save(request: Request, response: Response): void {
    const result = bind(Order, request.body);
    if (!result.success) {
      response.status(422).json({ issues: result.issues });
    } else if (TAKEN_REFERENCES.has(result.data.reference)) {
      response.status(422).json({ issues: [{ path: 'reference', message: 'This is already taken.' }] });
    } else {
      order = result.data;
      response.json(order);
    }
  }

  const app = express();
  app.use((_request, response, next) => {
    response.set('content-security-policy', "default-src 'self'");
    next();
  });
  app.use(express.static(pages));
  app.get('/favicon.ico', (_request, response) => response.sendStatus(204));
  app.get('/order', (_request, response) => response.json(order));
  app.put('/order', express.json(), save);
  app.post('/order', express.urlencoded({ extended: true }), save);
  return app;
}
