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

/** lodash's types, in a project that has not asked for them. */
const COMPAT_USE = `
  import _, { get as getLoosely, has, pick } from 'callbyname/compat';
  import * as all from 'callbyname/compat';
  const order = { id: 1, lines: [{ sku: 'A' }] };
  export const skus: string[] = [getLoosely(order, 'lines[0].sku'), _.get(order, 'lines[0].sku'), all.get(order, 'lines[0].sku')];
  export const picked = pick(order, 'id');
  export const idOf = (value: object) => (has(value, 'id') ? value.id : undefined);
  // @ts-expect-error
  picked.lines;
  // @ts-expect-error
  _.get(order, 'id').length;
  // @ts-expect-error
  all.get(order, 'id').length;`;

/** A library that exports what it made must be able to write the types down. */
const INFERRED_EXPORTS = `
  import { accessor, pick } from 'callbyname';
  import { createForm } from 'callbyname/form';
  import { diff } from 'callbyname/reflect';
  import { z } from 'zod';
  export const form = createForm(z.object({ n: z.int() }));
  export const total = accessor('total');
  export const picked = pick({ a: { b: 1, c: 2 } }, ['a.b']);
  export const changes = diff({ a: 1 }, { a: 2 });`;

const COMPAT_BY_REQUIRE = `
  import required = require('callbyname/compat');
  // @ts-expect-error
  required.get(order, 'id').length;`;

const PICKER_IN_TSX = `
  import type { ColumnPicker, PickedColumn } from 'callbyname/picker';
  import { useRef, useState } from 'react';
  export function Dialog() {
    const picker = useRef<ColumnPicker>(null);
    const [value, setValue] = useState<PickedColumn[]>([]);
    return (
      <>
        <column-picker ref={picker} key="a" id="a" rows={[{ net: 1 }]} value={value} options={{ lists: 'rows' }}
          fields={['net', { path: 'tax', value: (row) => row.net / 5 }]} words={{ list: 'Liste' }}
          onInput={(event) => setValue(event.target.value)} onChange={(event) => setValue(event.currentTarget.value)} />
        {/* @ts-expect-error */}
        <column-picker value="net" />
        {/* @ts-expect-error */}
        <column-picker onInput={(event) => event.target.value.trim()} />
      </>
    );
  }`;

/** A program may have declared the tag for itself. */
const OWN_TAG = `
  import type { ColumnPicker } from 'callbyname/picker';
  import type { DetailedHTMLProps, HTMLAttributes } from 'react';
  declare module 'react' {
    namespace JSX {
      interface IntrinsicElements {
        'column-picker': DetailedHTMLProps<HTMLAttributes<ColumnPicker>, ColumnPicker> & { rows?: unknown; value?: unknown };
      }
    }
  }
  export const picker = <column-picker rows={1} />;`;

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
    const source = exporting(ENTRIES) + TYPED_USE + COMPAT_USE;
    compile(project, { 'esm.mts': source, 'cjs.cts': source + COMPAT_BY_REQUIRE }, { module: 'node16' });
    compile(project, { 'main.ts': source }, { module: 'esnext', moduleResolution: 'bundler' });
    // TypeScript 7 has no node10.
    const node10 = { module: 'commonjs', moduleResolution: 'node10', esModuleInterop: true };
    compile(project, { 'main.ts': source }, node10, ['typescript-5']);
  },

  'types: in the declarations of a library'(project) {
    project.install('zod');
    const options = { module: 'node16', declaration: true, noEmit: false, outDir: 'out' };
    compile(project, { 'esm.mts': INFERRED_EXPORTS, 'cjs.cts': INFERRED_EXPORTS }, options);
  },

  'types: the picker in TSX, and without React'(project) {
    project.install('zod');
    compile(project, { 'plain.mts': exporting(['callbyname/picker']) }, { module: 'nodenext' });
    for (const types of ['@types/react', 'react-18-types']) {
      const folder = resolve('node_modules', types);
      const paths = { react: [`${folder}/index.d.ts`], 'react/*': [`${folder}/*.d.ts`] };
      const options = { module: 'esnext', moduleResolution: 'bundler', jsx: 'react-jsx', paths };
      compile(project, { 'dialog.tsx': PICKER_IN_TSX }, options);
      compile(project, { 'own.tsx': OWN_TAG }, { ...options, skipLibCheck: true });
    }
  },

  "types: on a server, without the DOM's"(project) {
    project.install('zod', '@types/node');
    const entries = ENTRIES.filter((entry) => !/react|picker/.test(entry));
    const options = { module: 'nodenext', lib: ['es2022'] };
    compile(project, { 'server.mts': exporting(entries) + TYPED_USE }, { ...options, types: ['node'] });
    compile(project, { 'core.mts': exporting(['callbyname', 'callbyname/reflect']) }, options);
  },
};
