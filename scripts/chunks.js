// Bundles `src/` into a file for each entry point, and chunks that hold one copy of what entry points share.
import { join, resolve } from 'node:path';
import { build } from 'rolldown';
import { ENTRY_FILES } from './entry-files.js';
import { numbersFirst } from './numbers-first.js';
import { packageFiles } from './package-files.js';
import { pureNotes } from './pure-notes.js';

const OUTPUT = {
  chunkFileNames: 'chunks/[name].js',
  minify: false,
  minifyInternalExports: false,
  // The declarations hold the JSDoc.
  comments: { jsdoc: false },
  // With what it imports. Else the core would be cut in pieces, one for each set of entry points that needs it.
  codeSplitting: { groups: [{ name: 'core', test: (file) => resolve(file) === resolve('src/index.ts') }] },
};

const COMMONJS = {
  format: 'cjs',
  exports: 'named',
  esModule: true,
  strict: true,
  generatedCode: { symbols: false },
};

function bundle(output, plugins) {
  return build({
    input: Object.fromEntries(ENTRY_FILES.map((file) => [file, join('src', `${file}.ts`)])),
    platform: 'neutral',
    transform: { target: 'es2023' },
    treeshake: { moduleSideEffects: false },
    optimization: { inlineConst: false },
    plugins,
    output: { ...OUTPUT, ...output },
    onLog: (level, log, report) => report(level === 'warn' ? 'error' : level, log),
    checks: { pluginTimings: false },
  });
}

/** Leaves each package to the program's own `node_modules`. */
const keepPackagesOut = {
  name: 'keep-packages-out',
  resolveId: (source, importer) => (importer && !source.startsWith('.') ? false : null),
};

export const writeEsm = (dir) =>
  bundle({ dir, format: 'esm' }, [numbersFirst, pureNotes, packageFiles, keepPackagesOut]);

export const writeCommonJs = (dir) => bundle({ dir, ...COMMONJS }, [keepPackagesOut]);
