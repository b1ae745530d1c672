import { describe, expect, test } from 'vitest';
import { BINDERS, useBinders } from '../support/binders.js';

const show = useBinders();
const WITH_SCHEMA = BINDERS.filter((binder) => binder !== 'bindObject');
const as = (type, base) => ({ type, schema: `${base}.meta({ control: '${type}' })` });
const pause = (page) => page.evaluate(() => new Promise((resolve) => setTimeout(resolve)));

describe.each(BINDERS)('%s', (binder) => {
  test.each([
    ['4,50', 4.5],
    ['-0,125', -0.125],
    ['1.234', 1.234],
    ['1,234.5', 1234.5],
    ['1.234,5', 1234.5],
    ['1,234,567.5', 1234567.5],
    ['1,234', expect.stringContaining('could be 1234 or 1.234')],
    ['1,234,567', expect.stringContaining('without marks')],
    ['1,23,456', expect.stringContaining('without marks')],
  ])('%s is typed in a number control with no locale', async (typed, meant) => {
    const { control, submit } = await show(binder, {
      ...as('number', 'z.number().nullable()'),
      value: 'null',
    });
    await control.pressSequentially(typed);
    const { values, issue } = await submit();
    expect(issue ?? values.x).toEqual(meant);
  });

  test('a pasted comma counts too, and an issue of it can be mended', async () => {
    const { page, control, submit } = await show(binder, { ...as('number', 'z.number()'), value: '1' });
    for (const [pasted, meant] of [
      ['4,50', 4.5],
      ['1,234', undefined],
      ['1.234', 1.234],
      ['1,234.5', 1234.5],
    ]) {
      await control.selectText();
      await page.keyboard.insertText(pasted);
      const { values, issue } = await submit();
      expect(issue ? undefined : values.x).toBe(meant);
    }
  });

  test.each([
    ['text', "'a\\nb'", 'a\nb.!'],
    ['textarea', "'a\\r\\nb'", 'a\r\nb.!'],
  ])('an edit in a %s keeps the line breaks', async (type, value, meant) => {
    const { page, control, submit } = await show(binder, { ...as(type, 'z.string()'), value });
    await control.press('Control+End');
    await page.keyboard.type('.!');
    expect((await submit()).values.x).toBe(meant);
  });

  test.each([
    ['month', 'z.date()', "new Date('2025-03-12')", '2025-05', new Date('2025-05-01')],
    ['week', 'z.iso.date()', "'2025-03-12'", '2026-W01', '2025-12-29'],
    ['week', 'z.string()', "'2025-W09'", '2026-W01', '2026-W01'],
  ])('a %s is entered for %s', async (type, base, value, text, meant) => {
    const { control, submit } = await show(binder, { ...as(type, base), value });
    await control.fill(text);
    expect((await submit()).values.x).toEqual(meant);
  });

  test('a month is a month in a browser that calls its control a text box', async () => {
    const { control, submit } = await show(binder, {
      ...as('month', 'z.date()'),
      value: "new Date('2025-03-12')",
    });
    await control.evaluate((input) => {
      Object.defineProperty(input, 'type', { get: () => 'text', set() {} });
      input.focus();
      Reflect.set(HTMLInputElement.prototype, 'value', '2025-05', input);
      input.dispatchEvent(new Event('input', { bubbles: true }));
    });
    expect((await submit()).values.x).toEqual(new Date('2025-05-01'));
  });

  test.each([
    as('range', 'z.int().min(1).max(5).optional()'),
    as('color', 'z.string().optional()'),
    { ...as('select', "z.enum(['a', 'b']).optional()"), options: ['a', 'b'] },
  ])('a $type does not answer by itself, even after a reset', async (field) => {
    const { page, submit } = await show(binder, field);
    expect((await submit()).values).toEqual({});
    await page.evaluate(() => document.forms[0].reset());
    await pause(page);
    expect((await submit()).values).toEqual({});
  });

  test('an unanswered slider can be given the value that it stood at', async () => {
    const { control, submit } = await show(binder, { ...as('range', 'z.int().nullable()'), value: 'null' });
    const start = Number(await control.inputValue());
    await control.press('ArrowLeft');
    await control.press('ArrowRight');
    expect((await submit()).values.x).toBe(start);
  });

  test.each(['document.forms[0]', 'window'])('a reset that %s cancels keeps the entry', async (listening) => {
    const { page, control, submit } = await show(binder, { ...as('number', 'z.number()'), value: '1' });
    await control.fill('2.50');
    await page.evaluate(`${listening}.addEventListener('reset', (event) => event.preventDefault(), { once: true });
      document.forms[0].reset()`);
    await pause(page);
    expect([await control.inputValue(), (await submit()).values.x]).toEqual(['2.50', 2.5]);
  });
});

