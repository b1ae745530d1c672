import { schemaOf } from 'callbyname/classes';
import { z } from 'zod';

export class Customer {
  name = '';
  #email = 'none@example.com';

  get email() {
    return this.#email;
  }

  set email(value) {
    if (value.endsWith('.invalid')) throw new Error('No mail goes there.');
    this.#email = value;
  }
}

export class Line {
  sku = '';
  quantity = 1;
  price = 0;

  get total() {
    return this.quantity * this.price;
  }
}

export class Order {
  id = 0;
  placed = new Date(0);
  customer = new Customer();
  lines = [];
}

export const CustomerSchema = schemaOf(Customer, { name: z.string().min(1), email: z.email().optional() });
export const LineSchema = schemaOf(Line, {
  sku: z.string(),
  quantity: z.int().min(1).optional().meta({ label: 'Qty' }),
  price: z.number(),
  total: z.number(),
});
export const OrderSchema = schemaOf(Order, {
  id: z.int(),
  placed: z.date(),
  customer: CustomerSchema.meta({ audited: true }),
  lines: z.array(LineSchema),
});

export const orderData = () => ({
  id: 7,
  placed: new Date('2026-03-02T10:30:00Z'),
  customer: { name: 'Ada', email: 'ada@example.com' },
  lines: [
    { sku: '007', quantity: 2, price: 1.5 },
    { sku: 'tea', quantity: 1, price: 4 },
  ],
});

export const anOrder = () => OrderSchema.parse(orderData());

/** An order's classes and its private state, which a comparison of own members would miss. */
export const describeOrder = (order) => ({
  classes: [order, order.customer, ...order.lines].map(({ constructor }) => constructor.name),
  members: JSON.stringify(order),
  email: order.customer.email,
});
