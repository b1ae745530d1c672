import { build } from 'esbuild';
import { expect, test } from 'vitest';

async function filesBundledFor(name) {
  const { metafile } = await build({
    stdin: { contents: `export { ${name} } from './src/form/index.ts';`, resolveDir: '.' },
    bundle: true,
    format: 'esm',
    metafile: true,
    write: false,
  });
  return Object.keys(Object.values(metafile.outputs)[0].inputs);
}

const isOfSchemas = (file) => /node_modules\/zod\/|src\/schema\//.test(file);

test('bindObject alone brings no zod into a bundle, as createForm does', async () => {
  const files = await filesBundledFor('bindObject');
  expect(files).toContain('src/form/object/bind-object.ts');
  expect(files.filter(isOfSchemas)).toEqual([]);
  expect(await filesBundledFor('createForm')).toContainEqual(expect.stringContaining('node_modules/zod/'));
});
