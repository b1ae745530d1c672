import { resolve } from 'node:path';
import { build } from 'esbuild';

const FOLDERS = { 18: 'test/react/react-18/node_modules', 19: 'node_modules' };
const EXPORTS = `
  export { createElement as h, StrictMode, useState, version } from 'react';
  export { flushSync } from 'react-dom';
  export { z } from 'zod';
  export { bindForm, bindObject, createForm, renderForm } from './src/form/index.ts';
  export { withConditions } from './src/schema/index.ts';
  export * from './src/react/index.ts';
`;

export const VERSIONS = Object.keys(FOLDERS);

/** A script that gives the hooks and one version of React, in development mode, as the variable `kit`. */
export async function bundleWith(version, platform) {
  const client = "export { createRoot, hydrateRoot } from 'react-dom/client';";
  // An alias would pass over the package's own choice of file.
  const server = `export { renderToString } from 'react-dom/server.${platform}.js';`;
  const { outputFiles } = await build({
    stdin: { contents: EXPORTS + server + (platform === 'browser' ? client : ''), resolveDir: '.' },
    alias: Object.fromEntries(['react', 'react-dom'].map((name) => [name, resolve(FOLDERS[version], name)])),
    bundle: true,
    platform,
    format: 'iife',
    globalName: 'kit',
    write: false,
  });
  return outputFiles[0].text;
}
