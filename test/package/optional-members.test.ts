import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { relative } from 'node:path';
import ts from 'typescript-5';
import { expect, onTestFinished, test } from 'vitest';
import { publicApi } from '../support/public-api.js';

/** What one function gives and another takes. It is no option, and a program that reads it may count on its exact type. */
const RESULTS = ['Change'];

/**
 * The optional members that refuse `undefined` under `exactOptionalPropertyTypes`. It looks at each type named `…Options`, at `Column`,
 * and at each parameter of a function or of a method, since options need not have a name.
 */
function strictMembers({ checker, exported }) {
  const found = new Set();
  const seen = new Set();
  const isOurs = (node) => node && !node.getSourceFile().fileName.includes('node_modules');
  const ownMembers = (type) => type.getProperties().filter((member) => isOurs(member.valueDeclaration));

  function checkMember({ valueDeclaration: node, name }) {
    // A member of type `never` is there to keep other types out.
    if (!node.questionToken || !node.type || node.type.kind === ts.SyntaxKind.NeverKeyword) return;
    if (checker.isTypeAssignableTo(checker.getUndefinedType(), checker.getTypeFromTypeNode(node.type)))
      return;
    const file = node.getSourceFile();
    const { line } = file.getLineAndCharacterOfPosition(node.getStart());
    found.add(`${relative('.', file.fileName)}:${line + 1} ${name}`);
  }

  function checkType(type) {
    if (!type || seen.has(type) || RESULTS.includes(type.symbol?.name)) return;
    seen.add(type);
    if (type.isUnionOrIntersection()) type.types.forEach(checkType);
    else if (type.isTypeParameter()) checkType(type.getConstraint());
    else if (checker.isArrayType(type)) checker.getTypeArguments(type).forEach(checkType);
    else ownMembers(type).forEach(checkMember);
  }

  function checkParameters(type) {
    const signatures = checker.getNonNullableType(type).getCallSignatures();
    for (const { parameters } of signatures)
      for (const parameter of parameters) checkType(checker.getTypeOfSymbol(parameter));
  }

  for (const { name, symbol } of exported) {
    const declared = checker.getDeclaredTypeOfSymbol(symbol);
    if (symbol.flags & ts.SymbolFlags.Value) checkParameters(checker.getTypeOfSymbol(symbol));
    else if (name.endsWith('Options') || name === 'Column') checkType(declared);
    else for (const member of ownMembers(declared)) checkParameters(checker.getTypeOfSymbol(member));
  }
  return [...found];
}

test('each member of an options type takes undefined', () => {
  expect(strictMembers(publicApi())).toEqual([]);
});

test('a member that refuses it would be noticed', () => {
  mkdirSync('.scratch', { recursive: true });
  const folder = mkdtempSync('.scratch/options-');
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(
    `${folder}/index.ts`,
    `interface Base { inherited?: number }
    export interface SomeOptions extends Base { own?: () => undefined; sound?: string | undefined; any?: unknown }
    export function run(options?: { inline?: boolean }, more?: readonly { listed?: 1 }[]) {}
    export interface Thing { data?: string; load(options: { ofMethod?: boolean }): void }`,
  );
  const names = strictMembers(publicApi([`${folder}/index.ts`])).map((place) => place.split(' ')[1]);
  expect(new Set(names)).toEqual(new Set(['inherited', 'inline', 'listed', 'ofMethod', 'own']));
});
