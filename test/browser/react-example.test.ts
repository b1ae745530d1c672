import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from 'vitest';
import { start } from '../../examples/react/start.js';
import { launchChromium } from '../support/chromium.js';
import { expectAccessible } from '../support/pages.js';

let browser;
let server;
let page;
let complaints;
beforeAll(async () => {
  browser = await launchChromium();
});
afterAll(() => browser?.close());
beforeEach(async () => {
  server = await start();
  page = await browser.newPage({ locale: 'en-US', timezoneId: 'Europe/Berlin' });
  page.setDefaultTimeout(15_000);
  complaints = [];
  page.on('pageerror', (error) => complaints.push(error.stack));
  page.on('console', (message) => {
    const isRefusal = message.text().startsWith('Failed to load resource');
    if (message.type() === 'error' && !isRefusal) complaints.push(message.text());
  });
});
afterEach(async () => {
  await page.close();
  server.close();
  if (complaints.length > 0) throw new Error(complaints.join('\n'));
});

const stored = async () => (await fetch(`${server.url}order`)).json();
const line = (number) => page.getByRole('group', { name: `Line ${number}` });
const press = (name, within = page) => within.getByRole('button', { name }).click();

test('an order is loaded, edited, refused, saved and clean again', async () => {
  const before = await stored();
  await page.goto(server.url);
  await page.getByText('All saved').waitFor();
  expect(await page.getByLabel('Placed at').inputValue()).toBe('2026-03-02T10:30');

  await line(2).getByLabel('Price').fill('29.90');
  await press('Move up', line(2));
  expect(await line(1).getByLabel('Price').inputValue()).toBe('29.90');
  await press('Add a line');
  await line(3).getByLabel('Product').fill('Cups');
  await line(3).getByLabel('Price').fill('6');
  await press('Remove', line(2));
  await page.getByLabel('Express').check();
  await page.getByLabel('Wrap as a gift').check();
  await page.getByLabel('Status').selectOption('packed');
  await page.getByLabel('Deliver on').fill('2026-03-09');
  await page.getByLabel('Notes').clear();
  const reference = page.getByLabel('Reference');
  await reference.fill('A-1002');

  await press('Save');
  const issue = page.getByText('This is already taken.');
  expect(await issue.getAttribute('id')).toBe(await reference.getAttribute('aria-describedby'));
  expect(await page.locator('[aria-invalid=true]').getAttribute('name')).toBe('reference');
  await page.getByText('Unsaved changes').waitFor();
  expect(await stored()).toEqual(before);
  await expectAccessible(page);

  await reference.fill('A-2000');
  await issue.waitFor({ state: 'detached' });
  await press('Save');
  await page.getByText('All saved').waitFor();
  expect(await stored()).toEqual({
    ...before,
    reference: 'A-2000',
    deliverOn: '2026-03-09',
    status: 'packed',
    shipping: 'express',
    isGift: true,
    notes: null,
    lines: [
      { product: 'Teapot', quantity: 1, price: 29.9 },
      { product: 'Cups', quantity: 1, price: 6 },
    ],
  });
});

test('a save that fails is shown, and the edits stay', async () => {
  await page.goto(server.url);
  await page.getByLabel('Reference').fill('A-2000');
  await page.route('**/order', (route) => route.fulfill({ status: 500 }));
  await press('Save');
  await page.getByText('The order could not be saved.').waitFor();
  expect(await page.getByLabel('Reference').inputValue()).toBe('A-2000');
});

test('the same server takes a plain post with bracket names', async () => {
  const before = await stored();
  await page.goto(`${server.url}plain.html`);
  await page.locator('[name="lines[1][quantity]"]').fill('3');
  await page.getByLabel('Wrap as a gift').check();
  const [response] = await Promise.all([
    page.waitForResponse((answer) => answer.request().method() === 'POST'),
    page.locator('[type=submit]').click(),
  ]);
  expect(response.request().headers()['content-type']).toBe('application/x-www-form-urlencoded');
  expect(response.status()).toBe(200);
  expect(await stored()).toEqual({
    ...before,
    isGift: true,
    lines: [before.lines[0], { ...before.lines[1], quantity: 3 }],
  });
});
