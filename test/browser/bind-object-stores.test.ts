import { expect, test } from 'vitest';
import { usePages } from '../support/pages.js';

const open = usePages('test/browser/stores');

test.each(['Vue', 'MobX', 'valtio'])('a store of %s is written, and followed by refresh', async (name) => {
  const page = await open();
  await page.evaluate((library) => {
    here.innerHTML = `<form><input name="line.price"> <input name="day" type="date"> <output name="double"></output>
      <input name="sizes" type="checkbox" value="1"> <input name="sizes" type="checkbox" value="2">
      <input name="tags" type="checkbox" value="a"> <input name="rates.eur"></form>`;
    window.target = stores[library].create({
      line: { price: 1 },
      day: new Date('2024-03-01T09:30Z'),
      sizes: [1],
      tags: new Set(),
      rates: new Map([['eur', 1]]),
      get double() {
        return this.line.price * 2;
      },
    });
    stores[library].follow(target, bindObject(document.forms[0], target).refresh);
  }, name);
  const price = page.locator('[name="line.price"]');
  await price.clear();
  await price.pressSequentially('2.50');
  expect(await price.inputValue()).toBe('2.50');
  expect(await page.textContent('output')).toBe('5');
  await page.evaluate(() => void (target.line.price = 4));
  expect(await price.inputValue()).toBe('4');
  expect(await page.textContent('output')).toBe('8');

  await page.check('[value="2"]');
  await page.check('[value="a"]');
  await page.fill('[name=day]', '2024-04-02');
  await page.fill('[name="rates.eur"]', '1.1');
  expect(
    await page.evaluate(() => [[...target.sizes], target.tags.has('a'), target.day, target.rates.get('eur')]),
  ).toEqual([[1, 2], true, new Date('2024-04-02T09:30Z'), 1.1]);
  await page.evaluate(() => target.sizes.shift());
  expect(await page.isChecked('[value="1"]')).toBe(false);
});
