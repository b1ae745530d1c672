import { build } from 'esbuild';
import { expect, test } from 'vitest';

/** The files that add anything to a bundle of one name. */
async function filesBundledFor(entry, name) {
  const { metafile } = await build({
    stdin: { contents: `export { ${name} } from './src/${entry}/index.ts';`, resolveDir: '.' },
    bundle: true,
    format: 'esm',
    metafile: true,
    write: false,
  });
  const { inputs } = Object.values(metafile.outputs)[0];
  return Object.keys(inputs).filter((file) => inputs[file].bytesInOutput > 0);
}

// The last column needs the same files, which shows that the pattern can match.
test.each([
  ['bindObject', 'form', /node_modules\/zod\/|src\/schema\/(?!member\/|wording)/, ['form', 'createForm']],
  ['createForm', 'form', /focus-issue/, ['form', 'focusFirstIssue']],
  ['useField', 'react', /focus-issue/, ['form', 'focusFirstIssue']],
  ['useField', 'react', /form\/(nodes|render)|react\/(fields|draw-node|plain)/, ['react', 'Fields']],
  ['Fields', 'react', /render\/(renderer|styles)|controls\/binding/, ['form', 'renderForm']],
  ['useForm', 'react', /src\/(patterns|plans|filter)\/|parse-filter|compare\/keying/, ['reflect', 'diff']],
  ['useForm', 'react', /accessor\/engine/, ['schema', 'bind']],
  ['useForm', 'react', /text\/time-zone/, ['table', 'toCsv']],
  ['useField', 'react', /watched-group/, ['form', 'bindForm']],
  ['diff', 'reflect', /plans\/plan\.ts/, ['reflect', 'clone']],
  ['focusFirstIssue', 'form', /node_modules|form\/(state|controls)/, ['form', 'bindForm']],
  ['setText', 'schema', /node_modules\/zod\/|src\/schema\/(bind|model)\//, ['schema', 'convertAt']],
  ['bind', 'schema', /src\/schema\/json-schema|zod\/v4\/classic/, ['schema', 'fromJsonSchema']],
  ['createForm', 'form', /src\/schema\/definitions|zod\/v4\/classic/, ['schema', 'fromFields']],
  ['diff', 'reflect', /accessor\/setter|copying\/state-copier|resolver\/write/, ['.', 'accessor']],
  ['compareBy', '.', /accessor\/setter|copying\/state-copier/, ['.', 'accessor']],
  ['bind', 'schema', /node_modules\/lodash|text\/currency/, ['table', 'fromCsv']],
  ['fromCsv', 'table', /node_modules\/lodash|kinds\/kind-of/, ['table', 'toCsv']],
  ['get', 'compat', /lodash\/(omit|set|_baseClone)\.js|compat\/writer|src\/resolver/, ['compat', 'default']],
  ['de', 'locales', /locales\/(es|fr|zh)/, ['locales', 'fr']],
  ['zh', 'locales', /node_modules|src\/(schema|form|picker)\//, ['schema', 'bind']],
  ['toCsv', 'table', /node_modules\/zod/, ['table', 'fromCsv']],
  ['toXlsx', 'xlsx', /node_modules\/(zod|numfmt|saxes)/, ['xlsx', 'fromXlsx']],
])('%s from %s leaves out %s', async (name, entry, unneeded, [otherEntry, otherName]) => {
  const isUnneeded = (file) => unneeded.test(file);
  expect((await filesBundledFor(entry, name)).filter(isUnneeded)).toEqual([]);
  expect((await filesBundledFor(otherEntry, otherName)).some(isUnneeded)).toBe(true);
});
