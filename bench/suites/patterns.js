import { orders } from '../data.js';
import { load, ours } from '../paths.js';
import { beats } from '../targets.js';

/** About 25 values each, with three lines. */
const rows = () =>
  orders(500).map((order) => ({
    ...order,
    customer: { id: order.id, ...order.customer, password: `secret ${order.id}` },
    lines: [0, 1, 2].map((n) => ({
      id: n,
      sku: `SKU-${n}`,
      product: { name: `Product ${n}`, price: order.id + n },
    })),
  }));

/** `job` does the work for one order. Where it writes in place, the orders are what is checked. */
function eachOrder(job, isInPlace) {
  const all = rows();
  return { run: () => all.map(job), count: all.length, result: isInPlace ? () => all : undefined };
}

const ourJob = (job, isInPlace) => async () => {
  const library = { ...(await ours()), ...(await import('callbyname/reflect')) };
  return eachOrder(job(library), isInPlace);
};
const lodashJob = (job, isInPlace) => async () => eachOrder(job(await load('lodash')), isInPlace);
const IN_PLACE = true;

function withoutPassword(value) {
  if (Array.isArray(value)) return value.map(withoutPassword);
  if (typeof value !== 'object' || value === null) return value;
  const copy = {};
  for (const key of Object.keys(value)) if (key !== 'password') copy[key] = withoutPassword(value[key]);
  return copy;
}

/** As `omit`, it shares what holds no password. So it must look at every field of that, listed or not. */
function sharingWithoutPassword(value) {
  if (typeof value !== 'object' || value === null) return value;
  let copy;
  for (const key of Reflect.ownKeys(value)) {
    const child = key === 'password' ? undefined : sharingWithoutPassword(value[key]);
    if (child === value[key]) continue;
    copy ??= Array.isArray(value) ? [...value] : { ...value };
    if (key === 'password') delete copy[key];
    else copy[key] = child;
  }
  return copy ?? value;
}

function idsIn(value, ids) {
  if (Object.hasOwn(value, 'id')) ids.push(value.id);
  for (const key of Object.keys(value)) {
    const child = value[key];
    if (typeof child === 'object' && child !== null) idsIn(child, ids);
  }
  return ids;
}

function idPathsIn(value, path, paths) {
  const isList = Array.isArray(value);
  const below = (key) => (isList ? `${path}[${key}]` : `${path && `${path}.`}${key}`);
  if (Object.hasOwn(value, 'id')) paths.push(below('id'));
  for (const key of Object.keys(value)) {
    const child = value[key];
    if (typeof child === 'object' && child !== null) idPathsIn(child, below(key), paths);
  }
  return paths;
}

const pino = (options) => async () => {
  const paths = ['customer.password', 'customer.email', 'lines[*].product.price'];
  const redact = (await load('@pinojs/redact'))({ paths, ...options });
  return eachOrder((order) => redact(order));
};

const eachPrice = (write) => (order) => {
  for (let at = 0; at < order.lines.length; at++) write(order, `lines[${at}].product.price`);
};

/** So that each run has the same to remove. Whether it was gone is kept in the line. */
const withPricesBack = (remove) => (order) => {
  remove(order);
  for (const { product } of order.lines) product.price = 'price' in product ? 1 : 0;
};

