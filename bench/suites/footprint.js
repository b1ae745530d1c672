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
  'callbyname/locales': ['de'],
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
].map((workload) => ({ rounds: 1, ...workload }));
