import { createRequire } from 'node:module';
import { orderPaths, orders } from '../data.js';
import { libraries, load, ours, reads, sweep, typed, withoutCodegen } from '../paths.js';
import { beats, each, within } from '../targets.js';

class Money {
  constructor(amount) {
    this.amount = amount;
  }
  times(factor) {
    return this.amount * factor;
  }
}
class Customer {
  constructor(id) {
    this.id = id;
    this.credit = new Money(id % 50);
  }
  isBelow(id) {
    return this.id < id;
  }
}
class Invoice {
  constructor(id) {
    this.customer = new Customer(id);
    this.total = new Money(id);
    this.lines = [{ price: new Money(id % 7) }];
  }
  tax(rate) {
    return this.total.amount * rate;
  }
}
const invoices = () => Array.from({ length: 500 }, (_, id) => new Invoice(id));
const methods = ['tax', 'total.times', 'customer.isBelow', 'customer.credit.times', 'lines[0].price.times'];

const baskets = (length = 10) =>
  orders(500).map((order) => ({
    ...order,
    lines: Array.from({ length }, (_, n) => ({
      sku: `SKU-${n}`,
      quantity: n,
      product: { name: `Product ${n}`, price: order.id + n },
    })),
  }));
const columns = ['product.price', 'product.name', 'sku', 'quantity'];

const names = ['Customer.Name', 'Customer.Email', 'Shipping.Method', 'Status', 'Customer.Address.City'];

const counters = ['id', 'total', 'lines[0].quantity', 'lines[1].quantity', 'customer.address.geo.lat'];

/** The same job against lodash, with code generation and without. `job` gets the library, and whether it is ours. */
function againstLodash({ name, times, factor }, job) {
  const contenders = (callbyname) => ({
    callbyname: async () => job(await callbyname(), 'ours'),
    lodash: async () => job(await load('lodash'), 'lodash'),
  });
  return [
    ...(factor ? [{ name, times, contenders: contenders(ours), targets: [beats('lodash', factor)] }] : []),
    {
      name: `${name}, without code generation`,
      contenders: contenders(withoutCodegen),
      targets: [beats('lodash')],
    },
  ];
}

const payloads = () =>
  createRequire(import.meta.url)('@octokit/webhooks-examples').flatMap(({ examples }) => examples);
const payloadPaths = [
  'action',
  'sender.login',
  'repository.full_name',
  'repository.owner.login',
  'organization.login',
  'installation.id',
  'issue.user.login',
  'issue.labels[0].name',
  'pull_request.head.ref',
  'comment.body',
  'release.tag_name',
  'commits[0].author.name',
];

export default [
  ...againstLodash({ name: 'invoke by text', times: ['invoke'], factor: 6 }, ({ invoke }) =>
    sweep(invoices(), methods, (row, path) => invoke(row, path, 2)),
  ),
  {
    name: 'accessor invoke',
    contenders: each(
      {
        callbyname: async () => {
          const { accessor } = await ours();
          return (path) => accessor(path).invoke;
        },
        'hand-written': () => (path) => typed(`(o, x) => o.${path}(x)`),
      },
      async (compiler) => sweep(invoices(), methods.map(await compiler()), (row, call) => call(row, 2)),
    ),
    targets: [within(2.5, 'hand-written')],
  },
  ...againstLodash(
    { name: 'callByName on lower-case members', times: ['callByName'], factor: 1.5 },
    ({ callByName, get }, whose) =>
      whose === 'ours'
        ? sweep(orders(500), names, (row, path) => callByName(row, path, 'get'))
        : sweep(
            orders(500),
            names.map((path) => path.toLowerCase()),
            (row, path) => get(row, path),
          ),
  ),
  ...againstLodash({ name: 'has', times: ['has'], factor: 6 }, ({ has }) =>
    sweep(orders(500), [...orderPaths, 'note', 'customer.phone'], (row, path) => has(row, path)),
  ),
  ...againstLodash({ name: 'update', times: ['update'], factor: 8 }, ({ update }) => {
    const rows = orders(500);
    const negate = (number) => 1 - number;
    return { ...sweep(rows, counters, (row, path) => void update(row, path, negate)), result: () => rows };
  }),
  ...againstLodash({ name: 'twelve sets that build an object', factor: 6 }, ({ set }) => ({
    run: () =>
      Array.from({ length: 500 }, (_, value) => {
        const built = {};
        for (const path of orderPaths) set(built, path, value);
        return built;
      }),
    count: 500 * orderPaths.length,
  })),
  ...[10, 100].map((length) => ({
    name: `getAll over ${length} lines`,
    times: ['getAll'],
    contenders: {
      callbyname: async () => {
        const { getAll } = await ours();
        return sweep(
          baskets(length),
          columns.map((path) => `lines[*].${path}`),
          (row, pattern) => getAll(row, pattern),
        );
      },
      'hand-written': () =>
        sweep(
          baskets(length),
          columns.map((path) => typed(`(o) => o.lines.map((line) => line.${path})`)),
          (row, map) => map(row),
        ),
    },
    targets: [within(1.25, 'hand-written')],
  })),
  ...againstLodash({ name: 'getAll over 10 lines' }, ({ getAll, get, map }, whose) =>
    whose === 'ours'
      ? sweep(
          baskets(),
          columns.map((path) => `lines[*].${path}`),
          (row, pattern) => getAll(row, pattern),
        )
      : sweep(baskets(), columns, (row, path) => map(get(row, 'lines'), path)),
  ),
  {
    name: 'get with an array path',
    contenders: each({ callbyname: ours, lodash: libraries.lodash }, async (library) => {
      const [{ get }, { parsePath }] = [await library(), await ours()];
      return sweep(orders(500), orderPaths.map(parsePath), (row, path) => get(row, path));
    }),
    targets: [beats('lodash')],
  },
  {
    name: 'get on webhook payloads of many shapes',
    contenders: each(
      { callbyname: ours, 'property-expr': libraries['property-expr'], lodash: libraries.lodash },
      reads(payloads, payloadPaths),
    ),
    targets: [beats('property-expr')],
  },
].map((workload) => ({ unit: 'ns each', ...workload }));
