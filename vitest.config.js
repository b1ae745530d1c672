import { fileURLToPath } from 'node:url';
import { transform } from 'esbuild';
import { defineConfig } from 'vitest/config';

const src = fileURLToPath(new URL('src', import.meta.url));
const core = ['test/{resolver,operations}/**/*.test.ts'];
const browser = ['test/browser/**/*.test.ts'];

const onEngine = (engine) => ({
  extends: true,
  test: { name: engine, include: core, env: { ENGINE: engine }, setupFiles: ['test/support/engine.ts'] },
});

/** Vite leaves standard decorators as they are, and Node cannot run them. */
const lowerDecorators = {
  name: 'lower-decorators',
  enforce: 'pre',
  transform: (code, id) =>
    /^\s*@field\(/m.test(code)
      ? transform(code, { loader: 'ts', target: 'es2022', sourcemap: true, sourcefile: id })
      : undefined,
};

export default defineConfig({
  plugins: [lowerDecorators],
  resolve: { alias: [{ find: /^callbyname(\/\w+)?$/, replacement: `${src}$1/index.ts` }] },
  test: {
    testTimeout: 60_000,
    hookTimeout: 60_000,
    projects: [
      onEngine('interpreter'),
      onEngine('generated'),
      onEngine('closures'),
      { extends: true, test: { name: 'browser', include: browser } },
      {
        extends: true,
        test: { name: 'unit', include: ['test/**/*.test.ts'], exclude: [...core, ...browser] },
      },
      {
        extends: true,
        test: {
          name: 'types',
          typecheck: {
            enabled: true,
            only: true,
            include: ['test/**/*.test-d.ts'],
            tsconfig: 'test/types/tsconfig.json',
          },
        },
      },
    ],
  },
});
