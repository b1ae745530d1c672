import { Person } from './models.js';

/** For functions that give a copy: a write to the order itself would throw. */
export const frozenOrder = Object.freeze({
  id: 7,
  customer: Object.freeze(new Person()),
  lines: Object.freeze([Object.freeze({ sku: 'a', n: 1 }), Object.freeze({ n: 2 })]),
  notes: [],
  prices: new Map([
    ['eur', 1],
    ['usd', 2],
  ]),
});
