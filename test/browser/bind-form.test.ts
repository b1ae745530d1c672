import { describe, expect, test } from 'vitest';
import { usePages } from '../support/pages.js';

const open = usePages('test/browser/pages');

const HTML = `<form id="order">
  <input name="name"> <textarea name="note"></textarea> <input name="price" type="number" step="any"> <input name="gift" type="checkbox">
  <input name="tags[]" type="checkbox" value="a"> <input name="tags[]" type="checkbox" value="b">
  <input name="size" type="radio" value="1"> <input name="size" type="radio" value="2">
  <select name="color"><option>red</option><option>blue</option></select>
  <select name="days" multiple><option>1</option><option>2</option><option>3</option></select>
  <input name="day" type="date"> <input name="at" type="datetime-local"> <input name="file" type="file">
  <input name="id" type="hidden" value="7"> <input name="token" value="secret"> <input name="elements"> <input name="a..b">
  <button type="reset">Reset</button>
</form> <input name="outside" form="order">`;

async function bound(options = {}) {
  const page = await open(options);
  await page.evaluate((html) => {
    here.innerHTML = html;
    const Order = z.object({
      name: z.string(),
      note: z.string().optional(),
      price: z.number().optional(),
      gift: z.boolean(),
      tags: z.array(z.enum(['a', 'b'])),
      size: z.int().optional(),
      color: z.enum(['red', 'blue']),
      days: z.array(z.int()),
      day: z.date(),
      at: z.date(),
      file: z.file().optional(),
      id: z.int(),
      outside: z.string().optional(),
      lines: z.array(z.object({ sku: z.string() })),
    });
    const at = new Date('2024-03-01T02:30Z');
    window.form = createForm(Order, {
      locale: 'de-DE',
      values: { name: 'Ada', tags: ['b'], day: new Date('2024-03-01'), at, lines: [{ sku: 'A-1' }] },
    });
    window.unbind = bindForm(document.forms[0], form);
  }, HTML);
  const posted = () =>
    page.evaluate(() =>
      decodeURIComponent(
        new URLSearchParams(
          [...new FormData(document.forms[0])].filter(([, value]) => value && !value.lastModified),
        ).toString(),
      ),
    );
  return { page, posted, value: (path) => page.evaluate((name) => form.get(name), path) };
}

test('each kind of control writes its value', async () => {
  const { page, value } = await bound();
  await page.fill('[name=note]', 'two\nlines');
  await page.fill('[name=price]', '1.234');
  for (const box of ['[name=gift]', '[value=a]', '[name=size][value="2"]']) await page.check(box);
  await page.selectOption('[name=color]', 'blue');
  await page.selectOption('[name=days]', ['1', '3']);
  await page.fill('[name=outside]', 'out');
  await page.fill('[name=token]', 'other');
  await page.setInputFiles('[name=file]', {
    name: 'cv.txt',
    mimeType: 'text/plain',
    buffer: Buffer.from('hi'),
  });
  expect(await value('')).toMatchObject({
    note: 'two\nlines',
    price: 1.234,
    gift: true,
    tags: ['a', 'b'],
    size: 2,
    color: 'blue',
    days: [1, 3],
    id: 7,
    outside: 'out',
  });
  expect(await page.evaluate(() => [form.get('file').name, 'token' in form.values, form.issues])).toEqual([
    'cv.txt',
    false,
    [],
  ]);
});

test('each shows its value, and reset brings back the first', async () => {
  const { page, posted } = await bound({ timezoneId: 'UTC' });
  const first = await posted();
  expect(first).toBe('name=Ada&tags[]=b&color=red&day=2024-03-01&at=2024-03-01T02:30&id=7&token=secret');
  expect(await page.evaluate(() => form.changes())).toEqual([]);
  await page.evaluate(() =>
    form.set('', {
      name: 'Bo',
      price: 1.5,
      gift: true,
      tags: ['a'],
      size: 1,
      color: 'blue',
      days: [2],
      id: 8,
    }),
  );
  expect(await posted()).toBe(
    'name=Bo&price=1.5&gift=on&tags[]=a&size=1&color=blue&days=2&id=8&token=secret',
  );
  await page.click('[type=reset]');
  expect(await posted()).toBe(first);
  expect(await page.evaluate(() => form.changes())).toEqual([]);
});

describe.each([
  ['America/Los_Angeles', '2024-02-29T18:30', '2024-07-01T16:00:00.000Z'],
  ['Asia/Kolkata', '2024-03-01T08:00', '2024-07-01T03:30:00.000Z'],
])('in %s', (timezoneId, local, instant) => {
  test('a date shows the same day, and a time is local', async () => {
    const { page, value } = await bound({ timezoneId });
    expect([await page.inputValue('[name=day]'), await page.inputValue('[name=at]')]).toEqual([
      '2024-03-01',
      local,
    ]);
    await page.fill('[name=day]', '2024-07-01');
    await page.fill('[name=at]', '2024-07-01T09:00');
    expect([await value('day'), await value('at')]).toEqual([new Date('2024-07-01'), new Date(instant)]);
  });
});

