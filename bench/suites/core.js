import { countries, countryPaths, orderPaths, orders, raggedOrders } from '../data.js';
import { libraries, load, ours, reads, sweep, typed, withoutCodegen } from '../paths.js';
import { beats, beatsAll, each, within } from '../targets.js';

const { dlv: _, ...writers } = libraries;
const compiled = {
  callbyname: async () => (await ours()).accessor,
  'hand-written': () => (path) => ({
    get: typed(`(o) => o.${path}`),
    set: typed(`(o, v) => { o.${path} = v; }`),
  }),
};

function workloads(data, rows, paths) {
  const writes = async (columns, step) => {
    const targets = rows();
    const { get } = await load('lodash');
    return {
      ...sweep(
        targets,
        columns,
        step,
        paths.map((path) => get(targets[1], path)),
      ),
      result: () => targets,
    };
  };
  return [
    {
      name: `accessor get, ${data}`,
      contenders: each(compiled, async (compiler) => {
        const compile = await compiler();
        return sweep(
          rows(),
          paths.map((path) => compile(path).get),
          (row, get) => get(row),
        );
      }),
      targets: [within(1.25, 'hand-written')],
    },
    {
      name: `accessor set, ${data}`,
      contenders: each(compiled, async (compiler) => {
        const compile = await compiler();
        return writes(
          paths.map((path) => compile(path).set),
          (row, set, value) => void set(row, value),
        );
      }),
      targets: [within(1.25, 'hand-written')],
    },
    {
      name: `get by text, ${data}`,
      times: ['get'],
      contenders: each(libraries, reads(rows, paths)),
      targets: [beats('lodash', 5), beatsAll(2)],
    },
    {
      name: `set by text, ${data}`,
      times: ['set'],
      contenders: each(writers, async (library) => {
        const { set, spell = String } = await library();
        return writes(paths.map(spell), (row, path, value) => void set(row, path, value));
      }),
      targets: [beats('lodash', 7), beatsAll(2)],
    },
    {
      name: `setIn, ${data}`,
      times: ['setIn'],
      contenders: each(
        {
          callbyname: async () => (await ours()).setIn,
          'lodash/fp': async () => {
            const set = await load('lodash/fp/set.js');
            return (row, path, value) => set(path, value, row);
          },
        },
        async (library) => sweep(rows(), paths, await library(), paths),
      ),
      targets: [beats('lodash/fp', 5)],
    },
    {
      name: `accessor get without code generation, ${data}`,
      contenders: each(
        {
          callbyname: async () => {
            const { accessor } = await withoutCodegen();
            return (path) => accessor(path).get;
          },
          'property-expr': async () => {
            const { getter } = await load('property-expr');
            return (path) => getter(path, true);
          },
        },
        async (compiler) => sweep(rows(), paths.map(await compiler()), (row, get) => get(row)),
      ),
      targets: [beats('property-expr')],
    },
    {
      name: `get by text without code generation, ${data}`,
      contenders: each({ callbyname: withoutCodegen, lodash: libraries.lodash }, reads(rows, paths)),
      targets: [beats('lodash', 2)],
    },
  ];
}

const ragged = [
  {
    name: 'accessor get, many shapes and half missing',
    contenders: each(
      {
        callbyname: compiled.callbyname,
        'hand-written': () => (path) => ({ get: typed(`(o) => o.${path.replace(/\.|(\[)/g, '?.$1')}`) }),
      },
      async (compiler) => {
        const compile = await compiler();
        return sweep(
          raggedOrders(500),
          orderPaths.map((path) => compile(path).get),
          (row, get) => get(row),
        );
      },
    ),
    targets: [within(1.25, 'hand-written')],
  },
  {
    name: 'get by text, many shapes and half missing',
    contenders: each(
      libraries,
      reads(() => raggedOrders(500), orderPaths),
    ),
    targets: [beatsAll(1)],
  },
];

const distinctPaths = {
  name: '60,000 distinct paths, each read once a pass',
  // Bound by memory, it suffers most from other work on the machine.
  rounds: 5,
  contenders: each(libraries, async (library) => {
    const { get } = await library();
    const users = Object.fromEntries(orders(20_000).map((order) => [`u${order.id}`, order]));
    const paths = Object.keys(users).flatMap((id) =>
      ['status', 'customer.name', 'customer.address.city'].map((rest) => ['users', id, rest].join('.')),
    );
    return sweep([{ users }], paths, (row, path) => get(row, path));
  }),
  targets: [beats('lodash'), beats('dot-prop'), beats('dlv')],
};

export default [
  ...workloads('orders', () => orders(500), orderPaths),
  ...workloads('countries', countries, countryPaths),
  ...ragged,
  distinctPaths,
].map((workload) => ({ unit: 'ns each', rounds: 5, ...workload }));
