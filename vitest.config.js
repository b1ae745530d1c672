import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const src = fileURLToPath(new URL('src', import.meta.url));
const core = ['test/{resolver,operations}/**/*.test.ts'];
const browser = ['test/browser/**/*.test.ts'];

const onEngine = (engine) => ({
  extends: true,
  test: { name: engine, include: core, env: { ENGINE: engine }, setupFiles: ['test/support/engine.ts'] },
});

export default defineConfig({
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
