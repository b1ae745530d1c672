import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { usePages } from '../support/pages.js';
import { samples } from '../support/samples.js';

const open = usePages('test/browser/pages');

test.each(samples.filter(({ isForBrowser }) => isForBrowser))('$name', async ({ checked, claims }) => {
  const { outputFiles } = await build({
    stdin: { contents: checked, resolveDir: '.' },
    bundle: true,
    write: false,
  });
  const page = await open();
  const pairs = await page.evaluate(
    `const pairs = [], claim = (...pair) => pairs.push(pair); ${outputFiles[0].text}; pairs`,
  );
  expect(pairs).toHaveLength(claims);
  for (const [actual, expected] of pairs) expect(actual).toEqual(expected);
  expect(await page.locator('input').count()).toBeGreaterThan(0);
});
