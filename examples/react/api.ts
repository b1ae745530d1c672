import type { Order } from './order.js';

/** An order as JSON carries it. The form converts the text of its date. */
type OrderJson = Omit<Order, 'placedAt'> & { placedAt: string };
type Answer = { saved: OrderJson } | { issues: { path: string; message: string }[] };

export async function loadOrder(): Promise<OrderJson> {
  return jsonOf(await fetch('order'));
}

export async function saveOrder(order: Order): Promise<Answer> {
  const response = await fetch('order', {
    method: 'PUT',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(order),
  });
  if (response.status === 422) return response.json();
  return { saved: await jsonOf(response) };
}

function jsonOf(response: Response): Promise<OrderJson> {
  if (!response.ok) throw new Error(`The server answered ${response.status}.`);
  return response.json();
}
