// Writes the declarations that the entry points' types lead to. The rest describe only what no program can import.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { ENTRY_FILES } from './entry-files.js';

const RELATIVE_IMPORT = /(?:from |import[ (])['"](\.[^'"]*)\.js['"]/g;

function reachedFiles(folder) {
  const files = new Set(ENTRY_FILES.map((file) => join(`${file}.d.ts`)));
  for (const file of files) {
    const text = readFileSync(join(folder, file), 'utf8');
    for (const [, path] of text.matchAll(RELATIVE_IMPORT)) files.add(join(dirname(file), `${path}.d.ts`));
  }
  return files;
}

/** Each folder gets the same text. Its `package.json` decides whether that is ESM, and so which types of zod it means. */
export function writeDeclarations(folders) {
  const all = mkdtempSync(join(tmpdir(), 'callbyname-types-'));
  try {
    const args = ['node_modules/typescript/bin/tsc', '--emitDeclarationOnly', '--outDir', all];
    const { status } = spawnSync(process.execPath, args, { stdio: 'inherit' });
    if (status !== 0) throw new Error('TypeScript found errors in src/.');
    for (const file of reachedFiles(all)) {
      for (const folder of folders) cpSync(join(all, file), join(folder, file));
    }
  } finally {
    rmSync(all, { recursive: true });
  }
}
