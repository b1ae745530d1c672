import type { ServerIssue } from 'callbyname/form';
import { z } from 'zod';
import { Order } from './order.js';

const TIMEOUT_MS = 10_000;

/** An order as JSON carries it. The form converts the text of its date. */
const OrderJson = Order.extend({ placedAt: z.iso.datetime() });
export type OrderJson = z.output<typeof OrderJson>;

const Refusal = z.object({
  issues: z.array(z.object({ path: z.string().optional(), message: z.string().min(1) })).min(1),
});

export async function loadOrder(): Promise<OrderJson> {
  return orderOf(await fetch('order', { signal: AbortSignal.timeout(TIMEOUT_MS) }));
}

/** It throws unless the answer, in time, is the saved order or a refusal with issues. */
export async function saveOrder(order: Order): Promise<{ saved: OrderJson } | { issues: ServerIssue[] }> {
  const response = await fetch('order', {
    method: 'PUT',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(order),
    signal: AbortSignal.timeout(TIMEOUT_MS),
  });
  if (response.status === 422) return Refusal.parse(await response.json());
  return { saved: await orderOf(response) };
}

async function orderOf(response: Response): Promise<OrderJson> {
  if (!response.ok) throw new Error(`The server answered ${response.status}.`);
  return OrderJson.parse(await response.json());
}