describe.each(WITH_SCHEMA)('%s', (binder) => {
  test.each([
    ['range', 'z.int().min(0).max(10).default(2)', 2],
    ['color', "z.string().default('#ff8800')", '#ff8800'],
  ])('a %s starts at its default', async (type, base, meant) => {
    const { control, submit } = await show(binder, as(type, base));
    expect([await control.inputValue(), (await submit()).data.x]).toEqual([String(meant), meant]);
  });

  test("a checkbox has the schema's words and default", async () => {
    const base = "z.stringbool({ truthy: ['ja'], falsy: ['nein'] }).default(true)";
    const { page, submit } = await show(binder, as('checkbox', base));
    expect([await page.isChecked('[type=checkbox]'), (await submit()).data.x]).toEqual([true, true]);
    await page.click('[type=checkbox]');
    expect(await submit()).toMatchObject({ values: { x: 'nein' }, data: { x: false } });
  });

  test('spaces that are an issue go when the text is typed again', async () => {
    const { control, submit } = await show(binder, { ...as('email', 'z.email()'), value: "' a@b.co'" });
    await control.fill('a@b.c');
    await control.fill('a@b.co');
    expect((await submit()).data).toEqual({ x: 'a@b.co' });
  });

  test('after a save, an edit is undone to what was saved', async () => {
    const { page, submit } = await show(binder, as('checkbox', 'z.boolean().optional()'));
    await page.click('[type=checkbox]');
    await page.evaluate(() => form.load({ x: true }));
    await page.click('[type=checkbox]');
    expect((await submit()).data).toEqual({ x: false });
  });

  test.each([
    ['z.number().default(1.5)', {}, '1.5'],
    ['z.number().default(1.5).nullable()', {}, null],
    ["z.number().default(1.5).meta({ placeholder: 'Own' })", { placeholder: 'Own' }, 'Own'],
  ])('the placeholder of a cleared %s', async (schema, attributes, placeholder) => {
    const { control } = await show(binder, { type: 'number', schema, value: '7', attributes });
    await control.fill('');
    expect(await control.getAttribute('placeholder')).toBe(placeholder);
  });
});

test('a slider that the page or a script has set counts', async () => {
  const { page } = await show('bindForm', { type: 'text' });
  const values = await page.evaluate(() => {
    document.body.innerHTML =
      '<form><input type="range" name="a" value="50"><input type="range" name="b"><input type="range" name="c">';
    document.forms[0].b.value = '0';
    const form = createForm(z.object({ a: z.int(), b: z.int(), c: z.int() }));
    bindForm(document.forms[0], form);
    return form.values;
  });
  expect(values).toEqual({ a: 50, b: 0 });
});

test('a rendered text gets a textarea when lines are loaded', async () => {
  const { page, control } = await show('renderForm', { type: 'text', value: "'a'" });
  await page.evaluate(() => form.load({ x: 'a\nb' }));
  expect(await control.evaluate(({ type, value, labels }) => [type, value, labels.length])).toEqual([
    'textarea',
    'a\nb',
    1,
  ]);
});

test("React's reset after an action leaves a file in its control", async () => {
  const { page, control, submit } = await show('React', as('file', 'z.file().optional()'));
  await control.setInputFiles({ name: 'a.txt', mimeType: 'text/plain', buffer: Buffer.from('a') });
  await page.evaluate(() => document.forms[0].reset());
  await submit();
  expect(await control.evaluate(({ files }) => [files[0]?.name, form.get('x')?.name])).toEqual([
    'a.txt',
    'a.txt',
  ]);
});

describe('an entry that bindObject ends up refusing', () => {
  async function seats() {
    const field = await show('bindObject', { type: 'text', value: '3' });
    await field.page.evaluate(() => {
      let count = 3;
      const set = (next) => {
        if (next > 50) throw new RangeError('At most 50.');
        count = next;
      };
      Object.defineProperty(target, 'x', { get: () => count, set });
    });
    const enter = async (text, key) => {
      await field.control.selectText();
      await field.page.keyboard.type(text);
      await field.page.keyboard.press(key);
      return field.control.evaluate((input) => [target.x, input.value, input.validationMessage]);
    };
    await field.submit();
    return enter;
  }

  test.each(['Tab', 'Enter'])('gives back the value from before the edit, on %s', async (key) => {
    const enter = await seats();
    expect(await enter('99', key)).toEqual([3, '99', 'At most 50.']);
    expect(await enter('12', key)).toEqual([12, '12', '']);
    expect(await enter('4x', key)).toEqual([12, '4x', '"4x" is not a number.']);
  });
});
