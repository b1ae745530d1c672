import { resolveColumns } from 'callbyname/table';
import { expect, test } from 'vitest';
import { expectAccessible, usePages } from '../support/pages.js';

const open = usePages('test/browser/pages');
const rows = [{ id: 7, customer: { name: 'Zoë', city: 'Oslo' }, tags: ['a', 'b'] }];

/** The properties are set before the element is defined. */
async function picker(properties = {}, options = {}) {
  const page = await open(options);
  await page.evaluate(
    (early) => {
      window.picker = here.appendChild(Object.assign(document.createElement('column-picker'), early));
      window.changes = 0;
      document.addEventListener('change', () => changes++);
      defineColumnPicker();
      defineColumnPicker();
    },
    { rows, ...properties },
  );
  return {
    page,
    field: (name) => page.getByRole('treeitem', { name: new RegExp(`^${name}`) }),
    paths: () => page.evaluate(() => picker.value.map(({ path }) => path)),
    press: async (...keys) => {
      for (const key of keys) await page.keyboard.press(key);
    },
    changes: () => page.evaluate(() => changes),
  };
}
const all = ['id', 'customer.name', 'customer.city', 'tags[*]'];
const saved = (paths) => paths.map((path) => ({ path, header: path }));

test('picks by pointer, with mixed groups, a count and a preview', async () => {
  const { page, field, paths, changes } = await picker();
  await field('Tags').click();
  await field('City').click();
  expect(await field('Customer').getAttribute('aria-checked')).toBe('mixed');
  await field('Customer').locator('.box').click();
  expect(await page.evaluate(() => picker.value)).toEqual([
    { path: 'tags[*]', header: 'Tags' },
    { path: 'customer.city', header: 'Customer City' },
    { path: 'customer.name', header: 'Customer Name' },
  ]);
  expect(await page.getByRole('cell').allTextContents()).toEqual(['a, b', 'Oslo', 'Zoë']);
  await page.getByText('3 of 4 selected').waitFor();
  await field('Customer').click();
  expect([await field('City').count(), await changes()]).toEqual([0, 3]);
  await page.getByText('Select none').click();
  expect(await paths()).toEqual([]);
});

test("the preview shows the clock of the export's time zone", async () => {
  const { page } = await picker({
    rows: [{ at: new Date('2024-07-01T20:30Z') }],
    value: saved(['at']),
    options: { timeZone: 'Asia/Tokyo' },
  });
  expect(await page.getByRole('cell').allTextContents()).toEqual(['2024-07-02T05:30:00']);
});

test('search looks at labels and paths, and narrows select all', async () => {
  const { page, paths } = await picker({
    fields: [{ path: 'a.size', label: 'Größe' }, { path: 'a.sku' }, { path: 'b' }],
  });
  const found = async (query) => {
    await page.getByRole('searchbox').fill(query);
    return page.locator('[role=treeitem] .name').allTextContents();
  };
  expect([await found('GROSSE'), await found('nothing'), await found('a.s')]).toEqual([
    ['A', 'Größe'],
    [],
    ['A', 'Größe', 'Sku'],
  ]);
  await page.getByText('Select all').click();
  expect(await paths()).toEqual(['a.size', 'a.sku']);
});

test('works by keyboard alone, for an app that hands the value back', async () => {
  const { page, press } = await picker();
  await page.evaluate(() =>
    picker.addEventListener('change', () =>
      Object.assign(picker, { value: picker.value, words: { list: 'list' } }),
    ),
  );
  await press('Tab', 'ArrowDown', 'Space', 'ArrowDown', 'ArrowLeft', 'Space', 'ArrowDown', 'Space');
  await press('Tab', 'ArrowDown', 'ArrowDown', 'Tab');
  await page.keyboard.type('My number');
  await press('Tab', 'Tab', 'Home', 'Tab', 'Backspace', 'Tab', 'Tab', 'Tab', 'Tab', 'Enter');
  expect(await page.evaluate(() => [picker.value, picker.shadowRoot.activeElement.ariaLabel])).toEqual([
    [
      { path: 'tags[*]', header: 'Tags' },
      { path: 'customer.city', header: 'Customer City' },
      { path: 'id', header: 'My number' },
    ],
    'Remove Customer City',
  ]);
});

