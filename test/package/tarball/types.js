import { resolve } from 'node:path';
import { samples } from '../../support/samples.js';
import { ENTRIES } from './uses.js';

const BOTH_COMPILERS = ['typescript-5', 'typescript'];

const exporting = (entries) => entries.map((entry, at) => `export * as e${at} from '${entry}';`).join('\n');

/** An entry point without types would be `any`, and then the expected errors would not come. */
const TYPED_USE = `
  import { get } from 'callbyname';
  import { createForm } from 'callbyname/form';
  import { z } from 'zod';
  const form = createForm(z.object({ n: z.int() }));
  export const n: number | undefined = form.get('n');
  // @ts-expect-error
  form.get('m');
  // @ts-expect-error
  get({ a: 1 }, 'b');`;

function compile(project, sources, options, compilers = BOTH_COMPILERS) {
  for (const [file, source] of Object.entries(sources)) project.write(file, source);
  const compilerOptions = { strict: true, noEmit: true, target: 'es2022', types: [], ...options };
  project.write('tsconfig.json', JSON.stringify({ compilerOptions, files: Object.keys(sources) }));
  for (const compiler of compilers)
    project.run(process.execPath, [resolve(`node_modules/${compiler}/bin/tsc`)]);
}

export default {
  "types: the manual's samples"(project) {
    project.install('zod', 'react', '@types/react', 'express', '@types/express');
    const typed = samples.filter(({ language }) => language === 'ts');
    // Express brings in Node's types, which the other samples must do without.
    for (const usesExpress of [false, true]) {
      const group = typed.filter(({ code }) => code.includes("from 'express'") === usesExpress);
      const sources = group.map(({ name, code }) => [`${name.replace(/\W+/g, '-')}.mts`, code]);
      compile(project, Object.fromEntries(sources), { module: 'nodenext' });
    }
  },

  'types: under each way to resolve modules'(project) {
    project.install('zod', 'react', '@types/react');
    const source = exporting(ENTRIES) + TYPED_USE;
    compile(project, { 'esm.mts': source, 'cjs.cts': source }, { module: 'node16' });
    compile(project, { 'main.ts': source }, { module: 'esnext', moduleResolution: 'bundler' });
    // TypeScript 7 has no node10.
    const node10 = { module: 'commonjs', moduleResolution: 'node10', esModuleInterop: true };
    compile(project, { 'main.ts': source }, node10, ['typescript-5']);
  },

  "types: on a server, without the DOM's"(project) {
    project.install('zod', '@types/node');
    const entries = ENTRIES.filter((entry) => !/react|picker/.test(entry));
    const options = { module: 'nodenext', lib: ['es2022'] };
    compile(project, { 'server.mts': exporting(entries) + TYPED_USE }, { ...options, types: ['node'] });
    compile(project, { 'core.mts': exporting(['callbyname', 'callbyname/reflect']) }, options);
  },
};
