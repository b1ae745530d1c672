import { describe, expect, test } from 'vitest';
import { usePages } from '../support/pages.js';

const open = usePages('test/browser/pages');

/** Binds some controls to the form that `make` gives, in the page. */
async function bound(html, make) {
  const page = await open();
  await page.evaluate((controls) => {
    here.innerHTML = `<form>${controls}</form>`;
  }, html);
  await page.evaluate(`window.form = (${make})(); window.unbind = bindForm(document.forms[0], form)`);
  return {
    page,
    submit: () => page.evaluate(() => form.submit()),
    values: () => page.evaluate(() => form.values),
  };
}

test('what a script sets without an event is submitted, and nothing else is read again', async () => {
  const { page, submit } = await bound(
    `<input name="token" type="hidden" id="token"> <select name="size" id="size"><option>S<option>M</select>
    <input name="ok" type="checkbox" id="ok"> <input name="n" type="radio" value="1"> <input name="n" type="radio" value="2" id="two">
    <input name="lines"> <input name="at" type="date">`,
    () =>
      createForm(
        z.object({
          token: z.string(),
          size: z.string(),
          ok: z.boolean(),
          n: z.int(),
          lines: z.string(),
          at: z.iso.datetime(),
        }),
        { values: { n: 1, lines: 'a\nb', at: '2024-03-10T14:30:00.123456Z' } },
      ),
  );
  await page.evaluate(() => {
    token.value = 'abc';
    size.value = 'M';
    ok.checked = true;
    two.checked = true;
  });
  expect((await submit()).data).toEqual({
    token: 'abc',
    size: 'M',
    ok: true,
    n: 2,
    lines: 'a\nb',
    at: '2024-03-10T14:30:00.123456Z',
  });
});

test('an event that does not bubble is heard', async () => {
  const { page, values } = await bound('<input name="a" id="a">', () =>
    createForm(z.object({ a: z.string() })),
  );
  await page.evaluate(() => {
    a.value = 'x';
    a.dispatchEvent(new Event('change'));
  });
  expect(await values()).toEqual({ a: 'x' });
});

describe('when options change', () => {
  const SELECT = '<select name="city" id="city"><option><option>Oslo<option>Bergen</select>';
  const withCity = () => createForm(z.object({ city: z.string().optional() }), { values: { city: 'Oslo' } });

  test.each([
    ['a choice that is gone is cleared', () => (city.innerHTML = '<option>Rome<option>Bari'), undefined],
    ['so is one whose option has another value', () => (city.options[1].value = 'Rome'), undefined],
    [
      'one that is still there stays',
      () => (city.innerHTML = '<option>Rome<option selected>Bari<option>Oslo'),
      'Oslo',
    ],
    [
      'an option that comes chosen is taken',
      () => city.append(new Option('Rome', 'Rome', true, true)),
      'Rome',
    ],
    [
      'so is a value that is set with them',
      () => Object.assign(city, { innerHTML: '<option>Rome<option>Bari', value: 'Bari' }),
      'Bari',
    ],
  ])('%s', async (_, change, expected) => {
    const { page, submit } = await bound(SELECT, withCity);
    await page.evaluate(change);
    expect([(await submit()).data.city, await page.inputValue('select')]).toEqual([expected, expected ?? '']);
  });

  test('a loaded value waits for its option', async () => {
    const { page, submit } = await bound(SELECT, withCity);
    await page.evaluate(() => form.load({ city: 'Rome' }));
    await page.evaluate(() => (city.innerHTML = '<option value="">Loading'));
    expect((await submit()).data).toEqual({ city: 'Rome' });
    await page.evaluate(() => (city.innerHTML = '<option>Bari<option>Rome'));
    expect([await page.inputValue('select'), await page.evaluate(() => form.status.dirty)]).toEqual([
      'Rome',
      false,
    ]);
  });

  test('a radio, a box or one of several options that goes takes its choice along', async () => {
    const { page, values } = await bound(
      `<input name="r" type="radio" value="a" class="gone"> <input name="r" type="radio" value="b">
      <input name="c" type="checkbox" value="1" class="gone"> <input name="c" type="checkbox" value="2">
      <select name="m" multiple><option class="gone">1<option>2</select> <input name="alone" type="radio" value="a" class="gone">`,
      () =>
        createForm(z.object({ r: z.string(), c: z.array(z.int()), m: z.array(z.int()), alone: z.string() }), {
          values: { r: 'a', c: [1, 2], m: [1, 2], alone: 'a' },
        }),
    );
    await page.evaluate(() => document.querySelectorAll('.gone').forEach((node) => node.remove()));
    expect(await values()).toEqual({ c: [2], m: [2], alone: 'a' });
  });
});

