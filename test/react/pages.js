import { beforeAll } from 'vitest';
import { usePages } from '../support/pages.js';
import { bundleWith, VERSIONS } from './versions.js';

/**
 * Opens pages in Berlin that have React, zod and the hooks as globals, and `mount(Component)`, which renders under
 * StrictMode. A warning from React fails the test.
 */
export function useReactPages() {
  const open = usePages('test/browser/pages');
  const scripts = {};
  beforeAll(async () => {
    for (const version of VERSIONS) scripts[version] = await bundleWith(version, 'browser');
  });
  return async (version, options) => {
    const page = await open({ timezoneId: 'Europe/Berlin', ...options });
    await page.evaluate(`${scripts[version]}
      Object.assign(window, kit);
      z.config({ jitless: true });
      if (!version.startsWith('${version}.')) throw new Error('This is React ' + version);
      window.container = document.body.appendChild(document.createElement('div'));
      window.mount = (App) => flushSync(() => createRoot(container).render(h(StrictMode, null, h(App))));
      undefined`);
    return page;
  };
}
