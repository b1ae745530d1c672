import { runInThisContext } from 'node:vm';
import { bind } from 'callbyname/schema';
import qs from 'qs';
import { describe, expect, test } from 'vitest';
import * as zod from 'zod';
import { expectAccessible, usePages } from '../support/pages.js';

const open = usePages('test/browser/pages');

/** Renders the members that `shape` gives, in the page. */
async function rendered(shape, { form = {}, render = () => ({}), ...pageOptions } = {}) {
  const page = await open(pageOptions);
  await page.evaluate((options) => (window.options = options), form);
  await page.evaluate(
    `window.form = createForm(z.object((${shape})()), options); renderForm(here, form, (${String(render)})())`,
  );
  return {
    page,
    submit: () => page.evaluate(() => form.submit()),
    click: (name) => page.getByRole('button', { name, exact: true }).click(),
    focused: () => page.evaluate(() => document.activeElement.name || document.activeElement.ariaLabel),
  };
}

describe('nothing is changed in silence', () => {
  test.each([
    ['de-DE', 'en-US', '1.234,5', 1234.5],
    ['en-US', 'de-DE', '1,234', 1234],
    ['en-US', 'en-US', '1,5', undefined],
  ])('a form in %s, in a browser in %s, reads %s as %s', async (own, locale, text, expected) => {
    const { page, submit } = await rendered(() => ({ n: z.number().min(0) }), {
      form: { locale: own },
      locale,
    });
    await page.locator('[inputmode=decimal]').pressSequentially(text);
    expect((await submit()).data?.n).toBe(expected);
  });

  test('text that is too long is an issue', async () => {
    const { page, submit } = await rendered(() => ({ code: z.string().max(5) }));
    await page.focus('input');
    await page.keyboard.insertText('AB 12345');
    expect((await submit()).issues).toMatchObject([{ code: 'too_big' }]);
  });

  test('a control keeps what it does not show, even if it is blank for a while', async () => {
    const at = '2024-03-10T14:30:15.250Z';
    const { page, submit } = await rendered(
      () => ({
        date: z.date(),
        iso: z.iso.datetime().meta({ control: 'date' }),
        local: z.iso.datetime({ local: true }).meta({ control: 'date' }),
        clock: z.date().meta({ control: 'time' }),
        both: z.date().meta({ control: 'datetime-local' }),
        time: z.iso.time({ precision: 0 }),
      }),
      {
        form: { values: { date: at, iso: at, local: '2024-03-10T14:30', clock: at, both: at } },
        timezoneId: 'Asia/Tokyo',
      },
    );
    for (const name of ['date', 'iso', 'local'])
      for (const text of ['', '2024-04-11']) await page.fill(`[name=${name}]`, text);
    await page.fill('[name=clock]', '10:00');
    await page.fill('[name=time]', '10:00');
    await page.press('[name=both]', 'ArrowUp');
    expect((await submit()).data).toEqual({
      date: new Date('2024-04-11T14:30:15.250Z'),
      iso: '2024-04-11T14:30:15.250Z',
      local: '2024-04-11T14:30',
      clock: new Date('2024-03-10T01:00Z'),
      both: new Date('2024-04-10T14:30:15.250Z'),
      time: '10:00:00',
    });
  });

  test.each(['radio', 'select'])('a required yes or no in a %s starts unanswered', async (control) => {
    const { submit } = await rendered(`() => ({ smokes: z.boolean().meta({ control: '${control}' }) })`);
    expect((await submit()).issues).toMatchObject([{ path: 'smokes', code: 'required' }]);
  });
});

test('what is posted with bracket names is read by qs and by bind', async () => {
  const shape = `() => ({
    lines: z.array(z.object({ sku: z.string(), at: z.date(), extras: z.array(z.enum(['a', 'b'])) })),
    rates: z.record(z.string(), z.number()),
    news: z.boolean().default(true),
    'x.y': z.string(),
  })`;
  const line = { sku: 'A', at: new Date('2024-03-10T14:30Z'), extras: ['b'] };
  const values = {
    lines: Array.from({ length: 25 }, () => line),
    rates: { 'a.b': 1.5, 'c d': 2 },
    news: true,
    'x.y': 'z',
  };
  const { page } = await rendered(shape, { form: { values }, render: () => ({ names: 'brackets' }) });
  await page.fill('[name="lines[0][sku]"]', 'B');
  await page.check('[name="lines[0][extras][]"][value=a]');
  await page.fill('[name="rates[a.b]"]', '2.5');
  const body = await page.evaluate(() => new URLSearchParams(new FormData(document.forms[0])).toString());
  const edited = {
    ...values,
    lines: values.lines.with(0, { ...line, sku: 'B', extras: ['a', 'b'] }),
    rates: { 'a.b': 2.5, 'c d': 2 },
  };
  expect(await page.evaluate(() => form.values)).toEqual(edited);
  const Order = zod.object(runInThisContext(`(z) => (${shape})()`)(zod));
  expect(bind(Order, new URLSearchParams(body)).data).toEqual(edited);
  expect(bind(Order, qs.parse(body)).data).toEqual(edited);
});

