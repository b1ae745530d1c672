import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { start } from '../../examples/wizard/start.js';
import { launchChromium } from '../support/chromium.js';
import { expectAccessible } from '../support/pages.js';

let browser;
let server;
let page;
let complaints = [];
beforeAll(async () => {
  [browser, server] = await Promise.all([launchChromium(), start()]);
});
afterAll(async () => {
  await browser?.close();
  server?.close();
});
afterEach(async () => {
  await page?.close();
  if (complaints.length > 0) throw new Error(complaints.splice(0).join('\n'));
});

async function open(options, prepare) {
  page = await browser.newPage({ locale: 'en-US', reducedMotion: 'reduce', ...options });
  page.setDefaultTimeout(15_000);
  complaints = [];
  page.on('pageerror', (error) => complaints.push(error.stack));
  page.on('console', (message) => {
    const isRefusal = message.text().startsWith('Failed to load resource');
    if (message.type() === 'error' && !isRefusal) complaints.push(message.text());
  });
  await prepare?.();
  await page.goto(server.url);
}

const field = (name) => page.locator(`[name="${name}"]`);
const button = (name) => page.getByRole('button', { name, exact: true });
const focusOn = (name) => page.locator(`[name="${name}"]:focus`).waitFor();

/** Colours are judged once they have stopped changing. */
async function expectSound() {
  await page.waitForFunction(() =>
    document.getAnimations().every(({ playState }) => playState !== 'running'),
  );
  await expectAccessible(page);
  expect(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth)).toBe(true);
}

async function fillAttendee(email) {
  await field('attendee.name').fill('Grace');
  await field('attendee.email').fill(email);
  await field('attendee.country').selectOption('DE');
  await field('attendee.city').selectOption('cologne');
}

async function goToLastStep(email) {
  await fillAttendee(email);
  await button('Next').click();
  await field('order.tickets[0].kind').selectOption('day');
  await field('order.method').selectOption('invoice');
  await button('Next').click();
  await field('badge.agrees').check();
}

test('a booking goes through its steps, is refused, and is then confirmed', async () => {
  await open();
  await button('Next').click();
  await focusOn('attendee.name');
  await expectSound();
  await fillAttendee('ada@example.com');
  await page.getByLabel('Country').selectOption('AT');
  expect(await page.getByLabel('City').locator('option').allTextContents()).toEqual(['', 'Graz', 'Vienna']);
  expect(await page.getByLabel('City').inputValue()).toBe('');
  await page.getByLabel('City').selectOption('vienna');
  await button('Next').dblclick();

  await field('order.method').waitFor();
  expect(await page.locator('[aria-invalid=true]').count()).toBe(0);
  await field('order.tickets[0].kind').selectOption('day');
  await button('Add: Tickets').click();
  await field('order.tickets[1].kind').selectOption('workshop');
  await field('order.tickets[1].quantity').fill('3');
  await page.getByText('Total: €466.50').waitFor();
  await button('Remove: Ticket 1').dblclick();
  await page.getByText('Total: €286.50').waitFor();
  expect(await page.getByLabel('IBAN').count()).toBe(0);
  await page.getByLabel('Payment').selectOption('sepa');
  await button('Next').click();
  await focusOn('order.iban');
  await page.keyboard.type('DE02120300000000202051');
  await expectSound();
  await page.keyboard.press('Enter');

  await button('Add: Links').click();
  await page.getByLabel('Name').fill('blog');
  await page.keyboard.press('Tab');
  await page.keyboard.type('https://example.com/');
  await button('Add: Links').click();
  await page.getByLabel('Name').last().fill('blog');
  await page.keyboard.press('Enter');
  await page.getByText('Choose a name that no other entry has.').waitFor();
  await button('Remove: #2').click();
  await page
    .getByLabel('Photo')
    .setInputFiles({ name: 'me.png', mimeType: 'image/png', buffer: Buffer.from('x') });
  await page.getByLabel('I accept the terms').check();
  await expectSound();
  await button('Book').click();

  await page.getByText('This address has booked already.').waitFor();
  await focusOn('attendee.email');
  await field('attendee.email').fill('grace@example.com');
  await button('Next').click();
  await field('order.iban').waitFor();
  await button('Next').click();
  await page.evaluate(() => {
    const send = window.fetch;
    window.fetch = (url, init) => send(url, (window.sent = init));
  });
  await button('Book').click();
  await page.getByText('Your booking of €286.50 is confirmed.').waitFor();
  const [json, photo] = await page.evaluate(() => [sent.body.get('booking'), sent.body.get('photo').name]);
  expect(photo).toBe('me.png');
  expect(JSON.parse(json)).toEqual({
    attendee: { name: 'Grace', email: 'grace@example.com', country: 'AT', city: 'vienna' },
    order: {
      tickets: [{ kind: 'workshop', quantity: 3 }],
      total: 286.5,
      method: 'sepa',
      iban: 'DE02120300000000202051',
    },
    badge: { links: { blog: 'https://example.com/' }, agrees: true },
  });
});

