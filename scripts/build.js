// Builds `dist` as ESM, and `dist/cjs` for the loaders that cannot require that, such as Jest's.
import { rmSync, writeFileSync } from 'node:fs';
import { writeCommonJs, writeEsm } from './chunks.js';
import { writeDeclarations } from './declarations.js';

rmSync('dist', { recursive: true, force: true });
await Promise.all([writeEsm('dist'), writeCommonJs('dist/cjs')]);
writeFileSync('dist/cjs/package.json', '{ "type": "commonjs", "sideEffects": false }\n');
writeDeclarations(['dist', 'dist/cjs']);
