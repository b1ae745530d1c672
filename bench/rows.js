// Short ways to write a workload.
import { sweep } from './paths.js';
import { each } from './targets.js';

/**
 * A workload that calls one function on each item, with each column if there are any. A contender loads its
 * library and gives that function, and ours comes first.
 */
export const calling = ({ items, columns = [undefined], result, functions, ...workload }) => ({
  unit: 'ns each',
  rounds: 2,
  contenders: each(functions, async (load) => ({ ...sweep(items(), columns, await load()), result })),
  ...workload,
});

/** A workload that does one large job on what `input` gives. The function may be asynchronous. */
export const doing = ({ input, result, functions, ...workload }) => ({
  unit: 'ms',
  rounds: 2,
  contenders: each(functions, async (load) => {
    const [job, given] = [await load(), await input()];
    return { run: () => job(given), result };
  }),
  ...workload,
});

/** Loads a module, and makes a contender's function of its exports. Those of CommonJS count too. */
export const using = (name, make) => async () => {
  const module = await import(name);
  return make('default' in module ? { ...module.default, ...module } : module);
};