export default [
  {
    name: 'pick of 5 paths',
    times: ['pick'],
    contenders: {
      callbyname: ourJob(
        ({ pick }) =>
          (order) =>
            pick(order, ['id', 'status', 'customer.name', 'customer.address.city', 'shipping.method']),
      ),
      lodash: lodashJob(
        ({ pick }) =>
          (order) =>
            pick(order, ['id', 'status', 'customer.name', 'customer.address.city', 'shipping.method']),
      ),
    },
    targets: [beats('lodash', 3)],
  },
  {
    name: 'omit of 3 paths, one with [*]',
    times: ['omit'],
    contenders: {
      callbyname: ourJob(
        ({ omit }) =>
          (order) =>
            omit(order, ['customer.password', 'customer.email', 'lines[*].product.price']),
      ),
      '@pinojs/redact': pino({ remove: true, serialize: false }),
    },
    targets: [beats('@pinojs/redact', 2)],
  },
  {
    name: 'omit of ..password',
    times: ['omit'],
    contenders: {
      callbyname: ourJob(
        ({ omit }) =>
          (order) =>
            omit(order, ['..password']),
      ),
      'by hand': () => eachOrder((order) => withoutPassword(order)),
      'by hand, in every field': () => eachOrder((order) => sharingWithoutPassword(order)),
    },
    targets: [beats('by hand'), beats('by hand, in every field')],
  },
  {
    name: 'getAll of ..id',
    times: ['getAll'],
    contenders: {
      callbyname: ourJob(
        ({ getAll }) =>
          (order) =>
            getAll(order, '..id'),
      ),
      'by hand': () => eachOrder((order) => idsIn(order, [])),
      'jsonpath-plus': async () => {
        const { JSONPath } = await import('jsonpath-plus');
        return eachOrder((json) => JSONPath({ path: '$..id', json }));
      },
    },
    targets: [beats('by hand')],
  },
  {
    name: 'getAll with a filter',
    times: ['getAll'],
    contenders: {
      callbyname: ourJob(
        ({ getAll }) =>
          (order) =>
            getAll(order, 'lines[?@.sku=="SKU-1"].product.price'),
      ),
      'by hand': () =>
        eachOrder(({ lines }) =>
          lines.filter(({ sku }) => sku === 'SKU-1').map(({ product }) => product.price),
        ),
      'jsonpath-plus': async () => {
        const { JSONPath } = await import('jsonpath-plus');
        return eachOrder((json) => JSONPath({ path: '$.lines[?(@.sku=="SKU-1")].product.price', json }));
      },
    },
    targets: [beats('jsonpath-plus')],
  },
  {
    name: 'setAll of lines[*].product.price',
    times: ['setAll'],
    contenders: {
      callbyname: ourJob(
        ({ setAll }) =>
          (order) =>
            setAll(order, 'lines[*].product.price', 1),
        IN_PLACE,
      ),
      'a loop of lodash set': lodashJob(
        ({ set }) => eachPrice((order, path) => set(order, path, 1)),
        IN_PLACE,
      ),
    },
    targets: [beats('a loop of lodash set', 1.5)],
  },
  {
    name: 'updateAll of lines[*].product.price',
    times: ['updateAll'],
    contenders: {
      callbyname: ourJob(
        ({ updateAll }) =>
          (order) =>
            updateAll(order, 'lines[*].product.price', (price) => price + 1),
        IN_PLACE,
      ),
      'a loop of lodash update': lodashJob(
        ({ update }) => eachPrice((order, path) => update(order, path, (price) => price + 1)),
        IN_PLACE,
      ),
    },
  },
  {
    name: 'unsetAll of lines[*].product.price, and putting it back',
    times: ['unsetAll'],
    contenders: {
      callbyname: ourJob(
        ({ unsetAll }) => withPricesBack((order) => unsetAll(order, 'lines[*].product.price')),
        IN_PLACE,
      ),
      'a loop of lodash unset': lodashJob(({ unset }) => withPricesBack(eachPrice(unset)), IN_PLACE),
    },
  },
  {
    name: 'expandPath of ..id',
    times: ['expandPath'],
    contenders: {
      callbyname: ourJob(
        ({ expandPath }) =>
          (order) =>
            expandPath(order, '..id'),
      ),
      'by hand': () => eachOrder((order) => idPathsIn(order, '', [])),
    },
  },
  {
    name: 'redact of 3 paths, to JSON text',
    times: ['reflect/redact'],
    contenders: {
      callbyname: ourJob(
        ({ redact }) =>
          (order) =>
            JSON.stringify(redact(order, ['customer.password', 'customer.email', 'lines[*].product.price'])),
      ),
      '@pinojs/redact': pino({ censor: '[redacted]' }),
    },
  },
  {
    name: 'redact of a RegExp, to JSON text',
    times: ['reflect/redact'],
    contenders: {
      callbyname: ourJob(
        ({ redact }) =>
          (order) =>
            JSON.stringify(redact(order, [/password|token/i])),
      ),
      'a replacer by hand': () =>
        eachOrder((order) =>
          JSON.stringify(order, (key, value) => (/password|token/i.test(key) ? '[redacted]' : value)),
        ),
    },
  },
  {
    name: 'clone that ignores ..password',
    times: ['reflect/clone'],
    contenders: {
      callbyname: ourJob(
        ({ clone }) =>
          (order) =>
            clone(order, { ignore: ['..password'] }),
      ),
      'by hand': () => eachOrder((order) => withoutPassword(order)),
    },
  },
].map((workload) => ({ unit: 'ns for each order', rounds: 3, ...workload }));
