import { countries, countryPaths, orderPaths, orders } from '../data.js';
import { libraries, load, reads, sweep, withoutCodegen } from '../paths.js';
import { beats, each } from '../targets.js';

const compat = () => import('callbyname/compat');
const contenders = {
  'callbyname/compat': compat,
  'without code generation': () => withoutCodegen().then(compat),
  lodash: libraries.lodash,
};

/** lodash assigns only a value that differs, so each pass writes another. */
const writes = (rows, paths) => async (library) => {
  const { set } = await library();
  const { get } = await load('lodash');
  const targets = rows();
  const [first, second] = [1, 2].map((row) => {
    const values = paths.map((path) => otherThan(get(targets[0], path), row));
    return sweep(targets, paths, (target, path, value) => void set(target, path, value), values);
  });
  return { run: () => [first.run(), second.run()], count: first.count * 2, result: () => targets };
};

function otherThan(value, amount) {
  return typeof value === 'boolean' ? amount === 1 : value + amount;
}

const readsAndWrites = (data, rows, paths) =>
  Object.entries({ get: reads, set: writes }).map(([name, job]) => ({
    name: `compat ${name}, ${data}`,
    times: [`compat/${name}`],
    contenders: each(contenders, job(rows, paths)),
    targets: [beats('lodash', 3)],
  }));

const onePath = (name) => (_) => [orderPaths, (row, path) => _[name](row, path)];
const allPaths = (name) => (_) => [[orderPaths], (row, paths) => _[name](row, paths)];

// Each gives the columns and the step of a sweep.
const OTHERS = {
  has: onePath('has'),
  hasIn: onePath('hasIn'),
  result: onePath('result'),
  unset: (_) => [
    ['customer.note'],
    (row, path) => {
      row.customer.note = 1;
      return _.unset(row, path);
    },
  ],
  update: (_) => [['customer.visits'], (row, path) => void _.update(row, path, (visits) => (visits ? 0 : 1))],
  invoke: (_) => [['customer.name.charAt'], (row, path) => _.invoke(row, path, 1)],
  property: (_) => [orderPaths, (row, path) => _.property(path)(row)],
  'property made once': (_) => [orderPaths.map((path) => _.property(path)), (row, read) => read(row)],
  at: allPaths('at'),
  pick: allPaths('pick'),
  omit: (_) => [[['customer.address.city', 'status']], (row, paths) => _.omit(row, paths)],
  toPath: (_) => [orderPaths, (_row, path) => _.toPath(path)],
};

const others = Object.entries(OTHERS).map(([name, job]) => ({
  name: `compat ${name}, orders`,
  times: name.includes(' ') ? [] : [`compat/${name}`],
  contenders: each(contenders, async (library) => sweep(orders(500), ...job(await library()))),
}));

export default [
  ...readsAndWrites('orders', () => orders(500), orderPaths),
  ...readsAndWrites('countries', countries, countryPaths),
  ...others,
].map((workload) => ({ unit: 'ns each', ...workload }));
