import { describe, expect, test } from 'vitest';
import { useReactPages } from '../react/pages.js';
import { VERSIONS } from '../react/versions.js';
import { usePages } from '../support/pages.js';

const openPlain = usePages('test/browser/pages');
const openReact = useReactPages();
const extra = { note: 'x', deep: { tags: ['a', '<b>'] } };

function makeForm(extra) {
  window.form = createForm(z.object({ extra: z.record(z.string(), z.unknown()) }), { values: { extra } });
}

async function rendered() {
  const page = await openPlain({});
  await page.evaluate(makeForm, extra);
  await page.evaluate(() => void renderForm(here, form));
  return page;
}

async function drawn(version) {
  const page = await openReact(version);
  await page.evaluate(makeForm, extra);
  await page.evaluate(() => mount(() => h('form', null, h(Fields, { form }))));
  return page;
}

describe.each([
  ['renderForm', rendered],
  ...VERSIONS.map((version) => [`<Fields> in React ${version}`, () => drawn(version)]),
])('an object in a free-form member, in %s', (_, start) => {
  const box = (page, name) => page.getByRole('textbox', { name, exact: true });
  const submitted = (page) => page.evaluate(async () => (await form.submit()).data);
  const posted = (page) =>
    page.evaluate(() => Object.fromEntries(new FormData(document.querySelector('form'))));

  test('is shown as JSON, cannot be typed over, and is posted by its parts', async () => {
    const page = await start();
    await box(page, 'deep').focus();
    await page.keyboard.type('oops');
    await page.keyboard.press('Tab');
    expect(await box(page, 'deep').inputValue()).toBe('{"tags":["a","<b>"]}');
    expect(await submitted(page)).toEqual({ extra });
    expect(await posted(page)).toEqual({
      'extra.note': 'x',
      'extra.deep.tags[0]': 'a',
      'extra.deep.tags[1]': '<b>',
    });
  });

  test('follows the value as it becomes text, or a list', async () => {
    const page = await start();
    await page.evaluate(() => form.load({ extra: { note: [1], deep: 'flat' } }));
    await expect.poll(() => box(page, 'note').inputValue()).toBe('[1]');
    await page.evaluate(() => form.set('extra.note[1]', 2));
    await expect.poll(() => box(page, 'note').inputValue()).toBe('[1,2]');
    await box(page, 'deep').fill('typed');
    expect(await submitted(page)).toEqual({ extra: { note: [1, 2], deep: 'typed' } });
    expect(await posted(page)).toEqual({ 'extra.note[0]': '1', 'extra.note[1]': '2', 'extra.deep': 'typed' });
  });
});
