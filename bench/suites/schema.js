import { z } from 'zod';
import { orders } from '../data.js';
import { calling, doing, using } from '../rows.js';
import { beatsAll, within } from '../targets.js';

const orderOf = (number) =>
  z.object({
    id: number(),
    total: number().meta({ label: 'Sum' }),
    customer: z.object({ name: z.string().meta({ label: 'Client' }), email: z.string() }),
    lines: z.array(z.object({ sku: z.string(), quantity: number().meta({ label: 'Count' }) })),
  });
const Order = orderOf(z.number);
const schema = (make) => using('callbyname/schema', make);
const often = (value) => () => Array.from({ length: 200 }, () => value);
const LABELLED = ['total', 'customer.name', 'lines[0].quantity'];

const posts = () =>
  orders(500).map(({ id, total, customer, lines }) => ({
    id: `${id}`,
    total: `${total}`,
    'customer.name': customer.name,
    'customer.email': customer.email,
    'lines[0].sku': lines[0].sku,
    'lines[0].quantity': `${lines[0].quantity}`,
  }));

const memberAt = (root, path) =>
  path.match(/\w+/g).reduce((outer, key) => outer.element ?? outer.shape[key], root);

function leavesOf(type, path = '') {
  if (type.element) return leavesOf(type.element, `${path}[*]`);
  if (!type.shape) return [{ path, meta: type.meta() }];
  return Object.entries(type.shape).flatMap(([key, inner]) => leavesOf(inner, path ? `${path}.${key}` : key));
}

function addPaths(found, value, path) {
  if (Array.isArray(value)) for (const item of value) addPaths(found, item, `${path}[*]`);
  else if (typeof value !== 'object') found.set(path, typeof value);
  else for (const key of Object.keys(value)) addPaths(found, value[key], path ? `${path}.${key}` : key);
}

const pathsOf = (fields) => fields.map(({ path }) => path);

/** A class with the members of an order, declared as compiled code does. */
function declare(field) {
  class Declared {}
  for (const [name, type] of Object.entries(Order.shape)) field(type)(Declared.prototype, name);
  return Declared;
}

export default [
  calling({
    name: 'bind, a post of 6 fields',
    times: ['schema/bind'],
    items: posts,
    functions: {
      callbyname: schema((_) => (post) => _.bind(Order, post).data),
      'lodash + zod': using('lodash', (_) => {
        const Coerced = orderOf(z.coerce.number);
        return (post) => Coerced.parse(_.zipObjectDeep(Object.keys(post), Object.values(post)));
      }),
    },
    targets: [beatsAll(1)],
  }),
  calling({
    name: 'validate',
    times: ['schema/validate'],
    items: () => orders(500),
    functions: {
      callbyname: schema((_) => (row) => _.validate(Order, row).data),
      zod: () => (row) => Order.safeParse(row).data,
    },
    targets: [within(1.25, 'zod')],
  }),
  calling({
    name: 'schemaAt',
    times: ['schema/schemaAt'],
    items: often(Order),
    columns: LABELLED,
    result: (types) => types.map((type) => type.meta()),
    functions: { callbyname: schema((_) => _.schemaAt), 'hand-written': () => memberAt },
  }),
  calling({
    name: 'metaAt',
    times: ['schema/metaAt'],
    items: often(Order),
    columns: LABELLED,
    functions: {
      callbyname: schema((_) => _.metaAt),
      'hand-written': () => (root, path) => memberAt(root, path).meta(),
    },
  }),
  calling({
    name: 'fields',
    times: ['schema/fields'],
    items: often(Order),
    result: (lists) => lists.map(pathsOf),
    functions: { callbyname: schema((_) => _.fields), 'hand-written, with no labels': () => leavesOf },
  }),
  calling({
    name: 'declaredFields',
    times: ['classes/declaredFields'],
    items: often(Order),
    result: (lists) => lists.map(pathsOf),
    functions: {
      callbyname: using('callbyname/classes', (_) => _.declaredFields.bind(null, declare(_.field), {})),
      'hand-written, with no labels': () => leavesOf,
    },
  }),
  calling({
    name: 'schemaOf, asked for at each record',
    times: ['classes/schemaOf'],
    items: () => orders(500),
    functions: {
      callbyname: using('callbyname/classes', (_) => {
        const Declared = declare(_.field);
        return (row) => _.schemaOf(Declared).parse(row);
      }),
      'zod and Object.assign': () => {
        class Plain {}
        return (row) => Object.assign(new Plain(), Order.parse(row));
      },
    },
  }),
  doing({
    name: 'inferFields of 1,000 orders',
    times: ['schema/inferFields'],
    input: () => orders(1000),
    result: pathsOf,
    functions: {
      callbyname: schema((_) => _.inferFields),
      'hand-written': () => (rows) => {
        const found = new Map();
        for (const row of rows) addPaths(found, row, '');
        return Array.from(found, ([path, kind]) => ({ path, kind }));
      },
    },
  }),
];
