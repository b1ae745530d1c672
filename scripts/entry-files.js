import { readFileSync } from 'node:fs';

const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));

/** The file of each entry point, with no folder of source or build and no extension: `index`, `form/index`. */
export const ENTRY_FILES = Object.values(exports)
  .filter((conditions) => conditions.default)
  .map((conditions) => conditions.default.slice('./dist/'.length, -'.js'.length));
