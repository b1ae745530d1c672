import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { atMost, each } from '../targets.js';

async function bundleSize(contents) {
  const { build } = await import('esbuild');
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: '.' },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    // A program that uses these has them already.
    external: ['zod', 'react'],
  });
  return { value: gzipSync(outputFiles[0].contents, { level: 9 }).length };
}

const COMMON_IMPORTS = {
  callbyname: ['get', 'accessor'],
  'callbyname/reflect': ['diff', 'clone'],
  'callbyname/schema': ['bind', 'validate'],
  'callbyname/classes': [],
  'callbyname/form': ['createForm', 'bindObject'],
  'callbyname/react': [],
  'callbyname/table': ['toCsv', 'fromCsv'],
  'callbyname/xlsx': ['toXlsx', 'fromXlsx'],
  'callbyname/picker': [],
  'callbyname/xml': ['toXml', 'fromXml'],
  'callbyname/compat': ['get', 'set'],
};

function sizesOf(entry, names) {
  const alone = names.map((name) => [name, `export { ${name} } from '${entry}'`]);
  return {
    name: `size of ${entry}, minified and gzipped`,
    unit: 'bytes',
    contenders: each({ all: `export * from '${entry}'`, ...Object.fromEntries(alone) }, bundleSize),
  };
}

async function heapGrowth() {
  const { get, set } = await import('callbyname');
  const heap = () => (globalThis.gc(), process.memoryUsage().heapUsed);
  const before = heap();
  for (let i = 0; i < 1e6; i++) get(set({}, `users.u${i}.name`, i), `users.u${i}.tags[${i}]`);
  return { value: (heap() - before) / 1e6 };
}

/** Compiles 200 different reads, each assigned to its exact type, and counts the compiler's work. */
function instantiations() {
  const links = ['owner', 'items', 'next', 'byName'];
  const spelling = { owner: 'owner', items: 'items[0]', next: 'next', byName: 'byName.x' };
  const lines = ["import { get } from '../../../dist/index.js';"];
  for (let n = 0; n < 8; n++) {
    const [a, b, c, d] = [1, 2, 3, 5].map((step) => `T${(n + step) % 8}`);
    lines.push(
      `interface T${n} { id${n}: number; label: string; at: Date; owner: ${a}; items: ${b}[]; next?: ${c}; byName: Record<string, ${d}> }`,
      `declare const t${n}: T${n};`,
    );
  }
  const reads = new Set();
  for (let seed = 1; reads.size < 200; ) {
    const random = (bound) => (seed = (seed * 48_271) % 2_147_483_647) % bound;
    const path = `${Array.from({ length: 1 + random(4) }, () => spelling[links[random(4)]]).join('.')}.label`;
    if (path.split(/[.[]/).length <= 5)
      reads.add(`get(t${random(8)}, '${path}') satisfies string | undefined;`);
  }
  const folder = 'node_modules/.cache/callbyname';
  mkdirSync(folder, { recursive: true });
  writeFileSync(`${folder}/reads.mts`, [...lines, ...reads].join('\n'));
  const flags =
    '--ignoreConfig --noEmit --strict --skipLibCheck --module nodenext --singleThreaded --extendedDiagnostics';
  const { status, stdout } = spawnSync('npx', ['tsc', ...flags.split(' '), `${folder}/reads.mts`], {
    encoding: 'utf8',
  });
  if (status !== 0) throw new Error(`A typed read was refused:\n${stdout}`);
  return { value: Number(/Instantiations:\s+(\d+)/.exec(stdout)[1]) };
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
      bundleSize,
    ),
    targets: [atMost(4500)],
  },
  ...Object.entries(COMMON_IMPORTS).map(([entry, names]) => sizesOf(entry, names)),
  {
    name: '200 typed reads over 8 recursive interfaces',
    unit: 'instantiations',
    contenders: { callbyname: instantiations },
    targets: [atMost(50_000)],
  },
].map((workload) => ({ rounds: 1, ...workload }));
