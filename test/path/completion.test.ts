import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import ts from 'typescript-5';
import { expect, it } from 'vitest';

const file = resolve('test/completion-probe.ts');
let source = '';
const service = ts.createLanguageService({
  ...ts.sys,
  useCaseSensitiveFileNames: () => true,
  getCompilationSettings: () => ({
    strict: true,
    module: ts.ModuleKind.NodeNext,
    target: ts.ScriptTarget.ES2023,
    types: [],
  }),
  getScriptFileNames: () => [file],
  getScriptVersion: (name) => (name === file ? source : ''),
  getScriptSnapshot: (name) =>
    ts.ScriptSnapshot.fromString(name === file ? source : readFileSync(name, 'utf8')),
  getDefaultLibFileName: ts.getDefaultLibFilePath,
});

it.each([
  ['', ['', 'customer', 'lines']],
  ['cus', ['customer', 'lines']],
  ['customer.', ['customer.name', 'customer.tier']],
  ['lines[0].s', ['lines[0].sku']],
])('the editor completes %j', (typed, offered) => {
  const before = `import { get } from '../src/index.js';
    declare const order: { customer: { name: string; tier: number }; lines: { sku: string }[] };
    get(order, '${typed}`;
  source = `${before}');`;
  const names = service.getCompletionsAtPosition(file, before.length, {})?.entries.map(({ name }) => name);
  expect(names?.toSorted()).toEqual(offered);
});
