import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { blocksOf, runIn } from '../support/components.js';
import { usePages } from '../support/pages.js';

const open = usePages('test/browser/pages');

async function showFirstSample(manualPage) {
  const page = await open();
  const [sample] = blocksOf(manualPage, 'js browser');
  await runIn(page, sample, {});
  return page;
}

test('the picked columns are downloaded', async () => {
  const page = await showFirstSample('docs/picker.md');
  await page.getByText('Select all').click();
  const [download] = await Promise.all([page.waitForEvent('download'), page.getByText('Download').click()]);
  expect(readFileSync(await download.path(), 'utf8')).toBe('\ufeffCustomer,Id\r\nAda,7\r\n');
});

test("a rendered form shows the server's issues", async () => {
  const page = await showFirstSample('docs/form-controls.md');
  await page.evaluate(() => {
    const issues = [{ path: 'lines[0].sku', message: 'This is sold out.' }];
    // A real 422 would be logged as an error of the page.
    window.fetch = async () => Response.json({ issues }, { status: 422 });
  });
  await page.getByLabel('Your email').fill('ada@example.com');
  await page.keyboard.press('Enter');
  await page.getByText('This is sold out.').waitFor();
  expect(await page.locator('[aria-invalid=true]').getAttribute('name')).toBe('lines[0].sku');
});

test('a form from a JSON Schema gives typed data', async () => {
  const page = await showFirstSample('docs/schemas.md');
  await page.evaluate(() => (console.log = (order) => (window.order = order)));
  await page.locator('[name=email]').fill('ada@example.com');
  await page.locator('[name=due]').fill('2024-03-04');
  await page.locator('[name=email]').press('Enter');
  await expect
    .poll(() => page.evaluate(() => window.order))
    .toEqual({ email: 'ada@example.com', due: '2024-03-04', shipping: 'post', lines: [{ quantity: 2 }] });
});
