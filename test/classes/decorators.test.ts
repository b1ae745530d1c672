import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { declaredFields, field, schemaOf } from 'callbyname/classes';
import { buildSync } from 'esbuild';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { z } from 'zod';

const SOURCE = resolve('test/classes/decorated/shop.ts');
mkdirSync('.scratch', { recursive: true });
const scratch = mkdtempSync(resolve('.scratch/decorators-'));
afterAll(() => rmSync(scratch, { recursive: true }));

const byTsc = (compiler) => (outDir, options) => {
  const compilerOptions = {
    ...options,
    outDir,
    rootDir: resolve(SOURCE, '..'),
    module: 'esnext',
    noCheck: true,
    noResolve: true,
    types: [],
  };
  writeFileSync(`${outDir}/tsconfig.json`, JSON.stringify({ compilerOptions, files: [SOURCE] }));
  execFileSync(process.execPath, [`node_modules/${compiler}/bin/tsc`, '-p', outDir]);
};

const COMPILERS = {
  'TypeScript 5': byTsc('typescript-5'),
  'TypeScript 7': byTsc('typescript'),
  esbuild: (outdir, compilerOptions) =>
    buildSync({
      entryPoints: [SOURCE],
      outdir,
      target: compilerOptions.target,
      tsconfigRaw: { compilerOptions },
    }),
};

const MODES = {
  standard: { target: 'es2022' },
  legacy: { target: 'es2022', experimentalDecorators: true },
  'legacy, with assigned fields': {
    target: 'es2021',
    experimentalDecorators: true,
    useDefineForClassFields: false,
  },
};

const builds = Object.keys(COMPILERS).flatMap((name) => Object.keys(MODES).map((mode) => [name, mode]));
const pathsOf = (type) => declaredFields(type).map(({ path }) => path);

describe.each(builds)('by %s, %s', (compiler, mode) => {
  let shop;
  beforeAll(async () => {
    const folder = mkdtempSync(`${scratch}/out-`);
    COMPILERS[compiler](folder, MODES[mode]);
    shop = await import(`${folder}/shop.js`);
  });

  test('fields, accessors and pairs are filled, and a lone getter is not', () => {
    const line = schemaOf(shop.Line).parse({ sku: 'tea', note: '', quantity: 3, price: 2, total: 99 });
    expect(line).toBeInstanceOf(shop.Line);
    expect([line.id, line.sku, line.quantity, line.price, line.total]).toEqual([0, 'tea', 3, 2, 6]);
  });

  test('a subclass inherits and overrides, and leaves its parent alone', () => {
    expect(pathsOf(shop.Entity)).toEqual(['id', 'note']);
    expect(pathsOf(shop.Line).toSorted()).toEqual(['id', 'note', 'price', 'quantity', 'sku', 'total']);
    expect(pathsOf(shop.FreeLine)).toEqual(pathsOf(shop.Line));
    const data = { sku: 'tea', price: 1, note: 'long' };
    expect(schemaOf(shop.Entity).parse(data).note).toBe('long');
    expect(schemaOf(shop.FreeLine).safeParse(data).error.issues).toMatchObject([{ path: ['note'] }]);
  });

  test('fields are listed in the order of the source', () => {
    expect(pathsOf(shop.Line)).toEqual(['id', 'note', 'sku', 'quantity', 'price', 'total']);
  });

  test('classes refer to themselves and to each other', () => {
    const mentor = { name: 'Bo', leads: { name: 'Core', people: [{ name: 'Cy' }] } };
    const person = schemaOf(shop.Person).parse({ name: 'Ada', mentor });
    expect(person.mentor.leads).toBeInstanceOf(shop.Team);
    expect(person.mentor.leads.people[0]).toBeInstanceOf(shop.Person);
    expect(pathsOf(shop.Team)).toContain('people[*].mentor.name');
  });
});

test.each(['standard', 'legacy'])('a schema that does not fit is a readable compile error, %s', (mode) => {
  const file = `${scratch}/${mode}.ts`;
  writeFileSync(
    file,
    `import { field } from '../../src/classes/index.js';
    import { z } from 'zod';
    export class Thing {
      @field(z.string()) count = 0;
      @field(z.int().optional()) size = 0;
      @field(z.string().nullable()) set name(value: string) {}
    }`,
  );
  const flags = `--ignoreConfig --noEmit --strict --skipLibCheck --module nodenext --experimentalDecorators ${mode === 'legacy'}`;
  const args = ['node_modules/typescript/bin/tsc', ...flags.split(' '), file];
  const { stdout } = spawnSync(process.execPath, args, { encoding: 'utf8' });
  expect(stdout.match(/(?<=\.ts\()\d+/g)).toEqual(['4', '6']);
  expect(stdout).toContain('the schema does not fit the type of the member');
});

test.each([
  [{ kind: 'method' }, 'it takes a field'],
  [{ static: true }, 'it takes a field'],
  [{ private: true, name: '#a' }, 'it is private'],
  [{ name: Symbol('a') }, 'no path can name it'],
  [{ metadata: undefined }, 'TypeScript 5.2'],
])('a standard decorator refuses %o', (context, message) => {
  const member = { kind: 'field', name: 'a', static: false, private: false, metadata: {}, ...context };
  expect(() => field(z.string())(undefined, member)).toThrow(message);
});

test('a legacy decorator refuses a method, a static member and a second declaration', () => {
  class Thing {}
  expect(() => field(z.string())(Thing.prototype, 'a', { value() {} })).toThrow('it takes a field');
  expect(() => field(z.string())(Thing, 'a')).toThrow('it takes a field');
  field(z.string())(Thing.prototype, 'a');
  expect(() => field(z.string())(Thing.prototype, 'a')).toThrow('"a" has @field twice');
});
