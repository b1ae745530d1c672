import { get, set } from 'callbyname';
import { expect, it } from 'vitest';

const frames = {
  interpreter: [/readPath/, /writePath/],
  generated: [/generatedGet/, /generatedSet/],
  closures: [/closureGet/, /closureSet/],
};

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
