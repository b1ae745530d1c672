// The table of sizes. The benchmark measures it, and `npm test` holds each size to its budget.
import { gzipSync } from 'node:zlib';

/** The most bytes that a bundle may have, by entry point and by what is imported from it. */
export const BUDGETS = {
  callbyname: { all: 39_100, 'get, set': 4_500, get: 2_900, accessor: 16_900 },
  'callbyname/reflect': { all: 43_400, diff: 16_600, clone: 22_600 },
  'callbyname/schema': { all: 55_100, bind: 28_000, validate: 10_100 },
  'callbyname/classes': { all: 10_500 },
  'callbyname/form': { all: 71_600, createForm: 44_000, bindObject: 22_700 },
  'callbyname/react': { all: 61_000, 'useForm, useField': 50_900 },
  'callbyname/table': { all: 71_600, toCsv: 24_100, fromCsv: 46_000 },
  'callbyname/xlsx': { all: 125_200, toXlsx: 34_500, fromXlsx: 95_700 },
  'callbyname/picker': { all: 34_000 },
  'callbyname/xml': { all: 68_500, toXml: 52_400, fromXml: 55_100 },
  'callbyname/compat': { all: 13_400, get: 4_800, set: 5_500 },
  'callbyname/locales': { all: 8_500, de: 3_500 },
};

/** What some bundles should come down to. The benchmark reports each as missed until then. */
export const TARGETS = { 'useForm, useField': 44_000 };

/** A program that imports these names, or `all`. */
export function importing(names, entry) {
  return names === 'all' ? `export * from '${entry}'` : `export { ${names} } from '${entry}'`;
}

/** The bytes of a program in `folder`, bundled, minified and gzipped. */
export async function bundleSize(contents, folder = '.') {
  const { build } = await import('esbuild');
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: folder },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    // A program that uses these has them already.
    external: ['zod', 'react'],
  });
  return gzipSync(outputFiles[0].contents, { level: 9 }).length;
}