test('a number that is half typed stays, with an issue', async () => {
  const { page, value } = await bound();
  await page.locator('[name=price]').pressSequentially('1e');
  expect(await page.evaluate(() => form.issues)).toEqual([
    { path: 'price', code: 'invalid_type', message: 'This is not a number.' },
  ]);
  await page.keyboard.type('3');
  expect([await value('price'), await page.inputValue('[name=price]')]).toEqual([1000, '1e3']);
});

test('the caret stays, even when a listener rewrites the text', async () => {
  const { page, value } = await bound();
  await page.focus('[name=name]');
  await page.keyboard.press('Home');
  await page.keyboard.type('xy');
  await page.evaluate(() => form.subscribe('name', () => form.set('name', form.get('name').toUpperCase())));
  await page.keyboard.type('zw');
  expect([await value('name'), await page.inputValue('[name=name]')]).toEqual(['XYZWADA', 'XYZWADA']);
});

test('a composition is not disturbed', async () => {
  const { page, value } = await bound();
  const session = await page.context().newCDPSession(page);
  await page.focus('[name=note]');
  await session.send('Input.imeSetComposition', { text: 'にほ', selectionStart: 2, selectionEnd: 2 });
  await page.evaluate(() => form.set('note', 'from elsewhere'));
  expect(await page.inputValue('[name=note]')).toBe('にほ');
  await session.send('Input.insertText', { text: '日本' });
  expect([await value('note'), await page.inputValue('[name=note]')]).toEqual(['日本', '日本']);
});

test('controls added later are bound, until the unbind', async () => {
  const { page, value } = await bound();
  await page.evaluate(() =>
    document.forms[0].insertAdjacentHTML('beforeend', '<p><input name="lines[0][sku]" class="late"></p>'),
  );
  expect(await page.inputValue('.late')).toBe('A-1');
  await page.fill('.late', 'B-2');
  await page.evaluate(() => unbind());
  await page.fill('.late', 'C-3');
  await page.evaluate(() => form.set('name', 'Bo'));
  expect([await value('lines'), await page.inputValue('[name=name]')]).toEqual([[{ sku: 'B-2' }], 'Ada']);
});

test("the page's own values beat defaults, and rows need no indexes", async () => {
  const page = await open();
  await page.evaluate(() => {
    const select = (name, second) =>
      `<select name="${name}"><option>US</option><option ${second}>DE</option></select>`;
    here.innerHTML = `<form><input name="n" value="5">${select('a', '')}${select('b', 'selected')}<input name="l[].s" value="x"><input name="l[].s" id="last"></form>`;
    const country = (name) => z.enum(['US', 'DE']).default(name);
    window.form = createForm(
      z.object({
        n: z.int().default(1),
        a: country('DE'),
        b: country('US'),
        l: z.array(z.object({ s: z.string() })),
      }),
    );
    bindForm(document.forms[0], form);
  });
  await page.fill('#last', 'y');
  expect(await page.evaluate(() => form.values)).toEqual({
    n: 5,
    a: 'DE',
    b: 'DE',
    l: [{ s: 'x' }, { s: 'y' }],
  });
  await page.evaluate(() => {
    form.remove('l', 1);
    last.remove();
  });
  expect(await page.evaluate(() => form.values.l)).toEqual([{ s: 'x' }]);
});

test('a loaded time without a zone is shown as it was written, and submitted as zod reads it', async () => {
  const page = await open({ timezoneId: 'Europe/Berlin' });
  const seen = await page.evaluate(async () => {
    here.innerHTML = '<form><input name="day" type="date"><input name="at" type="datetime-local"></form>';
    const values = { day: '2025-01-20T00:30', at: '2025-01-20T00:30' };
    const form = createForm(z.object({ day: z.coerce.date(), at: z.coerce.date() }), { values });
    bindForm(document.forms[0], form);
    const { data } = await form.submit();
    return [[...document.forms[0].elements].map(({ value }) => value), data];
  });
  const moment = new Date('2025-01-19T23:30Z');
  expect(seen).toEqual([['2025-01-20', '2025-01-20T00:30'], { day: moment, at: moment }]);
});

test.each([
  ['date', '2025-01-20', '2025-01-21', '2025-01-21T08:00Z'],
  ['time', '09:00:00', '10:30', '2025-01-20T09:30Z'],
])(
  'a %s control shows its part of a local time, and an edit keeps the rest',
  async (type, shown, typed, moment) => {
    const page = await open({ timezoneId: 'Europe/Berlin' });
    await page.evaluate((html) => {
      here.innerHTML = html;
      window.form = createForm(z.object({ at: z.coerce.date() }), { values: { at: '2025-01-20 09:00:00' } });
      bindForm(document.forms[0], form);
    }, `<form><input name="at" type="${type}"></form>`);
    expect(await page.inputValue('[name=at]')).toBe(shown);
    await page.fill('[name=at]', typed);
    expect(await page.evaluate(async () => (await form.submit()).data)).toEqual({ at: new Date(moment) });
  },
);
