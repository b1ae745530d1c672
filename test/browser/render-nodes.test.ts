import { expect, test } from 'vitest';
import { expectAccessible, usePages } from '../support/pages.js';

const open = usePages('test/browser/pages');

/** `setUp` calls `show(schema, values, options)`. */
async function rendered(setUp) {
  const page = await open({});
  await page.evaluate(() => {
    window.show = (schema, values, options) => {
      window.form = createForm(schema, { values });
      window.remove = renderForm(here, form, options);
    };
  });
  await page.evaluate(setUp);
  return {
    page,
    names: () => page.locator('form [name]').evaluateAll((all) => all.map(({ name }) => name)),
    submitted: () => page.evaluate(async () => (await form.submit()).data ?? form.issues),
    posted: () => page.evaluate(() => bind(Schema, new FormData(document.querySelector('form'))).data),
  };
}

test('a conditional field comes and goes in its place, with what was typed', async () => {
  const { page, names, submitted } = await rendered(() => {
    const shape = {
      total: z.number(),
      reason: z.string(),
      days: z.int().optional(),
      note: z.string().optional(),
    };
    const isLarge = ({ total }) => total > 100;
    show(withConditions(z.object(shape), { reason: isLarge, days: isLarge }));
  });
  expect(await names()).toEqual(['total', 'note']);
  await page.locator('[name=total]').pressSequentially('1500');
  expect(await names()).toEqual(['total', 'reason', 'days', 'note']);
  await page.fill('[name=reason]', 'Rent');
  await page.fill('[name=total]', '5');
  expect(await submitted()).toEqual({ total: 5 });
  await page.fill('[name=total]', '500');
  expect(await page.inputValue('[name=reason]')).toBe('Rent');
  expect(await submitted()).toEqual({ total: 500, reason: 'Rent' });
});

test('nothing that is read-only can be edited, and it is submitted and posted', async () => {
  const { page, submitted, posted } = await rendered(() => {
    window.Schema = z
      .object({
        serial: z.string(),
        size: z.enum(['s', 'm']),
        tone: z.enum(['a', 'b']).meta({ control: 'radio' }),
        extras: z.array(z.enum(['wrap', 'card'])),
        isNew: z.boolean().default(false),
        isOld: z.boolean().default(true),
        level: z.int().meta({ control: 'range' }),
        lines: z.array(z.object({ sku: z.string() })),
        rates: z.record(z.string(), z.number()),
        to: z.union([z.object({ email: z.string() }), z.object({ phone: z.string() })]),
      })
      .meta({ readOnly: true });
    window.record = {
      serial: 'S-1',
      size: 'm',
      tone: 'b',
      extras: ['wrap', 'card'],
      isNew: true,
      isOld: false,
      level: 7,
      lines: [{ sku: 'A' }],
      rates: { eur: 1.5 },
      to: { phone: '1' },
    };
    show(Schema, record);
  });
  const editable = page.locator('form :is(input, select, button):enabled:not([readonly], [type=submit])');
  expect(await editable.count()).toBe(0);
  const record = await page.evaluate(() => record);
  expect(await page.inputValue('[name=size]')).toBe('m');
  expect(await page.locator('[name=extras]:checked').count()).toBe(2);
  expect(await submitted()).toEqual(record);
  expect(await posted()).toEqual(record);
  await expectAccessible(page);
});

test('a password is hidden, and a free-form object keeps its members', async () => {
  const { page, submitted } = await rendered(() => {
    const properties = {
      secret: { type: 'string', format: 'password' },
      pin: { type: ['string', 'integer'], format: 'password' },
      extra: { type: 'object' },
    };
    show(fromJsonSchema({ type: 'object', properties }), { extra: { a: 'x', n: 5, deep: { b: [1, null] } } });
  });
  expect(await page.locator('[type=password]').count()).toBe(2);
  await page.fill('[name="extra.a"]', 'y');
  await page.getByLabel('Name').first().fill('more');
  await page.keyboard.press('Enter');
  await page.keyboard.type('z');
  expect(await submitted()).toEqual({ extra: { a: 'y', n: 5, deep: { b: [1, null] }, more: 'z' } });
});

test('a union without a tag shows one option, and a select chooses another', async () => {
  const { page, names, submitted } = await rendered(() => {
    const To = z.union([z.object({ email: z.string() }), z.object({ phone: z.string() })]);
    show(z.object({ to: z.object({ name: z.string() }).and(To) }), { to: { name: 'Ann', phone: '1' } });
  });
  const select = page.getByLabel('Option');
  expect(await names()).toEqual(['to.name', 'to.phone']);
  await select.focus();
  await page.keyboard.press('ArrowUp');
  expect(await names()).toEqual(['to.name', 'to.email']);
  await page.keyboard.press('Tab');
  await page.keyboard.type('a@b');
  expect(await submitted()).toEqual({ to: { name: 'Ann', email: 'a@b' } });
  await expectAccessible(page);
  await page.evaluate(() => document.querySelector('form').reset());
  await expect.poll(names).toEqual(['to.name', 'to.phone']);
  expect(await select.inputValue()).toBe('Phone');
});

