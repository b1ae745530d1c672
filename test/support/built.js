import { copyFileSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { afterAll } from 'vitest';
import { writeEsm } from '../../scripts/chunks.js';

/** Builds today's source as the package's ESM, and gives the package's folder. `dist` may be stale, or in use. */
export async function builtPackage() {
  // Here, it finds the repository's packages.
  mkdirSync('.scratch', { recursive: true });
  const folder = mkdtempSync(resolve('.scratch/package-'));
  afterAll(() => rmSync(folder, { recursive: true }));
  copyFileSync('package.json', join(folder, 'package.json'));
  await writeEsm(join(folder, 'dist'));
  return folder;
}
