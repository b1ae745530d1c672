import { expect, test } from 'vitest';
import { usePages } from '../support/pages.js';

const open = usePages('test/browser/pages');
const EVENTS = { follow: 'events' };

/** Binds some controls to the members that `shape` gives, in the page. */
async function bound(html, shape, options) {
  const page = await open();
  await page.evaluate((controls) => (here.innerHTML = `<form>${controls}</form>`), html);
  await page.evaluate(`window.form = createForm(z.object((${shape})()))`);
  await page.evaluate((stated) => void bindForm(document.forms[0], form, stated), options);
  return { page, submitted: () => page.evaluate(async () => (await form.submit()).data) };
}

test.each([
  [EVENTS, '4111111111112222'],
  [undefined, '****2222'],
])('with %o, a card number that is masked on blur is submitted as %s', async (options, card) => {
  const { page, submitted } = await bound(
    '<input name="card" id="card">',
    () => ({ card: z.string() }),
    options,
  );
  await page.evaluate(() =>
    card.addEventListener('blur', () => (card.value = `****${card.value.slice(-4)}`)),
  );
  await page.locator('#card').pressSequentially('4111111111112222');
  await page.keyboard.press('Tab');
  expect(await submitted()).toEqual({ card });
  expect(await page.inputValue('#card')).toBe('****2222');
});

test.each([
  [EVENTS, [1], [1, 3]],
  [undefined, [], [3]],
])('with %o, a ticked box that a search filters out leaves %o', async (options, filtered, ticked) => {
  const { page, submitted } = await bound('<p id="list"></p>', () => ({ ids: z.array(z.int()) }), options);
  const offer = (ids) =>
    page.evaluate(
      (html) => (list.innerHTML = html),
      ids.map((id) => `<input type="checkbox" name="ids" value="${id}">`).join(''),
    );
  await offer([1, 2, 3]);
  await page.check('[value="1"]');
  await offer([2, 3]);
  expect(await submitted()).toEqual({ ids: filtered });
  await page.check('[value="3"]');
  expect(await submitted()).toEqual({ ids: ticked });
  await offer([1, 2, 3]);
  expect(await page.locator(':checked').count()).toBe(ticked.length);
  await page.uncheck('[value="3"]');
  expect(await submitted()).toEqual({ ids: filtered });
});

test('a select keeps its choice while its options are filtered, and a script is heard by its event', async () => {
  const html = '<select name="size" id="size"><option>S<option>M<option>L</select>';
  const { page, submitted } = await bound(html, () => ({ size: z.string() }), EVENTS);
  await page.selectOption('#size', 'M');
  await page.evaluate(() => (size.innerHTML = '<option>S<option selected>L'));
  expect(await submitted()).toEqual({ size: 'M' });
  await page.evaluate(() => {
    size.value = 'L';
    size.dispatchEvent(new Event('change'));
  });
  expect(await submitted()).toEqual({ size: 'L' });
});

test('another word for follow is refused', async () => {
  await expect(bound('', () => ({}), { follow: 'event' })).rejects.toThrow(
    '"events" or absent, and not "event"',
  );
});
