// Form binding without a page: node examples/form.js
import { createForm } from 'callbyname/form';
import { bind } from 'callbyname/schema';
import { z } from 'zod';

const Order = z.object({
  email: z.email(),
  lines: z.array(z.object({ sku: z.string(), quantity: z.int().min(1) })),
});

// In a page, bindForm or renderForm makes these calls as the person types.
const form = createForm(Order);
form.input('email', 'ada@example.com');
form.insert('lines', 0, { sku: '007' });
form.input('lines[0].quantity', 'two');
console.log(form.issues);
form.input('lines[0].quantity', '2');
console.log((await form.submit()).data);

// On the server, the same schema binds what was posted.
console.log(
  bind(Order, new URLSearchParams('email=ada@example.com&lines[0].sku=007&lines[0].quantity=2')).data,
);
