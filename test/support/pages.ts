import axe from 'axe-core';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { serve } from '../../examples/serve.js';
import { launchChromium } from './chromium.js';

/** Serves a folder for the tests of a file. A test fails if its page throws or violates the Content Security Policy. */
export function usePages(folder) {
  let browser;
  let server;
  const pages = [];
  const complaints = [];
  beforeAll(async () => {
    [browser, server] = await Promise.all([launchChromium(), serve(folder)]);
  });
  afterEach(async () => {
    await Promise.all(pages.splice(0).map((page) => page.close()));
    const found = complaints.splice(0);
    if (found.length > 0) throw new Error(found.join('\n'));
  });
  afterAll(async () => {
    await browser?.close();
    server?.close();
  });
  return async (options = {}) => {
    const page = await browser.newPage({ locale: 'en-US', ...options });
    pages.push(page);
    page.setDefaultTimeout(15_000);
    page.on('pageerror', (error) => complaints.push(error.stack));
    page.on('console', (message) => message.type() === 'error' && complaints.push(message.text()));
    await page.addInitScript(() =>
      document.addEventListener('securitypolicyviolation', (event) =>
        console.error(`Violation: ${event.violatedDirective} ${event.blockedURI}`),
      ),
    );
    await page.goto(server.url);
    return page;
  };
}

export async function expectAccessible(page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run({ preload: false }));
  expect(
    violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`)),
  ).toEqual([]);
}
