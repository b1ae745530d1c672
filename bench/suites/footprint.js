import { BUDGETS, bundleSize, importing, TARGETS } from '../sizes.js';
import { atMost, each } from '../targets.js';

const sizeOf = async (program) => ({ value: await bundleSize(program) });

function sizesOf(entry, budgets) {
  const programs = Object.keys(budgets).map((names) => [names, importing(names, entry)]);
  return {
    name: `size of ${entry}, minified and gzipped`,
    unit: 'bytes',
    contenders: each(Object.fromEntries(programs), sizeOf),
    targets: Object.entries(budgets).map(([names, budget]) => {
      const most = TARGETS[names] ?? budget;
      return { label: `${names} at most ${most}`, isMet: (_, sizes) => sizes[names] <= most };
    }),
  };
}

async function heapGrowth() {
  const { get, set } = await import('callbyname');
  const heap = () => (globalThis.gc(), process.memoryUsage().heapUsed);
  const before = heap();
  for (let i = 0; i < 1e6; i++) get(set({}, `users.u${i}.name`, i), `users.u${i}.tags[${i}]`);
  return { value: (heap() - before) / 1e6 };
}

export default [
  {
    name: 'heap growth after a million distinct paths',
    unit: 'MB',
    contenders: { callbyname: heapGrowth },
    targets: [atMost(10)],
  },
  {
    name: 'get and set, minified and gzipped',
    unit: 'bytes',
    contenders: each(
      {
        callbyname: "export { get, set } from 'callbyname'",
        lodash: "export { default as get } from 'lodash/get'; export { default as set } from 'lodash/set'",
        'dot-prop': "export { getProperty, setProperty } from 'dot-prop'",
        'object-path': "export { get, set } from 'object-path'",
      },
      sizeOf,
    ),
    targets: [atMost(BUDGETS.callbyname['get, set'])],
  },
  ...Object.entries(BUDGETS).map(([entry, budgets]) => sizesOf(entry, budgets)),
].map((workload) => ({ rounds: 1, ...workload }));
