import { describe, expect, test } from 'vitest';
import { useReactPages } from '../react/pages.js';
import { VERSIONS } from '../react/versions.js';

const open = useReactPages();

/** Runs in the page. Each component notes its renders. */
function defineEditor() {
  window.renders = new Set();
  const Field = ({ form, path }) => {
    renders.add(String(path));
    return h('input', useField(form, path).props);
  };
  const Lines = ({ form }) => {
    renders.add('list');
    window.list = useList(form, 'lines');
    return list.keys.map((key, at) =>
      h(
        'p',
        { key },
        h(Field, { form, path: `lines[${at}].sku` }),
        h(Field, { form, path: ['lines', at, 'on'] }),
      ),
    );
  };
  const Status = ({ form }) => {
    renders.add('status');
    return h('output', null, useStatus(form).dirty ? 'dirty' : 'clean');
  };
  window.Editor = () => {
    renders.add('editor');
    window.setCount = useState(0)[1];
    const Line = z.object({ sku: z.string(), on: z.date() });
    const at = z.date().meta({ control: 'datetime-local' });
    const lines = ['a', 'b', 'c'].map((sku, hour) => ({ sku, on: new Date(Date.UTC(2026, 0, 1, hour + 1)) }));
    const form = useForm(z.object({ name: z.string(), at, lines: z.array(Line) }), {
      values: { name: 'Ada', at: new Date('2026-03-02T09:30Z'), lines },
    });
    window.form = form;
    return h(
      'form',
      null,
      h(Field, { form, path: 'name' }),
      h(Field, { form, path: 'at' }),
      h(Lines, { form }),
      h(Status, { form }),
    );
  };
}

describe.each(VERSIONS)('React %s', (version) => {
  async function openEditor() {
    const page = await open(version);
    await page.evaluate(defineEditor);
    await page.evaluate(() => mount(Editor));
    return page;
  }
  const skus = (page) =>
    page.locator('[name$=sku]').evaluateAll((inputs) => inputs.map(({ value }) => value));

  test('a keystroke renders its own field, and the status if that changes', async () => {
    const page = await openEditor();
    await page.locator('[name="lines[1].sku"]').focus();
    const rendersOfKey = async (key) => {
      await page.evaluate(() => renders.clear());
      await page.keyboard.press(key);
      return page.evaluate(() => [...renders]);
    };
    expect(await rendersOfKey('x')).toEqual(['lines[1].sku', 'status']);
    expect(await rendersOfKey('y')).toEqual(['lines[1].sku']);
  });

  test('the caret stays where the person types', async () => {
    const page = await openEditor();
    await page.locator('[name=name]').press('Home');
    await page.keyboard.type('Dr ');
    expect(await page.evaluate(() => form.get('name'))).toBe('Dr Ada');
  });

  test('one form lasts through renders, with an inline schema and options', async () => {
    const page = await openEditor();
    await page.locator('[name=name]').fill('Grace');
    const isSame = await page.evaluate(() => {
      const before = form;
      flushSync(() => setCount(1));
      return form === before;
    });
    expect([isSame, await page.locator('[name=name]').inputValue()]).toEqual([true, 'Grace']);
  });

  test('a moved row keeps its elements, and the time that its date does not show', async () => {
    const page = await openEditor();
    const day = await page.locator('[name="lines[0].on"]').elementHandle();
    await day.fill('');
    await page.evaluate(() => flushSync(() => list.move(0, 2)));
    expect(await skus(page)).toEqual(['b', 'c', 'a']);
    expect(await day.getAttribute('name')).toBe('lines[2].on');
    await day.fill('2026-05-05');
    expect(await page.evaluate(() => form.get('lines[2].on').toISOString())).toBe('2026-05-05T01:00:00.000Z');
  });

  test('rows are removed while they have the focus, and inserted', async () => {
    const page = await openEditor();
    await page.locator('[name="lines[2].sku"]').fill('last');
    await page.evaluate(() => flushSync(() => list.remove(2)));
    await page.locator('[name="lines[0].sku"]').fill('first');
    await page.evaluate(() => flushSync(() => list.remove(0)));
    await page.evaluate(() => flushSync(() => list.insert(1, { sku: 'new' })));
    expect(await skus(page)).toEqual(['b', 'new']);
    expect(await page.evaluate(() => [form.values.lines.length, form.field('lines[0].sku').blurred])).toEqual(
      [2, false],
    );
  });

  test('hydration shows local time, and keeps what was typed before it', async () => {
    const server = await open(version, { timezoneId: 'UTC' });
    await server.evaluate(defineEditor);
    const html = await server.evaluate(() => renderToString(h(Editor)));
    const page = await open(version);
    await page.evaluate(defineEditor);
    await page.evaluate((markup) => {
      container.innerHTML = markup;
    }, html);
    await page.locator('[name=name]').fill('Grace');
    await page.evaluate(() => void hydrateRoot(container, h(StrictMode, null, h(Editor))));
    await page.getByText('dirty').waitFor();
    expect(await page.locator('[name=at]').inputValue()).toBe('2026-03-02T10:30');
    expect(await page.evaluate(() => form.changes().map(({ path }) => path))).toEqual(['name']);
    expect(await page.locator('[name=name]').inputValue()).toBe('Grace');
  });
});
