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

const FAILED = 'The order could not be saved.';
const status = () => page.getByRole('status').textContent();
const products = () => page.getByLabel('Product').evaluateAll((all) => all.map(({ value }) => value));
const answerWith = (handle) => page.route('**/order', handle, { times: 1 });

/** Whether a person sees it: on the screen, and under nothing else. */
const isInSight = (locator) =>
  locator.evaluate((element) => {
    const { x, top, bottom } = element.getBoundingClientRect();
    return [top + 2, bottom - 2].every((y) => element.contains(document.elementFromPoint(x + 5, y)));
  });

async function openEdited(reference = 'A-2000') {
  await page.setViewportSize({ width: 375, height: 667 });
  await page.goto(server.url);
  await page.getByLabel('Reference').fill(reference);
}

/** Presses Save, and gives the function that lets the request through. */
async function saveSlowly() {
  let hold;
  const held = new Promise((resolve) => (hold = resolve));
  await answerWith(hold);
  await press('Save');
  const route = await held;
  return () => route.continue();
}

test('a save that fails in any way is shown, the edits stay, and the next one works', async () => {
  await openEdited();
  for (const fail of [
    (route) => route.fulfill({ status: 422, json: { error: 'No.' } }),
    (route) => route.fulfill({ status: 422, json: { issues: [] } }),
    (route) => route.fulfill({ status: 422, json: { issues: ['No.'] } }),
    (route) => route.fulfill({ status: 500 }),
    (route) => route.fulfill({ contentType: 'text/html', body: '<h1>Sign in</h1>' }),
    (route) => route.fulfill({ json: { ok: true } }),
    (route) => route.abort(),
  ]) {
    await answerWith(fail);
    await page.getByLabel('Reference').press('Enter');
    await page.locator(':focus', { hasText: FAILED }).waitFor();
    expect(await isInSight(page.getByText(FAILED))).toBe(true);
    expect(await status()).toMatch('Unsaved changes');
    expect(await page.getByLabel('Reference').inputValue()).toBe('A-2000');
    expect(await products()).toEqual(['Green tea', 'Teapot']);
  }
  await press('Save');
  await page.getByText('All saved').waitFor();
  expect(await page.getByText(FAILED).count()).toBe(0);
  expect((await stored()).reference).toBe('A-2000');
});

test('a server that hangs is given up on, and the save can be tried again', async () => {
  await openEdited('A-1001');
  await saveSlowly();
  expect(await status()).toBe('Saving…');
  await page.getByText(FAILED).waitFor();
  expect(await status()).toBe('Not saved');
  await press('Save');
  await page.getByText('All saved').waitFor();
}, 60_000);

test('what is edited during a slow save is kept, once', async () => {
  await openEdited();
  await press('Add a line');
  await line(3).getByLabel('Product').fill('Cup');
  await line(3).getByLabel('Price').fill('6');
  const finish = await saveSlowly();
  await line(3).getByLabel('Product').fill('Cups');
  await press('Remove', line(1));
  await page.getByLabel('Reference').fill('A-1001');
  expect(await status()).toBe('Saving…');
  await finish();
  await page.getByText('Unsaved changes').waitFor();
  expect(await products()).toEqual(['Teapot', 'Cups']);
  expect(await page.getByLabel('Reference').inputValue()).toBe('A-1001');
});

test('a slow refusal leaves the focus with someone who is typing', async () => {
  await openEdited('A-1002');
  const finish = await saveSlowly();
  await page.getByLabel('Notes').fill('Knock');
  await finish();
  await page.getByText('with issues').waitFor();
  await page.keyboard.type(' once.');
  expect(await page.getByLabel('Notes').inputValue()).toBe('Knock once.');
  expect(await isInSight(page.getByRole('status'))).toBe(true);
});

test('every issue of a server is shown, in sight and with the focus', async () => {
  await openEdited();
  for (const [path, focused] of [
    ['reference', '[name=reference]'],
    ['lines[1].price', '[name="lines[1].price"]'],
    ['shipping', '[name=shipping]'],
    ['lines[1]', '[role=alert]'],
    ['lines', '[role=alert]'],
    ['customer.id', '[role=alert]'],
    [undefined, '[role=alert]'],
  ]) {
    const message = `Refused at ${path}.`;
    await answerWith((route) => route.fulfill({ status: 422, json: { issues: [{ path, message }] } }));
    await press('Save');
    await page.getByText(message).waitFor();
    await page.locator(`${focused}:focus`).waitFor();
    expect([message, await isInSight(page.getByText(message))]).toEqual([message, true]);
  }
});

test.each([
  [1, 'Teapot'],
  [2, 'Green tea'],
])('a double click on Remove of line %i takes that line alone', async (number, left) => {
  await page.goto(server.url);
  await line(number).getByRole('button', { name: 'Remove' }).dblclick({ delay: 40 });
  expect(await products()).toEqual([left]);
  expect(await page.locator(':focus').textContent()).toBe('Add a line');
  await press('Remove');
  expect(await products()).toEqual([]);
});

test('both pages say so if the order cannot be loaded', async () => {
  await page.route('**/order', (route) => route.fulfill({ status: 500 }));
  for (const name of ['', 'plain.html']) {
    await page.goto(server.url + name);
    await page.getByText('The order could not be loaded.').waitFor();
    expect(await page.locator('input').count()).toBe(0);
  }
});

test('a refused plain post comes back as the form, with what was typed', async () => {
  const before = await stored();
  const notes = "</script><b>$& $' bold";
  await page.goto(`${server.url}plain.html`);
  await page.getByLabel('Reference').fill('A-1002');
  await page.getByLabel('Notes').fill(notes);
  await page.locator('[type=submit]').click();
  await page.getByText('This is already taken.').waitFor();
  expect(await page.locator(':focus').inputValue()).toBe('A-1002');
  await expectAccessible(page);
  await page.getByLabel('Reference').fill('A-2000');
  await page.keyboard.press('Enter');
  await page.getByText('The order was saved.').waitFor();
  expect(await stored()).toEqual({ ...before, reference: 'A-2000', notes });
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
