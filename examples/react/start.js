// Usage: npm run demo:react
// Builds the pages and the server, and serves them on this machine only.
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { build } from 'esbuild';

const here = fileURLToPath(new URL('.', import.meta.url));
const scratch = join(here, '../../.scratch');
const common = {
  absWorkingDir: here,
  bundle: true,
  format: 'esm',
  // Without the paths of tsconfig.json, `callbyname` is the built package.
  tsconfigRaw: { compilerOptions: { jsx: 'react-jsx' } },
  // The package's `sideEffects: false` is not meant for its examples.
  ignoreAnnotations: true,
};

export async function start() {
  mkdirSync(scratch, { recursive: true });
  const folder = mkdtempSync(join(scratch, 'react-'));
  const pages = join(folder, 'pages');
  const entryPoints = ['main.tsx', 'plain.ts', 'index.html', 'plain.html', 'style.css'];
  await build({ ...common, entryPoints, loader: { '.html': 'copy' }, outdir: pages });
  await build({ ...common, entryPoints: ['server.ts'], packages: 'external', outdir: folder });

  const { createApp } = await import(pathToFileURL(join(folder, 'server.js')).href);
  const server = createApp(pages).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}/`,
    close() {
      server.close().closeAllConnections();
      rmSync(folder, { recursive: true });
    },
  };
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const { url, close } = await start();
  process.once('SIGINT', close);
  console.log(`Open ${url} (Ctrl+C stops it)`);
}
