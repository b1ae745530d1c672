import { readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect, test, vi } from 'vitest';
import { UNTIMED } from '../../bench/untimed.js';

// A workload lists in `times` the exports that it stands for, as 'get' or 'reflect/clone'. Nothing is timed here:
// its first contender is set up, and then what would be timed must call that export.

let awaited;
class Called extends Error {}

/** Ends the run at the first call, since some workloads take seconds. */
const watched = (name, value) =>
  new Proxy(value, {
    apply(target, self, args) {
      if (name === awaited) throw new Called();
      return Reflect.apply(target, self, args);
    },
  });

const exported = [];
const entries = Object.keys(JSON.parse(readFileSync('package.json', 'utf8')).exports);
for (const entry of entries.filter((name) => !name.endsWith('.json'))) {
  const file = resolve('src', entry, 'index.ts');
  const module = { ...(await import(file)) };
  for (const key of Object.keys(module)) {
    const name = `${entry}/${key}`.slice('./'.length);
    exported.push(name);
    module[key] = watched(name, module[key]);
  }
  // A mock throws for a name that it lacks, where a module gives `undefined`.
  vi.doMock(file, () => new Proxy(module, { has: () => true }));
}

const claims = [];
for (const suite of readdirSync('bench/suites')) {
  const { default: workloads } = await import(resolve('bench/suites', suite));
  for (const workload of workloads)
    for (const name of workload.times ?? []) claims.push([name, workload.name, workload]);
}
const timed = new Set(claims.map(([name]) => name));

test('each export has a row in the benchmark, or a reason in bench/untimed.js', () => {
  expect(exported.filter((name) => !timed.has(name) && !UNTIMED[name])).toEqual([]);
});

test('no reason is given for what has a row, or is no export', () => {
  expect(Object.keys(UNTIMED).filter((name) => timed.has(name) || !exported.includes(name))).toEqual([]);
});

test.each(claims)('%s is timed by "%s", beside something else', async (name, _, { contenders }) => {
  const [ours, ...others] = Object.values(contenders);
  expect(others).not.toEqual([]);
  awaited = undefined;
  const { run } = await ours();
  awaited = name;
  await expect(async () => run()).rejects.toBeInstanceOf(Called);
});
