import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { ServerIssue } from 'callbyname/form';
import { bind } from 'callbyname/schema';
import express, { type Express, type Request, type Response } from 'express';
import { Order } from './order.js';

const TAKEN_REFERENCES = new Set(['A-1002', 'A-1003']);

interface Outcome {
  values: unknown;
  issues: readonly ServerIssue[];
}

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

  const plainPage = readFileSync(join(pages, 'plain.html'), 'utf8');

  /** `bind` reads JSON and a posted form alike. */
  function store(body: object): Outcome {
    const result = bind(Order, body);
    if (!result.success) return { values: result.partial, issues: result.issues };
    if (TAKEN_REFERENCES.has(result.data.reference))
      return { values: result.data, issues: [{ path: 'reference', message: 'This is already taken.' }] };
    order = result.data;
    return { values: order, issues: [] };
  }

  /** A script gets JSON, and a browser that has posted the form gets the page again. */
  function save(request: Request, response: Response): void {
    const { values, issues } = store(request.body ?? {});
    const isRefused = issues.length > 0;
    response.status(isRefused ? 422 : 200).format({
      json: () => response.json(isRefused ? { issues } : values),
      html: () => response.send(withOutcome(plainPage, { values, issues })),
    });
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

function withOutcome(page: string, outcome: Outcome): string {
  // A "</script>" that someone typed must not end the element.
  const json = JSON.stringify(outcome).replaceAll('<', '\\u003c');
  return page.replace(/<script id="answer".*?>/, (tag) => tag + json);
}
