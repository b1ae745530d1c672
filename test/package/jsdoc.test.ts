import { readFileSync } from 'node:fs';
import ts from 'typescript-5';
import { expect, test } from 'vitest';

const files = Object.keys(JSON.parse(readFileSync('package.json', 'utf8')).exports)
  .filter((entry) => entry !== './package.json')
  .map((entry) => `src${entry.slice(1)}/index.ts`);
const program = ts.createProgram(files, { module: ts.ModuleKind.NodeNext, types: [] });
const checker = program.getTypeChecker();

test.each(files)('each export of %s has a JSDoc with an example', (file) => {
  const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)));
  const hasExample = (name) =>
    checker
      .getAliasedSymbol(name)
      .getJsDocTags()
      .some((tag) => tag.name === 'example');
  expect(exported.length).toBeGreaterThan(0);
  expect(exported.filter((name) => !hasExample(name)).map(({ name }) => name)).toEqual([]);
});