test('custom elements are bound, even if they are defined later', async () => {
  const { page, submit } = await bound(
    '<x-stars name="stars" id="stars"></x-stars> <x-switch name="on" id="on"></x-switch> <x-tags name="tags" id="tags"></x-tags> <x-mute name="mute" id="mute"></x-mute> <button type="reset">Reset</button>',
    () =>
      createForm(
        z.object({ stars: z.int(), on: z.boolean(), tags: z.array(z.string()), mute: z.string().optional() }),
        {
          values: { stars: 2, on: true, tags: ['a'] },
        },
      ),
  );
  await page.evaluate(() => {
    const define = (name, members) =>
      customElements.define(
        name,
        class extends HTMLElement {
          static formAssociated = true;
          internals = Object.assign(this, members).attachInternals();
          formResetCallback() {
            Object.assign(this, members);
          }
        },
      );
    define('x-stars', { value: 0 });
    define('x-switch', { checked: false });
    define('x-tags', { value: [] });
    define('x-mute', {});
  });
  const shown = () => page.evaluate(() => [stars.value, on.checked, tags.value]);
  expect(await shown()).toEqual([2, true, ['a']]);
  await page.evaluate(() => {
    stars.value = 4;
    stars.dispatchEvent(new Event('input', { bubbles: true }));
    on.checked = false;
    tags.value.push('b');
    mute.internals.setFormValue('said');
  });
  expect(await page.evaluate(() => form.get('stars'))).toBe(4);
  expect((await submit()).data).toEqual({ stars: 4, on: false, tags: ['a', 'b'], mute: 'said' });
  await page.click('[type=reset]');
  await expect.poll(shown).toEqual([2, true, ['a']]);
});

test.each([
  'form.reset()',
  'form.load({})',
  'form.set("n", undefined); form.set("s", "x"); form.set("s", undefined)',
])('%s clears what the state never took', async (clear) => {
  const { page } = await bound('<input name="n" type="number" id="n"> <input name="s" id="s">', () =>
    createForm(z.object({ n: z.number().optional(), s: z.string().optional() })),
  );
  await page.locator('#n').pressSequentially('1e');
  await page.evaluate(`s.value = 'by a script'; ${clear}`);
  expect(await page.evaluate(() => [n.validity.badInput, s.value, form.issues])).toEqual([false, '', []]);
});

test('radios and a select do not answer yes or no for the person', async () => {
  const { page, submit } = await bound(
    `<input name="a" type="radio" value="true"> <input name="a" type="radio" value="false" id="no">
    <select name="b"><option><option>true<option>false</select>`,
    () => createForm(z.object({ a: z.boolean(), b: z.boolean() })),
  );
  for (const start of ['', 'form.reset()', 'form.load({})']) {
    await page.evaluate(start);
    expect([
      await page.isChecked('#no'),
      await page.inputValue('select'),
      await page.evaluate(() => form.status.dirty),
    ]).toEqual([false, '', false]);
    expect((await submit()).issues.map(({ code }) => code)).toEqual(['required', 'required']);
  }
  await page.evaluate(() => form.load({ a: false, b: false }));
  expect([await page.isChecked('#no'), await page.inputValue('select')]).toEqual([true, 'false']);
});

test.each([
  ['type', '1,5', 1.5],
  ['type', '1.234,5', 1234.5],
  ['insertText', '-1.234,5', -1234.5],
  ['insertText', '0,125', 0.125],
])('a number control in a German form takes %s %s', async (how, text, expected) => {
  const { page, values } = await bound('<input name="n" type="number">', () =>
    createForm(z.object({ n: z.number() }), { locale: 'de-DE' }),
  );
  await page.focus('input');
  await page.keyboard[how](text);
  expect(await values()).toEqual({ n: expected });
});

test('rows without indexes are numbered anew when one is put between them', async () => {
  const { page } = await bound('<input name="l[][s]" id="first"><input name="l[][s]">', () =>
    createForm(z.object({ l: z.array(z.object({ s: z.string() })) }), {
      values: { l: [{ s: 'a' }, { s: 'c' }] },
    }),
  );
  await page.evaluate(() => {
    form.insert('l', 1, { s: 'b' });
    first.insertAdjacentHTML('afterend', '<input name="l[][s]">');
  });
  await page.locator('input').last().fill('d');
  expect(
    await page.evaluate(() => [
      form.values.l.map(({ s }) => s),
      new FormData(document.forms[0]).getAll('l[][s]'),
    ]),
  ).toEqual([
    ['a', 'b', 'd'],
    ['a', 'b', 'd'],
  ]);
});
