import { describe, expect, test } from 'vitest';
import { useReactPages } from '../react/pages.js';
import { VERSIONS } from '../react/versions.js';
import { expectAccessible } from '../support/pages.js';

const open = useReactPages();

/** Runs in the page. */
function defineSchemas() {
  const Part = z.object({
    title: z.string(),
    get next() {
      return Part.optional();
    },
  });
  window.Everything = z.object({
    id: z.string().readonly(),
    name: z.string().meta({ label: '<b>Name</b>', description: 'As in your passport.' }),
    age: z.int().min(18),
    born: z.date(),
    isNew: z.boolean(),
    size: z.enum(['s', 'm']),
    speed: z.enum(['slow', 'fast']).meta({ control: 'radio' }),
    days: z.array(z.enum(['mon', 'tue'])),
    photo: z.file().mime('image/png'),
    lines: z.array(z.object({ sku: z.string() })).max(3),
    rates: z.record(z.string(), z.number()),
    pay: z.discriminatedUnion('method', [
      z.object({ method: z.literal('card'), number: z.string() }),
      z.object({ method: z.literal('sepa'), iban: z.string() }),
    ]),
    to: z.union([z.string(), z.array(z.string()), z.record(z.string(), z.string())]),
    part: Part,
  });
  window.show = (schema, values, props) => {
    window.form = createForm(schema, { values });
    mount(() => h('form', { noValidate: true }, h(Fields, { form, ...props })));
  };
}