test('a union of a value and a list or a group is drawn by its option', async () => {
  const { page, submitted } = await rendered(() =>
    show(
      z.object({
        to: z.union([z.array(z.string()), z.string()]),
        days: z.union([z.string(), z.array(z.enum(['mon', 'tue']))]),
        cache: z.union([z.boolean(), z.object({ seconds: z.int() })]),
        pay: z.union([z.number(), z.object({ iban: z.string() })]),
      }),
    ),
  );
  await page.getByRole('button', { name: 'Add: To' }).click();
  await page.keyboard.type('Ann');
  await page.getByLabel('Days: Option').selectOption({ index: 1 });
  await page.getByRole('button', { name: 'Add: Days' }).click();
  await page.selectOption('[name="days[0]"]', 'tue');
  await page.selectOption('[name=cache]', 'Yes');
  await page.getByLabel('Pay: Option').selectOption('Iban');
  await page.fill('[name="pay.iban"]', 'DE');
  expect(await submitted()).toEqual({ to: ['Ann'], days: ['tue'], cache: true, pay: { iban: 'DE' } });
  await page.getByLabel('To: Option').selectOption({ index: 1 });
  await page.fill('[name=to]', 'Bob');
  await page.selectOption('[name=cache]', 'No');
  await page.getByLabel('Pay: Option').selectOption({ index: 0 });
  await page.locator('[name=pay]').pressSequentially('1.5');
  expect(await submitted()).toEqual({ to: 'Bob', days: ['tue'], cache: false, pay: 1.5 });
  await expectAccessible(page);
});

test('a control of your own shows the value, gives entries and is cleaned up', async () => {
  const { page, submitted, posted } = await rendered(() => {
    window.log = [];
    const date = ({ node, id, describedBy, enter }) => {
      const element = Object.assign(document.createElement('input'), { id });
      element.setAttribute('aria-describedby', describedBy);
      element.addEventListener('input', () => enter(element.value));
      window.enterLate = enter;
      const show = ({ text }) => {
        element.value = text;
        enter('echo');
      };
      return { element, show, destroy: () => log.push(node.path) };
    };
    window.Schema = z.object({ days: z.array(z.date()), name: z.string().meta({ control: 'constructor' }) });
    show(Schema, { days: ['2024-03-10', '2024-03-11'], name: 'A' }, { controls: { date } });
  });
  const first = page.getByLabel('Day 1', { exact: true });
  expect(await first.inputValue()).toBe('2024-03-10');
  await first.fill('soon');
  await page.keyboard.press('Tab');
  expect(await page.locator('.cbn-field > .cbn-error').first().textContent()).toContain('date');
  await first.fill('2025-01-02');
  await page.getByRole('button', { name: 'Remove: Day 2' }).click();
  await page.evaluate(() => enterLate('2030-01-01'));
  const expected = { days: [new Date('2025-01-02')], name: 'A' };
  expect(await submitted()).toEqual(expected);
  expect(await posted()).toEqual(expected);
  await expectAccessible(page);
  await page.evaluate(() => remove());
  expect(await page.evaluate(() => log)).toEqual(['days[1]', 'days[0]']);
});

test('a control is picked by its name and then by the kind, and may edit a whole group or lay it out', async () => {
  const { page, names, submitted, posted } = await rendered(() => {
    const pin = ({ enter }) => {
      const element = Object.assign(document.createElement('button'), {
        type: 'button',
        textContent: 'Here',
      });
      element.addEventListener('click', () => enter({ x: 1, y: 2 }));
      return { element };
    };
    const group = ({ parts }) => {
      const element = document.createElement('section');
      element.append(parts());
      return { element };
    };
    window.Schema = z.object({
      spot: z.object({ x: z.number(), y: z.number() }).meta({ control: 'pin' }),
      address: z.object({ city: z.string() }),
    });
    show(Schema, {}, { controls: { pin, group }, names: 'brackets' });
  });
  expect(await names()).toEqual(['address[city]']);
  await page.click('form [type=submit]');
  await expect
    .poll(() => page.locator('fieldset.cbn-field > .cbn-error').textContent())
    .toContain('required');
  await page.getByRole('button', { name: 'Here' }).click();
  await page.fill('form section input', 'Oslo');
  const expected = { spot: { x: 1, y: 2 }, address: { city: 'Oslo' } };
  expect(await submitted()).toEqual(expected);
  expect(await posted()).toEqual(expected);
});
