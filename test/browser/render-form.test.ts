import { expect, test } from 'vitest';
import { expectAccessible, usePages } from '../support/pages.js';

const open = usePages('test/browser/pages');

async function rendered(options = {}) {
  const page = await open(options);
  await page.evaluate(() => {
    const Person = z.object({
      name: z.string(),
      get boss() {
        return Person.optional();
      },
    });
    window.Order = z
      .object({
        email: z.email().meta({ description: 'For the receipt.' }),
        age: z.int().min(18).max(120).optional(),
        size: z.enum(['small', 'extra_large']).default('small').meta({ control: 'radio' }),
        extras: z.array(z.enum(['wrap', 'card'])),
        news: z.boolean().default(true),
        lines: z
          .array(z.object({ sku: z.string(), quantity: z.int().default(1) }).meta({ label: 'Line' }))
          .min(1)
          .max(3),
        children: z.array(z.string()),
        payment: z.discriminatedUnion('type', [
          z.object({ type: z.literal('card'), number: z.string() }),
          z.object({ type: z.literal('invoice'), due: z.iso.date() }),
        ]),
        rates: z.record(z.string(), z.number()),
        contact: Person.optional(),
      })
      .refine(({ age }) => age !== 99, 'Not today.');
    window.form = createForm(Order);
    window.remove = renderForm(here, form, { onSubmit: (data) => (window.sent = data) });
  });
  const click = (name) => page.getByRole('button', { name, exact: true }).click();
  const focused = () => page.evaluate(() => document.activeElement.name || document.activeElement.ariaLabel);
  const remarks = (name) =>
    page.evaluate(
      (field) =>
        document
          .getElementsByName(field)[0]
          .ariaDescribedByElements.map((node) => node.textContent)
          .join('|'),
      name,
    );
  return { page, click, focused, remarks };
}

test('a person fills it in, and a server binds what it would post', async () => {
  const { page, click, focused } = await rendered();
  await page.getByLabel('Email').fill('ada@example.com');
  await page.getByLabel('Extra Large').check();
  await page.getByLabel('Wrap').check();
  await page.getByLabel('News').uncheck();
  for (const sku of ['a', 'b', 'c']) {
    await click('Add: Lines');
    await page.keyboard.type(sku);
  }
  expect(await page.getByLabel('Add: Lines').isDisabled()).toBe(true);
  await click('Remove: Line 1');
  expect(await focused()).toBe('Add: Lines');
  await page.getByLabel('Type').selectOption('Card');
  await page.getByLabel('Number').fill('4111');
  await page.getByLabel('Type').selectOption('Invoice');
  await page.getByLabel('Due').fill('2024-03-01');
  await page.getByRole('group', { name: 'Rates' }).getByLabel('Name').fill('a.b');
  await page.keyboard.press('Enter');
  await page.keyboard.type('1.5');
  await page.fill('[name="contact.name"]', 'Bo');
  await click('Add: Boss');
  await page.keyboard.type('Cy');
  await click('Submit');

  const data = {
    email: 'ada@example.com',
    size: 'extra_large',
    extras: ['wrap'],
    news: false,
    lines: [
      { sku: 'b', quantity: 1 },
      { sku: 'c', quantity: 1 },
    ],
    children: [],
    payment: { type: 'invoice', due: '2024-03-01' },
    rates: { 'a.b': 1.5 },
    contact: { name: 'Bo', boss: { name: 'Cy' } },
  };
  expect(await page.evaluate(() => sent)).toEqual(data);
  expect(await page.evaluate(() => bind(Order, new FormData(document.forms[0])).data)).toEqual(data);

  await page.getByLabel('Age').fill('99');
  await click('Submit');
  expect(await page.evaluate(() => document.activeElement.textContent)).toBe('Not today.');
  await page.evaluate(() => remove());
  expect(await page.innerHTML('#here')).toBe('');
});

test('a row that is removed while it has the focus stays gone', async () => {
  const { page, click } = await rendered();
  for (const edit of [() => form.remove('lines', 0), () => form.reset()]) {
    await click('Add: Lines');
    await page.keyboard.type('x');
    await page.evaluate(edit);
    expect(await page.evaluate(() => form.get('lines'))).toEqual([]);
  }
});

test('what it posts binds to what it holds, in any locale and zone', async () => {
  const page = await open({ timezoneId: 'America/New_York' });
  const [held, posted] = await page.evaluate(() => {
    const Post = z.object({
      n: z.number(),
      at: z.date().meta({ control: 'datetime-local' }),
      box: z.object({ s: z.string(), on: z.boolean().default(true) }).optional(),
      cv: z.instanceof(File).optional(),
    });
    const form = createForm(Post, {
      locale: 'de-DE',
      values: { n: 1.234, at: new Date('2024-06-01T14:00Z') },
    });
    renderForm(here, form);
    return [form.values, bind(Post, new FormData(document.forms[0]), { locale: 'de-DE' }).data];
  });
  expect(posted).toEqual(held);
  expect(await page.getByLabel('Cv').getAttribute('type')).toBe('file');
});

test('controls carry their constraints', async () => {
  const { page } = await rendered();
  const attributes = (label, names) =>
    Promise.all(names.map((name) => page.getByLabel(label).getAttribute(name)));
  expect(await attributes('Age', ['type', 'min', 'max', 'step', 'required'])).toEqual([
    'number',
    '18',
    '120',
    '1',
    null,
  ]);
  expect(await attributes('Email', ['type', 'required'])).toEqual(['email', '']);
});

test.each(['light', 'dark'])(
  'issues show after blur or submit, and are accessible in %s',
  async (colorScheme) => {
    const { page, click, focused, remarks } = await rendered({ colorScheme });
    await page.getByLabel('Age').fill('3');
    expect(await remarks('age')).toBe('');
    await page.keyboard.press('Tab');
    expect([await remarks('age'), await remarks('email')]).toEqual([
      'This must be at least 18.',
      'For the receipt.|',
    ]);
    expect(await page.getByLabel('Age').getAttribute('aria-invalid')).toBe('true');
    await click('Submit');
    expect([await focused(), await remarks('email')]).toEqual([
      'email',
      'For the receipt.|A value is required.',
    ]);
    await page.getByText('This must have at least 1 item.').waitFor();
    await click('Add: Children');
    await click('Add: Lines');
    expect(await remarks('lines[0].sku')).toBe('');
    await expectAccessible(page);
  },
);

test('labels, values and messages are text', async () => {
  const page = await open();
  const markup = '<img src=x>"';
  await page.evaluate(async (text) => {
    const Odd = z.object({
      [text]: z.string().max(1, text).meta({ label: text, description: text }),
      pick: z.enum([text, 'b']),
    });
    const form = createForm(Odd, { values: { [text]: text } });
    renderForm(here, form);
    await form.submit();
  }, markup);
  expect(await page.locator('img').count()).toBe(0);
  expect(await page.getByText(markup).count()).toBe(4);
  expect(await page.inputValue('input')).toBe(markup);
});
