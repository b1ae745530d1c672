import { readFileSync } from 'node:fs';
import { build } from 'esbuild';
import { compileScript, parse } from 'vue/compiler-sfc';

/** The code blocks of a page of the manual that are in one language. */
export function blocksOf(page, language) {
  const blocks = readFileSync(page, 'utf8').matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, 'gms'));
  return Array.from(blocks, ([, code]) => code);
}

/** Compiles a single-file component, as Vite would. */
export function compileVue(source) {
  const compilerOptions = { isCustomElement: (tag) => tag === 'column-picker' };
  const { descriptor } = parse(source, { templateParseOptions: compilerOptions });
  return compileScript(descriptor, {
    id: 'sample',
    inlineTemplate: true,
    templateOptions: { compilerOptions },
  }).content;
}

export const MOUNT_IN_VUE = `import { createApp } from 'vue'; import App from './App';
  createApp(App, window.props).mount(here);`;

export const MOUNT_IN_REACT = `import { StrictMode } from 'react'; import { createRoot } from 'react-dom/client';
  import App from './App';
  createRoot(here).render(<StrictMode><App {...window.props} /></StrictMode>);`;

/** Runs `main` in a page. It imports `modules` by their keys. A framework's warning fails the test. */
export async function runIn(page, main, modules, alias = {}) {
  const fromMemory = {
    name: 'samples',
    setup(bundler) {
      bundler.onResolve({ filter: /^\.\// }, ({ path }) =>
        path in modules ? { path, namespace: 'sample' } : undefined,
      );
      bundler.onLoad({ filter: /./, namespace: 'sample' }, ({ path }) => ({
        contents: modules[path],
        loader: 'jsx',
        resolveDir: '.',
      }));
    },
  };
  const { outputFiles } = await build({
    stdin: { contents: main, loader: 'jsx', resolveDir: '.' },
    bundle: true,
    write: false,
    jsx: 'automatic',
    alias,
    define: {
      __VUE_OPTIONS_API__: 'false',
      __VUE_PROD_DEVTOOLS__: 'false',
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
    },
    plugins: [fromMemory],
  });
  await page.evaluate(`console.warn = console.error; ${outputFiles[0].text}`);
}
