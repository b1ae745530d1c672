import { readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { ENTRY_FILES } from '../../scripts/entry-files.js';
import { builtPackage } from '../support/built.js';

const dist = join(await builtPackage(), 'dist');
const BUNDLE = { bundle: true, format: 'esm', metafile: true, write: false, packages: 'external' };

/** The files and packages that Node reads for a module. */
async function loadedBy(file) {
  const { metafile } = await build({ ...BUNDLE, entryPoints: [file] });
  const imports = Object.values(metafile.inputs).flatMap((input) => input.imports);
  const packages = imports.filter(({ external }) => external).map(({ path }) => path);
  return { files: Object.keys(metafile.inputs), packages: new Set(packages) };
}

async function bundleOf(contents, options) {
  const stdin = { contents, resolveDir: dist };
  const { outputFiles } = await build({
    ...BUNDLE,
    stdin,
    minifySyntax: true,
    minifyWhitespace: true,
    ...options,
  });
  return outputFiles[0].text;
}

test('the core is one chunk', async () => {
  expect((await loadedBy(join(dist, 'index.js'))).files).toHaveLength(2);
});

test.each(ENTRY_FILES)('%s loads the packages that its source does', async (entry) => {
  const { packages } = await loadedBy(join(dist, `${entry}.js`));
  expect(packages).toEqual((await loadedBy(`src/${entry}.ts`)).packages);
});

// Where two modules of a chunk use one name, the bundler adds `$1` to one of them. Rename the inner one.
test.each(ENTRY_FILES)('the exports of %s keep their names', (entry) => {
  const exported = Object.values(createRequire(import.meta.url)(join(dist, `${entry}.js`)));
  expect(exported).not.toEqual([]);
  expect(exported.map(({ name }) => name).filter((name) => /\$\d+$/.test(name))).toEqual([]);
});

// As a bundler sees a chunk from which a program needs one thing: what is left would come along with it.
test('no chunk does work at import, but for defining Symbol.metadata', async () => {
  const alone = {
    name: 'alone',
    setup: ({ onResolve }) =>
      onResolve({ filter: /./ }, ({ path, importer }) =>
        importer === '<stdin>' ? { path, sideEffects: true } : { external: true, sideEffects: false },
      ),
  };
  const chunks = readdirSync(join(dist, 'chunks')).map((file) => `chunks/${file}`);
  const left = {};
  for (const file of [...chunks, ...ENTRY_FILES.map((entry) => `${entry}.js`)]) {
    const code = await bundleOf(`import ${JSON.stringify(join(dist, file))};`, { plugins: [alone] });
    if (code !== '') left[file] = code;
  }
  expect(left).toEqual({ 'classes/index.js': expect.stringMatching(/^var METADATA=Symbol\.metadata\?\?/) });
});

test.each([
  ['toCsv', 'table', '"zod', 'fromCsv'],
  ['bindObject', 'form', '"zod', 'createForm'],
  ['validate', 'schema', '"zod"', 'fromJsonSchema'],
  ['toXlsx', 'xlsx', '"numfmt"', 'fromXlsx'],
  ['toXlsx', 'xlsx', '"saxes"', 'fromXlsx'],
  ['get', 'compat', '"lodash/omit.js"', 'omit'],
])('a bundle of %s from %s does not import %s', async (name, entry, source, user) => {
  expect(await bundleOf(`export { ${name} } from './${entry}/index.js';`)).not.toContain(`from${source}`);
  expect(await bundleOf(`export { ${user} } from './${entry}/index.js';`)).toContain(`from${source}`);
});
