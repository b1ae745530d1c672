import { callByName, get, getAll, has, invoke, set, update } from 'callbyname';
import { expect, it } from 'vitest';

const frames = {
  interpreter: [/readPath/, /writePath/],
  generated: [/generatedGet/, /generatedSet/],
  closures: [/closureGet/, /closureSet/],
};

it.each([
  ['Has', (target) => has(target, 'leaf.x')],
  ['Update', (target) => update(target, 'leaf.x', String)],
  ['Invoke', (target) => invoke(target, 'leaf.toString')],
  ['GetAll', (target) => getAll([target], '*.leaf')],
  ['Search', (target) => callByName(target, 'LEAF', 'get')],
])('runs generated%s on the generating engine alone', (name, operation) => {
  let stack = '';
  operation({
    get leaf() {
      stack = new Error().stack!;
      return {};
    },
  });
  expect(stack.includes(`generated${name}`)).toBe(process.env.ENGINE === 'generated');
});

it('runs the first use of a path on the engine under test, and on no other', () => {
  const stacks: string[] = [];
  const spy = {
    get leaf() {
      return stacks.push(new Error().stack!);
    },
    set leaf(_) {
      stacks.push(new Error().stack!);
    },
  };
  get({ spy }, 'spy.leaf');
  set({ spy }, 'spy["leaf"]', 1);
  const seen = Object.entries(frames).map(([engine, [read, write]]) => [
    engine,
    read.test(stacks[0]),
    write.test(stacks[1]),
  ]);
  expect(seen).toEqual(
    Object.keys(frames).map((engine) => [
      engine,
      engine === process.env.ENGINE,
      engine === process.env.ENGINE,
    ]),
  );
});
