// Usage: node examples/serve.js <folder with index.html and main.js> [port]
// Bundles a page and serves it on this machine only, under a strict Content Security Policy.
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { basename, extname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const TYPES = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.json': 'application/json',
};

export async function serve(folder, port = 0) {
  const { outputFiles } = await build({
    entryPoints: [resolve(folder, 'main.js')],
    bundle: true,
    splitting: true,
    format: 'esm',
    outdir: '.',
    write: false,
    // The package's `sideEffects: false` is not meant for its examples.
    ignoreAnnotations: true,
  });
  const files = new Map(outputFiles.map(({ path, contents }) => [basename(path), contents]));
  files.set('index.html', readFileSync(resolve(folder, 'index.html')));

  const server = createServer((request, response) => {
    const name = request.url.split('?')[0].slice(1) || 'index.html';
    if (!files.has(name)) return response.writeHead(name === 'favicon.ico' ? 204 : 404).end();
    response.setHeader('content-type', `${TYPES[extname(name)]}; charset=utf-8`);
    response.setHeader('content-security-policy', "default-src 'self'");
    response.end(files.get(name));
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}/`,
    close: () => server.close().closeAllConnections(),
  };
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const [folder, port] = process.argv.slice(2);
  // Any free port will do if the usual one is taken.
  const { url } = await serve(folder, Number(port ?? 5173)).catch((error) => {
    if (port || error.code !== 'EADDRINUSE') throw error;
    return serve(folder);
  });
  console.log(`Open ${url} (Ctrl+C stops it)`);
}
