import { readFileSync } from 'node:fs';
import ts from 'typescript-5';

const ENTRY_FILES = Object.keys(JSON.parse(readFileSync('package.json', 'utf8')).exports)
  .filter((entry) => entry !== './package.json')
  .map((entry) => `src${entry.slice(1)}/index.ts`);

/** What the compiler knows of each export of some files, by default the entry points. */
export function publicApi(files = ENTRY_FILES) {
  const program = ts.createProgram(files, {
    module: ts.ModuleKind.NodeNext,
    types: [],
    strict: true,
    exactOptionalPropertyTypes: true,
  });
  const checker = program.getTypeChecker();
  const exported = files.flatMap((file) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file))).map((name) => ({
      file,
      name: name.name,
      symbol: name.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(name) : name,
    })),
  );
  return { checker, exported };
}