test('a German visitor on a phone reads German, and keeps their entries in English', async () => {
  await open({ locale: 'de-DE', viewport: { width: 360, height: 740 } });
  await fillAttendee('keine Adresse');
  await button('Weiter').click();
  await page.getByText(/E-Mail-Adresse/).waitFor();
  await expectSound();
  await field('attendee.email').fill('emmy@example.com');
  await button('Weiter').click();
  await page.getByLabel('Art').selectOption({ label: 'Workshop' });
  await page.getByText('Summe: 95,50 €').waitFor();
  await button('Hinzufügen: Tickets').waitFor();
  await expectSound();
  await button('English').click();
  await page.getByText('Total: €95.50').waitFor();
  await button('Back').click();
  expect(await page.getByLabel('City').inputValue()).toBe('cologne');
});

test('a document that does not come, or is none, can be asked for again', async () => {
  await open({}, () => page.route('**/openapi.json*', (route) => route.fulfill({ json: { hello: 1 } })));
  await page.getByText('The form could not be loaded.').waitFor();
  await page.unrouteAll();
  await button('Try again').click();
  await field('attendee.name').fill('Grace');
  await page.route('**/openapi.json*', (route) => route.abort());
  await button('Deutsch').click();
  await page.getByText('The form could not be loaded.').waitFor();
  expect(await field('attendee.name').inputValue()).toBe('Grace');
});

test('a slow server gets one request, and a lost answer is made good by a second try', async () => {
  await open();
  await goToLastStep('hedy@example.com');
  const held = [];
  await page.route('**/bookings/*', (route) => void held.push(route));
  await button('Book').dblclick();
  await button('Sending…').waitFor();
  await expect.poll(() => held.length).toBe(1);
  expect(await field('badge.agrees').isDisabled()).toBe(true);
  expect((await held[0].fetch()).status()).toBe(200);
  await held[0].fulfill({ status: 502, body: '<h1>Bad gateway</h1>' });
  await page.locator(':focus', { hasText: 'The booking could not be sent.' }).waitFor();
  await page.unrouteAll();
  await button('Book').click();
  await page.getByText('Your booking of €180.00 is confirmed.').waitFor();
});

test('a photo that is too large is an issue of its field', async () => {
  await open();
  await goToLastStep('joan@example.com');
  await field('badge.photo').setInputFiles({
    name: 'a.png',
    mimeType: 'image/png',
    buffer: Buffer.alloc(2_000_001),
  });
  await button('Book').click();
  await focusOn('badge.photo');
  expect(await page.locator('p.Mui-error').allTextContents()).toEqual(['The file may have up to 2 MB.']);
});

test('the server checks by the same schema, and works out the total itself', async () => {
  const put = (booking) => {
    const body = new FormData();
    body.set('booking', booking);
    return fetch(`${server.url}bookings/1`, { method: 'PUT', body });
  };
  const attendee = { name: 'Mary', email: 'mary@example.com', country: 'AT', city: 'graz' };
  const order = { tickets: [{ kind: 'full', quantity: 1 }], total: 1, method: 'invoice' };
  const badge = { agrees: true };
  const wrong = { attendee: { ...attendee, city: 'berlin' }, order: { ...order, method: 'sepa' }, badge };
  const { issues } = await (await put(JSON.stringify(wrong))).json();
  expect(issues.map(({ path }) => path)).toEqual(['attendee.city', 'order.iban']);
  expect((await put('{')).status).toBe(400);
  expect(await (await put(JSON.stringify({ attendee, order, badge }))).json()).toEqual({ total: 420 });
});
