// Compiles a release's program against the release and against the working tree, with each TypeScript that is supported.
import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import ts from 'typescript-5';
import { entryPointsOf } from './releases.js';

const PROGRAMS = resolve('test/releases/programs');
const COMPILERS = { 'TypeScript 7': 'typescript', 'TypeScript 5.9': 'typescript-5' };
const TIMEOUT = 180_000;

const declarationsOf = (folder) =>
  entryPointsOf(folder).map(([entry, file]) => [entry, file.replace(/\.js$/, '.d.ts')]);

/** The compiler's errors, where `callbyname` is the package in `folder`. */
async function errorsOf(main, folder, compiler) {
  const project = mkdtempSync(resolve('.releases', 'program-'));
  const paths = Object.fromEntries(declarationsOf(folder).map(([entry, file]) => [entry, [file]]));
  const config = { extends: join(PROGRAMS, 'tsconfig.json'), compilerOptions: { paths }, include: [main] };
  writeFileSync(join(project, 'tsconfig.json'), JSON.stringify(config));
  try {
    const command = [`node_modules/${compiler}/bin/tsc`, '-p', project, '--pretty', 'false'];
    await promisify(execFile)(process.execPath, command, { timeout: TIMEOUT, killSignal: 'SIGKILL' });
    return [];
  } catch (error) {
    return (error.stdout || error.message).trim().split(/\n(?=\S)/);
  } finally {
    rmSync(project, { recursive: true });
  }
}

/** The exports of the release that the program does not import. The compiler refuses an import that is not used. */
function unusedExportsOf(main, folder) {
  const declarations = declarationsOf(folder);
  const files = [main, ...declarations.map(([, file]) => file)];
  const program = ts.createProgram(files, { module: ts.ModuleKind.NodeNext, noLib: true, types: [] });
  const imported = program
    .getSourceFiles()
    .filter(({ fileName }) => resolve(fileName).startsWith(PROGRAMS))
    .flatMap(({ statements }) => statements.filter(ts.isImportDeclaration))
    .flatMap(({ importClause, moduleSpecifier }) =>
      (importClause?.namedBindings?.elements ?? []).map(
        ({ propertyName, name }) => `${(propertyName ?? name).text} of ${moduleSpecifier.text}`,
      ),
    );
  const checker = program.getTypeChecker();
  const exported = declarations.flatMap(([entry, file]) =>
    checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)))
      .map(({ name }) => `${name} of ${entry}`),
  );
  return exported.filter((name) => !imported.includes(name));
}

/** What is wrong with a release's program, as texts. `releaseFolder` is the built release. */
export async function faultsOfProgram({ version }, releaseFolder) {
  const main = join(PROGRAMS, version, 'main.ts');
  const faults = unusedExportsOf(main, releaseFolder).map((name) => `  The program does not use ${name}.`);
  const packages = { [`release ${version}`]: releaseFolder, 'the working tree': '.' };
  for (const [label, compiler] of Object.entries(COMPILERS)) {
    const runs = Object.entries(packages).map(async ([against, folder]) => {
      const errors = await errorsOf(main, folder, compiler);
      return errors.map((error) => `  ${label}, against ${against}: ${error}`);
    });
    faults.push(...(await Promise.all(runs)).flat());
  }
  return faults;
}