describe.each(VERSIONS)('<Fields> in React %s', (version) => {
  async function start(script) {
    const page = await open(version);
    await page.evaluate(defineSchemas);
    await page.evaluate(script);
    return page;
  }
  const press = (page, name) => page.getByRole('button', { name, exact: true }).click();
  const focused = (page) =>
    page.evaluate(() => document.activeElement.name || document.activeElement.ariaLabel);

  test('plain HTML fills in every kind of node, and is accessible with issues and without', async () => {
    const page = await start(() => show(Everything, { id: '7' }));
    const label = (text) => page.getByLabel(text, { exact: true });
    await page.evaluate(() => document.querySelector('main')?.append(container));
    await page.evaluate(() => form.submit());
    expect(await label('Age').getAttribute('aria-invalid')).toBe('true');
    await expectAccessible(page);

    expect(await label('Id').isEditable()).toBe(false);
    await label('<b>Name</b>').pressSequentially('Ada');
    await label('Age').pressSequentially('36');
    await label('Born').fill('1990-12-10');
    await label('Is New').check();
    await label('Size').selectOption('m');
    await label('Fast').check();
    await label('Tue').check();
    await label('Photo').setInputFiles({ name: 'a.png', mimeType: 'image/png', buffer: Buffer.from('x') });
    await press(page, 'Add: Lines');
    await page.keyboard.type('A-1');
    await label('Name').fill('usd');
    await page.keyboard.press('Enter');
    await page.keyboard.type('1.5');
    await label('Method').selectOption('card');
    await label('Number').fill('4111');
    await label('Method').selectOption('sepa');
    await label('Iban').fill('DE02');
    expect(await label('Number').count()).toBe(0);
    await label('To: Option').selectOption('2');
    await page.getByRole('group', { name: 'To', exact: true }).getByLabel('Name').waitFor();
    await label('To: Option').selectOption('1');
    await press(page, 'Add: To');
    await page.keyboard.type('Bo');
    await label('Title').fill('One');
    await press(page, 'Add: Next');
    await page.keyboard.type('Two');
    await expectAccessible(page);

    const result = await page.evaluate(async () => {
      const { data, issues } = await form.submit();
      return issues ?? { ...data, photo: data.photo.name };
    });
    expect(result).toEqual({
      id: '7',
      name: 'Ada',
      age: 36,
      born: new Date('1990-12-10'),
      isNew: true,
      size: 'm',
      speed: 'fast',
      days: ['tue'],
      photo: 'a.png',
      lines: [{ sku: 'A-1' }],
      rates: { usd: 1.5 },
      pay: { method: 'sepa', iban: 'DE02' },
      to: ['Bo'],
      part: { title: 'One', next: { title: 'Two' } },
    });
  });

  test('rows keep the focus as they move, and a double click removes one', async () => {
    const page = await start(() =>
      show(Everything, { lines: [{ sku: 'a' }, { sku: 'b' }, { sku: 'c' }] }, { path: 'lines' }),
    );
    const skus = () => page.evaluate(() => form.values.lines.map(({ sku }) => sku).join(''));
    expect(await page.getByRole('button', { name: 'Add: Lines' }).isDisabled()).toBe(true);
    await press(page, 'Move down: Line 1');
    await page.keyboard.press('Enter');
    expect([await skus(), await focused(page)]).toEqual(['bca', 'Move down: Line 3']);
    await page.getByRole('button', { name: 'Remove: Line 1' }).dblclick();
    expect([await skus(), await focused(page)]).toEqual(['ca', 'Add: Lines']);
  });

  test('an entry keeps its control through a rename, and a name that is taken is not added', async () => {
    const page = await start(() => show(Everything, { rates: { usd: 1 } }, { path: 'rates' }));
    await page.getByLabel('usd', { exact: true }).focus();
    await page.evaluate(() => form.rename('rates', 'usd', 'eur'));
    await expect.poll(() => focused(page)).toBe('rates.eur');
    for (const name of ['eur', '__proto__']) {
      await page.getByLabel('Name').fill(name);
      await page.keyboard.press('Enter');
    }
    expect(await page.evaluate(() => Object.entries(form.values.rates))).toEqual([['eur', 1]]);
  });

  test('controls follow the reset of one path', async () => {
    const page = await start(() => show(Everything, { age: 20 }));
    await page.getByLabel('Age').pressSequentially('e');
    await page.getByLabel('Title').fill('One');
    await page.evaluate(() => form.reset('age'));
    await expect.poll(() => page.getByLabel('Age').inputValue()).toBe('20');
    expect(await page.getByLabel('Title').inputValue()).toBe('One');
  });

  test('shows the issues that no control has, and takes its words', async () => {
    const page = await start(async () => {
      const Odd = z.object({
        token: z.string().meta({ control: 'hidden' }),
        tags: z.array(z.string()),
        agrees: z.boolean().nullable(),
      });
      show(Odd, { tags: 5 }, { words: { yes: 'Ja', no: 'Nein' } });
      await form.submit();
      form.setIssues([{ message: 'Closed.' }]);
    });
    await page.getByText('Closed.').waitFor();
    const alerts = await page.getByRole('alert').allTextContents();
    expect(alerts).toEqual(['Closed.', 'Token: A value is required.', expect.stringMatching(/list/)]);
    expect(await page.locator('option').allTextContents()).toEqual(['', 'Ja', 'Nein']);
  });

  test('picks a component by control, then by kind', async () => {
    const page = await start(() => {
      const named = (name) => (props) => h('div', null, `${name}:${props.node.path};`, props.children);
      const Picked = z.object({
        a: z.string(),
        b: z.int(),
        c: z.int().meta({ control: 'stars' }),
        d: z.string().meta({ control: 'constructor' }),
        e: z.string().meta({ control: 'list' }),
        f: z.array(z.string()),
        g: z.object({}).meta({ control: 'map' }),
      });
      const names = ['text', 'field', 'stars', 'list', 'group', 'map'];
      show(Picked, {}, { components: Object.fromEntries(names.map((name) => [name, named(name)])) });
    });
    expect(await page.locator('form').last().textContent()).toBe(
      'group:;text:a;field:b;stars:c;field:d;field:e;list:f;map:g;',
    );
  });

  test('a keystroke renders its own field, and those whose condition it changes', async () => {
    const page = await start(() => {
      window.renders = new Set();
      const counted = (draw) => (props) => {
        renders.add(props.node.path);
        return draw(props);
      };
      const field = counted((props) => h('input', props.field.props));
      const group = counted(({ children }) => children);
      const list = counted(({ rows }) => rows.map(({ key, content }) => h('p', { key }, content)));
      const Pay = z.object({ method: z.string(), iban: z.string(), note: z.string() });
      const Order = z.object({
        pay: withConditions(Pay, { iban: { path: 'method', oneOf: ['se'] } }),
        lines: z.array(z.object({ sku: z.string(), name: z.string() })),
      });
      window.form = createForm(Order, { values: { lines: [{}, {}] } });
      const Children = () => h('output', null, useNode(form, 'pay').children.join());
      mount(() => {
        useStatus(form);
        return [
          h(Fields, { key: 1, form, components: { field, group, list }, words: {} }),
          h(Children, { key: 2 }),
        ];
      });
    });
    async function rendersOf(name, key) {
      await page.locator(`[name="${name}"]`).focus();
      await page.evaluate(() => renders.clear());
      await page.keyboard.press(key);
      return page.evaluate(() => [...renders].sort((a, b) => a.localeCompare(b)));
    }
    expect(await rendersOf('lines[1].sku', 'a')).toEqual(['lines[1].sku']);
    expect(await rendersOf('pay.method', 's')).toEqual(['pay.method']);
    expect(await rendersOf('pay.method', 'e')).toEqual(['pay', 'pay.iban', 'pay.method']);
    expect(await page.locator('output').textContent()).toBe('pay.method,pay.iban,pay.note');
    expect(await rendersOf('pay.method', 'x')).toEqual(['pay', 'pay.method']);
  });

  test('hydrates what a server has rendered, and keeps what was typed before', async () => {
    const page = await start(() => {
      window.App = () => {
        window.form = useForm(Everything, { values: { age: 20, lines: [{ sku: 'a' }], rates: { usd: 1 } } });
        return h(Fields, { form });
      };
      container.innerHTML = renderToString(h(App));
    });
    await page.getByLabel('Sku').fill('early');
    await page.evaluate(() => void hydrateRoot(container, h(StrictMode, null, h(App))));
    await expect.poll(() => page.evaluate(() => form.values.lines)).toEqual([{ sku: 'early' }]);
  });
});
