import { countries } from '../data.js';
import { beats, each, within } from '../targets.js';

const ours = () => import('callbyname/reflect');
const flatteners = { callbyname: ours, flat: () => import('flat') };
const keyed = (count) =>
  Array.from({ length: count }, (_, id) => ({ id, name: `Item ${id}`, price: id % 97 }));
const copies = (count) => Array.from({ length: count }, countries);

/** Stacks of ten objects, each of which holds the next one twice. */
function layers(count, score) {
  const stack = (height) => {
    const next = height > 1 ? stack(height - 1) : null;
    return { score, left: next, right: next };
  };
  return Object.fromEntries(Array.from({ length: count / 10 }, (_, at) => [`stack${at}`, stack(10)]));
}

function edited(rows) {
  for (const row of rows.flat().filter((_, at) => at % 5 === 0)) {
    row.area += 1;
    row.name.common += '!';
    delete row.idd.root;
  }
  return rows;
}

/** The same job at two sizes, timed per unit of data. */
const scaling = (name, unit, small, prepare) => ({
  name: `${name}, at ten times the size`,
  unit,
  rounds: 3,
  contenders: each({ large: small * 10, small }, async (count) => ({
    run: prepare(await ours(), count),
    count,
    result: () => null,
  })),
  targets: [within(2, 'small')],
});

export default [
  {
    name: 'flatten',
    times: ['reflect/flatten'],
    contenders: each(flatteners, async (library) => {
      const [{ flatten }, rows] = [await library(), countries()];
      return { run: () => flatten(rows), result: Object.values };
    }),
    targets: [beats('flat')],
  },
  {
    name: 'unflatten',
    times: ['reflect/unflatten'],
    contenders: each(flatteners, async (library) => {
      const { flatten, unflatten } = await library();
      const flat = flatten({ rows: countries() });
      return { run: () => unflatten(flat) };
    }),
    targets: [beats('flat')],
  },
  {
    name: 'diff',
    times: ['reflect/diff'],
    contenders: each(
      {
        callbyname: async () => (await ours()).diff,
        microdiff: async () => (await import('microdiff')).default,
      },
      async (library) => {
        const [diff, a, b] = [await library(), countries(), edited(countries())];
        return {
          run: () => diff(a, b),
          result: (changes) => changes.map((change) => change.before ?? change.oldValue),
        };
      },
    ),
    targets: [beats('microdiff')],
  },
  {
    name: 'clone',
    times: ['reflect/clone'],
    contenders: each(
      {
        callbyname: async () => (await ours()).clone,
        'fast-copy': async () => (await import('fast-copy')).copy,
        lodash: async () => (await import('lodash')).default.cloneDeep,
      },
      async (library) => {
        const [clone, rows] = [await library(), countries()];
        return { run: () => clone(rows) };
      },
    ),
    targets: [beats('fast-copy', 1.2), beats('lodash')],
  },
  scaling('flatten', 'ms per 250 countries', 1, ({ flatten }, count) => flatten.bind(null, copies(count))),
  scaling('unflatten', 'ms per 250 countries', 1, ({ flatten, unflatten }, count) =>
    unflatten.bind(null, flatten(copies(count))),
  ),
  scaling('clone', 'ms per 250 countries', 1, ({ clone }, count) => clone.bind(null, copies(count))),
  scaling('diff', 'ms per 250 countries', 1, ({ diff }, count) =>
    diff.bind(null, copies(count), edited(copies(count))),
  ),
  ...['diff', 'patch'].map((job) =>
    scaling(`keyed ${job} of 10,000 shuffled items`, 'ns per item', 10_000, ({ diff, patch }, count) => {
      const a = keyed(count);
      const b = keyed(count).map((_, at, all) => all[(at * 7919) % count]);
      const compare = () => diff(a, b, { keyBy: 'id' });
      return job === 'diff' ? compare : patch.bind(null, a, compare());
    }),
  ),
  scaling('patch of 2,000 items of a Set', 'ns per item', 2000, ({ diff, patch }, count) => {
    const [a, b] = [1, 2].map((stock) => new Set(keyed(count).map((item) => ({ ...item, stock }))));
    return patch.bind(null, a, diff(a, b));
  }),
  scaling('deep copyProperties of 200 shared objects', 'ns per object', 200, ({ copyProperties }, count) => {
    const [source, target] = [layers(count, 1), layers(count, 2)];
    return () => copyProperties(source, target, { deep: true });
  }),
].map((workload) => ({ unit: 'ms', ...workload }));
