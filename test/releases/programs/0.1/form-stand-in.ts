import type { Form } from 'callbyname/form';
import { type Order, order } from '../shared.js';

export const stub: Pick<Form<typeof Order>, 'submit' | 'reset'> = {
  submit: async () => ({ success: true, data: order }),
  reset() {},
};