test('reorders by drag, which Escape undoes', async () => {
  const { page, paths, press, changes } = await picker({ value: saved(all) });
  const dragTo = async (from, to) => {
    const { x, y } = await page.getByLabel(`Move ${to}`, { exact: true }).boundingBox();
    await page.getByLabel(`Move ${from}`, { exact: true }).hover();
    await page.mouse.down();
    await page.mouse.move(x + 10, y + 10, { steps: 6 });
  };
  await dragTo('id', 'customer.city');
  await page.mouse.up();
  await dragTo('tags[*]', 'customer.name');
  await press('Escape');
  await page.mouse.up();
  expect([await paths(), await changes()]).toEqual([['customer.name', 'customer.city', 'id', 'tags[*]'], 1]);
});

test.each([
  ['light', 1000],
  ['dark', 340],
])('keeps a saved column that is gone, and is accessible in %s at %d px', async (colorScheme, width) => {
  const value = saved(['gone.field', 'tags.*', 'id']);
  const { page, field } = await picker({ value }, { colorScheme, viewport: { width, height: 900 } });
  expect(await page.evaluate(() => picker.value)).toEqual(value);
  expect(await page.getByText('Not available').filter({ visible: true }).count()).toBe(1);
  expect(await field('Tags').getAttribute('aria-checked')).toBe('true');
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
  await expectAccessible(page);
  await page.evaluate(() => (picker.value = [{ path: 'a[b' }]));
  await page.getByRole('alert').getByText('position 3').waitFor();
  await expect(page.evaluate(() => (picker.value = '[]'))).rejects.toThrow(/JSON.parse/);
});

test('is styled and translated from outside, and data stays text', async () => {
  const markup = '<img src=x>';
  const { page } = await picker({
    rows: [{ [markup]: markup }],
    value: saved([markup]),
    words: { selectAll: 'Alle' },
  });
  await page.evaluate(() => {
    picker.style.setProperty('--cbn-accent', 'rgb(1, 2, 3)');
    document.styleSheets[0].insertRule('column-picker::part(cell) { color: rgb(4, 5, 6) }');
  });
  const colorOf = (locator) => locator.evaluate((node) => getComputedStyle(node).color);
  expect([
    await colorOf(page.getByText('Alle')),
    await colorOf(page.getByRole('cell', { name: markup })),
  ]).toEqual(['rgb(1, 2, 3)', 'rgb(4, 5, 6)']);
  expect(await page.locator('img').count()).toBe(0);
});

test('5,000 fields are all within reach, and few are in the page', async () => {
  const { page, press, paths } = await picker({
    fields: Array.from({ length: 5000 }, (_, at) => ({ path: `f${at}` })),
  });
  await page.getByText('Select all').click();
  await page.getByRole('tree').focus();
  await press('End', 'Space', 'Tab', 'End');
  expect((await paths()).slice(-2)).toEqual(['f4998', 'f0']);
  expect(await page.locator('[role=treeitem], [role=listitem]').count()).toBeLessThan(100);
});

test('marks a saved column with a filter unless it is offered with that filter, as resolveColumns does', async () => {
  const columns = ['lines[?@.qty>1].sku', 'lines[?@.qty>0].sku', 'lines[?@.qty>1].gone'];
  const fields = [{ path: 'lines[*].sku' }, { path: columns[0] }];
  const lines = [1, 2].map((qty) => ({ sku: `S${qty}`, qty }));
  const { page, paths } = await picker({ fields, rows: [{ lines }], value: saved(columns) });
  expect(await page.getByRole('cell').first().textContent()).toBe('S2');
  const marks = await page.locator('.warning').evaluateAll((tags) => tags.map((tag) => !tag.hidden));
  expect([marks, await paths()]).toEqual([[false, true, true], columns]);
  expect(marks).toEqual(saved(columns).map((column) => !resolveColumns([column], fields).success));
});
