import { expect, test } from 'vitest';
import { usePages } from '../support/pages.js';

const open = usePages('test/browser/pages');

async function pageWithClasses() {
  const page = await open();
  await page.evaluate(`
    window.Line = class {
      #price = 0;
      quantity = 1;
      get price() { return this.#price; }
      set price(value) {
        if (value < 0) throw new Error('A price is not negative.');
        this.#price = value;
      }
      get total() { return this.quantity * this.#price; }
    };
    window.Order = class { lines = []; };
    const line = schemaOf(Line, { price: z.number(), quantity: z.int(), total: z.number() });
    window.schema = schemaOf(Order, { lines: z.array(line) });
    window.order = schema.parse({ lines: [{ price: 2, quantity: 3 }] });
    undefined`);
  return page;
}

test('a rendered form edits nested instances, and has no control for a lone getter', async () => {
  const page = await pageWithClasses();
  await page.evaluate(() => {
    const onSubmit = (data) => {
      window.saved = data;
    };
    renderForm(here, createForm(schema, { values: order }), { onSubmit });
  });
  expect(await page.getByLabel('Total').count()).toBe(0);
  await page.getByLabel('Price').fill('-1');
  await page.keyboard.press('Enter');
  await page.getByText('A price is not negative.').waitFor();
  await page.getByLabel('Price').fill('5');
  await page.keyboard.press('Enter');
  await page.waitForFunction(() => window.saved);
  expect(await page.evaluate(() => [saved.lines[0].total, order.lines[0].total])).toEqual([15, 6]);
});

test("the picker offers a class's fields, and what is picked comes back as instances", async () => {
  const page = await pageWithClasses();
  await page.evaluate(() => {
    defineColumnPicker();
    window.picker = here.appendChild(document.createElement('column-picker'));
    Object.assign(picker, { fields: fields(schema), rows: [order] });
  });
  for (const name of ['Price', 'Quantity', 'Total'])
    await page.getByRole('treeitem', { name: new RegExp(`^${name}`) }).click();
  expect(await page.getByRole('cell').allTextContents()).toEqual(['2', '3', '6']);
  expect(
    await page.evaluate(() => fromCsv(toCsv([order], picker.value), schema).rows[0].lines[0].total),
  ).toBe(6);
});
