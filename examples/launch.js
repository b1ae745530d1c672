// Builds an example's pages and its server, and serves them on this machine only.
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { build } from 'esbuild';

const scratch = fileURLToPath(new URL('../.scratch', import.meta.url));
const common = {
  bundle: true,
  format: 'esm',
  // Without the paths of tsconfig.json, `callbyname` is the built package.
  tsconfigRaw: { compilerOptions: { jsx: 'react-jsx' } },
  // The package's `sideEffects: false` is not meant for its examples.
  ignoreAnnotations: true,
};

/** `script` is the URL of a file beside the example's `server.ts` and its `entryPoints`. */
export async function launch(script, entryPoints) {
  const options = { ...common, absWorkingDir: fileURLToPath(new URL('.', script)) };
  mkdirSync(scratch, { recursive: true });
  const folder = mkdtempSync(join(scratch, 'react-'));
  const pages = join(folder, 'pages');
  await build({ ...options, entryPoints, loader: { '.html': 'copy' }, outdir: pages });
  await build({ ...options, entryPoints: ['server.ts'], packages: 'external', outdir: folder });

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

/** Starts an example if its script is the one that was run. */
export async function startIfMain(script, start) {
  if (process.argv[1] !== fileURLToPath(script)) return;
  const { url, close } = await start();
  process.once('SIGINT', close);
  console.log(`Open ${url} (Ctrl+C stops it)`);
}
