import { describe, expect, test } from 'vitest';
import { useReactPages } from '../react/pages.js';
import { VERSIONS } from '../react/versions.js';

const open = useReactPages();

describe.each(VERSIONS)('React %s', (version) => {
  /** Shows the field `x`. `schema` and `control` are functions that run in the page. */
  async function show(schema, { value, locale, options, control = ({ props }) => h('input', props) } = {}) {
    const page = await open(version);
    await page.evaluate(`
      window.form = createForm(z.object({ x: (${schema})() }), ${JSON.stringify({ values: { x: value }, locale })});
      mount(() => h('form', null, (${String(control)})(useField(form, 'x', ${JSON.stringify(options)})), h('button', null, 'Next')));
    `);
    return {
      page,
      input: page.locator('[name=x]').first(),
      held: () => page.evaluate(() => JSON.parse(JSON.stringify(form.values)).x),
      submit: () => page.evaluate(() => form.submit()),
    };
  }
  const MOMENT = '2026-03-02T09:30:00.000Z';

  test.each([
    ['text', () => z.string(), 'a', 'a', 'b', 'b'],
    ['email', () => z.email(), 'a@b.co', 'a@b.co', 'c@d.co', 'c@d.co'],
    ['password', () => z.string().meta({ control: 'password' }), 'a', 'a', 'b', 'b'],
    ['number', () => z.number(), 1234.5, '1234.5', '1.234', 1.234],
    ['date', () => z.iso.date(), '2026-03-02', '2026-03-02', '2026-04-01', '2026-04-01'],
    ['date', () => z.date(), MOMENT, '2026-03-02', '2026-04-01', '2026-04-01T09:30:00.000Z'],
    [
      'datetime-local',
      () => z.iso.datetime(),
      MOMENT,
      '2026-03-02T10:30',
      '2026-03-02T11:00',
      expect.stringMatching(/^2026-03-02T10:00:00(\.000)?Z$/),
    ],
  ])('the schema gives a %s control', async (type, schema, value, shown, typed, meant) => {
    const { input, held } = await show(schema, { value });
    expect(await input.evaluate((element) => element.type)).toBe(type);
    expect(await input.inputValue()).toBe(shown);
    await input.fill(typed);
    expect(await held()).toEqual(meant);
    expect(await input.inputValue()).toBe(typed);
  });

  describe.each([
    ['before the props', (type) => ({ control: `({ props }) => h('input', { type: '${type}', ...props })` })],
    ['after the props', (type) => ({ control: `({ props }) => h('input', { ...props, type: '${type}' })` })],
    ['as an option', (type) => ({ options: { control: type } })],
  ])('a type that is stated %s', (_, stating) => {
    test.each([
      [
        'datetime-local',
        () => z.date(),
        MOMENT,
        undefined,
        '2026-03-02T10:30',
        '2026-03-02T11:00',
        '2026-03-02T10:00:00.000Z',
      ],
      [
        'date',
        () => z.iso.datetime(),
        MOMENT,
        undefined,
        '2026-03-02',
        '2026-04-01',
        expect.stringMatching(/^2026-04-01T09:30:00/),
      ],
      ['number', () => z.number(), 1234.5, 'de-DE', '1234.5', '1.234', 1.234],
      ['text', () => z.number(), 1.5, undefined, '1.5', '2.5', 2.5],
    ])('is obeyed: %s', async (type, schema, value, locale, shown, typed, meant) => {
      const { input, held } = await show(schema, { value, locale, ...stating(type) });
      expect(await input.evaluate((element) => element.type)).toBe(type);
      expect(await input.inputValue()).toBe(shown);
      await input.fill(typed);
      expect(await held()).toEqual(meant);
    });
  });

  test('a German form reads and shows a comma', async () => {
    const { input, held } = await show(() => z.number(), { value: 2.5, locale: 'de-DE' });
    expect(await input.inputValue()).toBe('2,5');
    await input.clear();
    await input.pressSequentially('1,5');
    expect(await held()).toBe(1.5);
  });

  test.each([
    ['-0.050', -0.05],
    ['1e3', 1000],
    ['.5', 0.5],
    ['007', 7],
  ])('%s is typed key by key', async (text, meant) => {
    const { page, input, held } = await show(() => z.number().default(3));
    await input.clear();
    await input.pressSequentially(text);
    await page.keyboard.press('Tab');
    expect([await input.inputValue(), await held()]).toEqual([text, meant]);
  });

  test('text that a number control withholds is an issue until it is deleted or reset', async () => {
    const { page, input, submit } = await show(() => z.number().optional());
    await input.pressSequentially('-');
    expect((await submit()).issues).toMatchObject([{ path: 'x', message: 'This is not a number.' }]);
    await input.press('Backspace');
    expect((await submit()).success).toBe(true);
    await input.pressSequentially('-');
    await page.evaluate(() => form.reset());
    await expect.poll(() => input.evaluate((element) => element.validity.badInput)).toBe(false);
  });

  test('a date is retyped key by key, and keeps its time', async () => {
    const { page, input, held } = await show(() => z.date(), { value: MOMENT });
    await input.focus();
    await page.keyboard.press('Backspace');
    await page.keyboard.type('04');
    expect(await held()).toBe('2026-04-02T09:30:00.000Z');
    await page.keyboard.type('152027');
    expect(await held()).toBe('2027-04-15T09:30:00.000Z');
  });

  test('a date and time is typed key by key', async () => {
    const { page, input, held } = await show(() => z.date().meta({ control: 'datetime-local' }));
    await input.focus();
    await page.keyboard.type('03022026');
    await page.keyboard.press('Tab');
    await page.keyboard.type('1030A');
    expect(await held()).toBe(MOMENT);
  });

  test('half a date stays in its control, and is not submitted as none', async () => {
    const { page, input, held, submit } = await show(() => z.iso.date().optional());
    await input.focus();
    await page.keyboard.type('0415');
    expect((await submit()).issues).toMatchObject([{ path: 'x', message: 'This is not complete.' }]);
    await page.keyboard.type('2027');
    expect(await held()).toBe('2027-04-15');
  });

  test('a control keeps the focus that it took at first', async () => {
    const control = ({ props }) => h('input', { autoFocus: true, ...props });
    const { page, held } = await show(() => z.iso.date(), { control });
    expect(await page.evaluate(() => form.field('x').blurred)).toBe(false);
    await page.keyboard.type('04152027');
    expect(await held()).toBe('2027-04-15');
  });

  test('a value that a script put in a control is submitted', async () => {
    const { input, submit } = await show(() => z.string(), { value: 'old' });
    await input.evaluate((element) => {
      element.value = 'new';
    });
    expect((await submit()).data).toEqual({ x: 'new' });
  });

  test('a value that a control cannot show is submitted untouched', async () => {
    const { submit } = await show(() => z.string(), { value: 'two\nlines' });
    expect((await submit()).data).toEqual({ x: 'two\nlines' });
  });

  test('a textarea is invalid once it has been left', async () => {
    const control = ({ props }) => h('textarea', props);
    const { input, held } = await show(() => z.string().min(5), { control });
    await input.fill('a\nb');
    expect([await held(), await input.getAttribute('aria-invalid')]).toEqual(['a\nb', null]);
    await input.blur();
    expect(await input.getAttribute('aria-invalid')).toBe('true');
  });

  test('a checkbox', async () => {
    const { page, input, held } = await show(() => z.boolean(), { value: true });
    await input.uncheck();
    expect(await held()).toBe(false);
    await page.evaluate(() => form.reset());
    await expect.poll(() => input.isChecked()).toBe(true);
  });

  test('a checkbox for a boolean that may be null', async () => {
    const control = ({ props }) => h('input', { type: 'checkbox', ...props });
    const { input, held } = await show(() => z.boolean().nullable(), { value: true, control });
    expect(await input.isChecked()).toBe(true);
    await input.uncheck();
    expect(await held()).toBe(false);
    await input.check();
    expect(await held()).toBe(true);
  });

  test.each([
    [() => z.enum(['a', 'b']), ['a', 'b']],
    [() => z.number(), [1.5, 2.5]],
    [() => z.boolean(), [true, false]],
  ])('a select for %s', async (schema, [first, second]) => {
    const control = `({ props }) => h('select', props, h('option', null, '${first}'), h('option', null, '${second}'))`;
    const { page, input, held } = await show(schema, { value: second, locale: 'de-DE', control });
    expect(await input.inputValue()).toBe(String(second));
    await input.selectOption(String(first));
    expect(await held()).toBe(first);
    // With no blank option, it must not seem to have an answer.
    await page.evaluate(() => form.set('x', undefined));
    await expect.poll(() => input.evaluate((element) => element.selectedIndex)).toBe(-1);
  });

  test('a choice whose option is taken away is cleared, and a loaded one waits for its option', async () => {
    const control = ({ props }) => {
      const [options, setOptions] = useState([]);
      window.setOptions = (next) => flushSync(() => setOptions(next));
      return h(
        'select',
        props,
        options.map((key) => h('option', { key }, key)),
      );
    };
    const { page, input, held } = await show(() => z.string().optional(), { value: 'b', control });
    await page.evaluate(() => setOptions(['a', 'b']));
    expect([await input.inputValue(), await held()]).toEqual(['b', 'b']);
    await page.evaluate(() => setOptions(['a', 'c']));
    expect([await input.inputValue(), await held()]).toEqual(['', undefined]);
  });

  test('a select of several', async () => {
    const control = ({ props }) =>
      h(
        'select',
        props,
        ['1', '2', '3'].map((key) => h('option', { key }, key)),
      );
    const { input, held } = await show(() => z.array(z.int()), { value: [2], control });
    expect(await input.evaluate((element) => [element.multiple, element.value])).toEqual([true, '2']);
    await input.selectOption(['1', '3']);
    expect(await held()).toEqual([1, 3]);
  });

  describe.each([
    ['choice', () => `({ choice }) => [1, 2, 3].map((key) => h('input', { key, ...choice(key) }))`],
    [
      'props',
      (type) =>
        `({ props }) => [1, 2, 3].map((key) => h('input', { key, ...props, type: '${type}', value: key }))`,
    ],
  ])('a group made with %s', (_, group) => {
    test('of radios', async () => {
      const { page, held } = await show(() => z.literal([1, 2, 3]), { value: 2, control: group('radio') });
      expect(await page.locator(':checked').getAttribute('value')).toBe('2');
      await page.getByRole('radio').last().check();
      expect(await held()).toBe(3);
      await page.evaluate(() => form.reset());
      await expect.poll(() => page.locator(':checked').getAttribute('value')).toBe('2');
    });

    test('of checkboxes', async () => {
      const { page, held } = await show(() => z.array(z.literal([1, 2, 3])), {
        value: [2],
        control: group('checkbox'),
      });
      const boxes = page.getByRole('checkbox');
      await boxes.nth(0).check();
      expect(await held()).toEqual([1, 2]);
      expect(await page.evaluate(() => form.field('x').blurred)).toBe(false);
      await boxes.nth(1).uncheck();
      expect([await held(), await page.evaluate(() => form.field('x').blurred)]).toEqual([[1], false]);
    });
  });

  test('a slider and a number follow each other', async () => {
    const control = ({ props }) => [
      h('input', { key: 1, ...props, type: 'range' }),
      h('input', { key: 2, ...props, type: 'number' }),
    ];
    const { page, input } = await show(() => z.int(), { value: 5, control });
    await page.getByRole('spinbutton').fill('40');
    expect(await input.inputValue()).toBe('40');
  });

  test('a file', async () => {
    const { page, input } = await show(() => z.file());
    await input.setInputFiles({ name: 'a.txt', mimeType: 'text/plain', buffer: Buffer.from('a') });
    expect(await page.evaluate(() => form.get('x').name)).toBe('a.txt');
    await page.evaluate(() => form.reset());
    await expect.poll(() => input.inputValue()).toBe('');
  });

  test('the props work without their ref', async () => {
    const control = ({ props }) => h('input', { ...props, ref: undefined });
    const { input, held } = await show(() => z.date(), { value: MOMENT, control });
    await input.fill('2026-04-01');
    expect(await held()).toBe('2026-04-01T09:30:00.000Z');
  });
});
