import { spawnSync } from 'node:child_process';
import { buildSync } from 'esbuild';
import { describe, expect, it } from 'vitest';

// The frames of code that has not been optimized are the largest, so the copies run in a process that optimizes none.
const [{ text: input }] = buildSync({
  entryPoints: ['test/reflect/copy/deep-copies.js'],
  alias: { 'callbyname/reflect': './src/reflect/index.ts' },
  bundle: true,
  target: 'es2023',
  write: false,
}).outputFiles;

function outcomesAt(depth) {
  const flags = ['--no-opt', '--no-sparkplug', '-', `${depth}`];
  const { stdout, stderr } = spawnSync(process.execPath, flags, { input, encoding: 'utf8' });
  expect(stderr).toBe('');
  return Object.entries(JSON.parse(stdout));
}

describe('from a caller 500 frames deep', () => {
  it.each(outcomesAt(1000))('%s copies 1,000 levels', (_, outcome) => {
    expect(outcome).toBe(1000);
  });

  // To `mapLeaves` an error is one leaf, and the state of a leaf is copied however long it is.
  // `copyProperties` counts the levels of each member that it copies, wherever in the target that is put.
  it.each(outcomesAt(1001).filter(([name]) => !/^copyProperties|^mapLeaves of errors/.test(name)))(
    '%s goes no further',
    (_, outcome) => {
      expect(outcome).toBe('limit');
    },
  );

  it.each(outcomesAt(1600).filter(([name]) => name.startsWith('copyProperties')))(
    '%s has a limit too',
    (_, outcome) => {
      expect(outcome).toBe('limit');
    },
  );
});