test('a row is titled in the singular, where that is known', async () => {
  const page = await open();
  const cases = [
    [{ label: 'Order lines' }, 'Order line 1'],
    [{ label: 'Addresses' }, 'Address 1'],
    [{ label: 'Categories' }, 'Category 1'],
    [{ label: 'Movies' }, 'Movie 1'],
    [{ label: 'People' }, 'Person 1'],
    [{ label: 'SKUs' }, 'SKU 1'],
    [{ label: 'Lines of business' }, 'Line of business 1'],
    [{ label: 'Status' }, 'Status 1'],
    [{ label: 'News' }, 'News 1'],
    [{ label: 'Pros and cons' }, 'Pros and cons 1'],
    [{ label: 'Preis' }, 'Preis 1'],
    [{ label: 'Pays' }, 'Pays 1', 'fr-FR'],
    [{ label: 'Positionen', itemLabel: 'Position' }, 'Position 1', 'de-DE'],
    [{}, 'Line 1', 'de-DE'],
  ];
  const titles = await page.evaluate(
    (all) =>
      all.map(([meta, , locale]) => {
        const box = here.appendChild(document.createElement('div'));
        renderForm(
          box,
          createForm(z.object({ lines: z.array(z.string()).meta(meta) }), {
            values: { lines: ['a'] },
            locale,
          }),
        );
        return box.querySelector('label').textContent;
      }),
    cases,
  );
  expect(titles).toEqual(cases.map(([, title]) => title));
});

test('a row is moved by button, with its issue, and the focus follows', async () => {
  const { page, click, focused } = await rendered(
    () => ({ lines: z.array(z.object({ sku: z.string().max(1) })) }),
    {
      form: { values: { lines: [{ sku: 'a' }, { sku: 'b' }, { sku: 'c' }] } },
    },
  );
  await page.fill('[name="lines[0].sku"]', 'aa');
  await click('Move down: Line 1');
  expect(await focused()).toBe('Move down: Line 2');
  await page.keyboard.press('Enter');
  expect(await focused()).toBe('Move up: Line 3');
  expect(
    await page.locator('input').evaluateAll((all) => all.map((input) => [input.value, input.ariaInvalid])),
  ).toEqual([
    ['b', null],
    ['c', null],
    ['aa', 'true'],
  ]);
  await click('Remove: Line 1');
  expect(await page.locator(':disabled').evaluateAll((all) => all.map((button) => button.ariaLabel))).toEqual(
    ['Move up: Line 1', 'Move down: Line 2'],
  );
  await expectAccessible(page);
});

test('appending a row does no more to the page in a long list than in a short one', async () => {
  const { page } = await rendered(() => ({ lines: z.array(z.object({ sku: z.string() })) }));
  const [short, long] = await page.evaluate(async () => {
    let writes = 0;
    Object.defineProperty(HTMLInputElement.prototype, 'ariaInvalid', {
      set() {
        writes += 1;
      },
    });
    const counts = [];
    for (let at = 0; at < 100; at++) {
      writes = 0;
      form.insert('lines', at, { sku: 'a' });
      await Promise.resolve();
      counts.push(writes);
    }
    return [counts[1], counts[99]];
  });
  expect(short).toBeGreaterThan(0);
  expect(long).toBe(short);
});

test.each(['mouse', 'touchscreen'])('an issue that appears does not cost a click by %s', async (device) => {
  const { page } = await rendered(
    () => ({ email: z.email('A long message. '.repeat(12)), tags: z.array(z.string()) }),
    {
      viewport: { width: 360, height: 640 },
      hasTouch: true,
    },
  );
  await page.fill('[name=email]', 'ada');
  const { x, y } = await page.getByLabel('Add: Tags').boundingBox();
  await (device === 'mouse'
    ? page.mouse.click(x + 9, y + 4, { delay: 50 })
    : page.touchscreen.tap(x + 9, y + 4));
  await page.getByText('A long message.').waitFor();
  expect(await page.locator('[name^=tags]').count()).toBe(1);
});

test.each(['light', 'dark'])(
  'a save shows that it is under way, and that it failed, in %s',
  async (colorScheme) => {
    const { page, click } = await rendered(() => ({ a: z.string().optional() }), {
      render: () => ({
        onSubmit: () => (window.saves ??= []).push(Promise.withResolvers()) && saves.at(-1).promise,
      }),
      colorScheme,
    });
    await page.evaluate(() => {
      window.reported = [];
      addEventListener('unhandledrejection', (event) => {
        event.preventDefault();
        reported.push(event.reason.message);
      });
    });
    const failure = page.locator('.cbn-failure[role=alert]');
    await click('Submit');
    await page.getByRole('button', { name: 'Saving…', disabled: true }).waitFor();
    await page.keyboard.press('Enter');
    await page.evaluate(() => saves[0].reject(new Error('<b>Offline</b>')));
    expect(await failure.textContent()).toBe('This could not be saved.\n<b>Offline</b>');
    await expectAccessible(page);
    await click('Submit');
    expect([await failure.textContent(), await page.evaluate(() => saves.length)]).toEqual(['', 2]);
    expect(await page.evaluate(() => reported)).toEqual(['<b>Offline</b>']);
  },
);

test("a server's issues are shown, with a control or without, and the first gets the focus", async () => {
  const { page, click, focused } = await rendered(
    () => ({ email: z.string().optional(), id: z.int().optional().meta({ control: 'hidden' }) }),
    { render: () => ({ onSubmit: () => form.setIssues([{ path: 'email', message: 'Taken.' }]) }) },
  );
  await page.evaluate(() =>
    form.setIssues([
      { path: '', message: 'Locked.' },
      { path: 'id', message: 'Gone.' },
    ]),
  );
  expect(await page.textContent('.cbn-summary')).toBe('Locked.\nId: Gone.');
  await page.evaluate(() => form.reset());
  await click('Submit');
  await page.getByText('Taken.').waitFor();
  expect(await focused()).toBe('email');
  await page.keyboard.type('a');
  expect(await page.getByText('Taken.').count()).toBe(0);
});
