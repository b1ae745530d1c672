// Writes docs/reference from the JSDoc. With --check it writes nothing, and fails if a page is out of date.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { Application, Converter, TSConfigReader } from 'typedoc';
import { declarationOf } from './declaration.js';
import { entryOf, indexOf, pageOf } from './page.js';

const FOLDER = 'docs/reference';

async function readEntries() {
  const { name, exports } = JSON.parse(readFileSync('package.json', 'utf8'));
  const subpaths = Object.keys(exports)
    .filter((key) => key !== './package.json')
    .map((key) => key.slice(1));
  const options = {
    entryPoints: subpaths.map((subpath) => `src${subpath}/index.ts`),
    disableSources: true,
    excludeExternals: true,
    excludeInternal: true,
    preservedTypeAnnotationTags: ['@throws'],
    readme: 'none',
    skipErrorChecking: true,
    sort: ['source-order'],
    logLevel: 'Error',
  };
  const app = await Application.bootstrap(options, [new TSConfigReader()]);
  let context;
  app.converter.on(Converter.EVENT_RESOLVE_BEGIN, (given) => {
    context = given;
  });
  const project = await app.convert();
  if (!project || app.logger.hasErrors()) throw new Error('TypeDoc could not read the source.');

  const checker = context.programs[0].getTypeChecker();
  const declare = (symbol) => declarationOf(symbol, checker);
  return subpaths.map((subpath) => {
    const { children } = project.children.find((module) => module.name === (subpath.slice(1) || 'index'));
    const exported = children.map((child) => ({
      name: child.name,
      kind: child.kind,
      comment: child.comment ?? child.signatures[0].comment,
      symbol: context.getSymbolFromReflection(child),
    }));
    return entryOf(name + subpath, exported, declare);
  });
}

function staleFiles(pages) {
  const present = existsSync(FOLDER) ? readdirSync(FOLDER) : [];
  const isCurrent = (file) =>
    present.includes(file) && readFileSync(`${FOLDER}/${file}`, 'utf8') === pages.get(file);
  return [...new Set([...pages.keys(), ...present])].filter((file) => !isCurrent(file));
}

const entries = await readEntries();
const pages = new Map(entries.map((entry) => [entry.file, pageOf(entry, entries)]));
pages.set('README.md', indexOf(entries));

if (process.argv.includes('--check')) {
  const stale = staleFiles(pages);
  if (stale.length > 0) {
    console.error(`Out of date in ${FOLDER}: ${stale.join(', ')}. Run npm run reference.`);
    process.exitCode = 1;
  }
} else {
  rmSync(FOLDER, { recursive: true, force: true });
  mkdirSync(FOLDER);
  for (const [file, text] of pages) writeFileSync(`${FOLDER}/${file}`, text);
}
