import type { ServerIssue } from 'callbyname/form';
import { z } from 'zod';
import { jsonOf, Refusal, request } from './http.js';
import { Order } from './order.js';

/** An order as JSON carries it. The form converts the text of its date. */
const OrderJson = Order.extend({ placedAt: z.iso.datetime() });
export type OrderJson = z.output<typeof OrderJson>;

export async function loadOrder(): Promise<OrderJson> {
  return orderOf(await request('order'));
}

/** It throws unless the answer, in time, is the saved order or a refusal with issues. */
export async function saveOrder(order: Order): Promise<{ saved: OrderJson } | { issues: ServerIssue[] }> {
  const response = await request('order', {
    method: 'PUT',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(order),
  });
  if (response.status === 422) return Refusal.parse(await response.json());
  return { saved: await orderOf(response) };
}

async function orderOf(response: Response): Promise<OrderJson> {
  return OrderJson.parse(await jsonOf(response));
}
