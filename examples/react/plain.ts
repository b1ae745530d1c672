import '../jitless.js';
import { createForm, renderForm } from 'callbyname/form';
import { loadOrder } from './api.js';
import { Order } from './order.js';

const form = createForm(Order, { values: await loadOrder() });
renderForm(document.forms[0]!, form, { names: 'brackets' });
