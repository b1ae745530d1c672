import { expect, test } from 'vitest';
import { expectAccessible, usePages } from '../support/pages.js';

const open = usePages('examples/settings');

test('the settings page edits a live instance through its setters', async () => {
  const page = await open();
  await page.getByLabel('Handle').fill('Countess');
  await page.getByLabel('Seats').fill('5');
  await page.getByLabel('Push').check();
  await page.getByLabel('Renews on').fill('2032-05-06');
  expect(await page.getByLabel('Handle').inputValue()).toBe('countess');
  expect(await page.locator('output').allTextContents()).toEqual(['example.com/@countess', '40']);
  expect(await page.textContent('#state')).toMatch(/push.*2032-05-06T09:30|2032-05-06T09:30.*push/s);

  await page.getByLabel('Text size').fill('20');
  expect(await page.getByLabel('Size slider').inputValue()).toBe('20');
  await page.getByRole('button', { name: 'Reset appearance' }).click();
  expect(await page.getByLabel('Text size').inputValue()).toBe('16');
});

test.each(['Light', 'Dark'])('it shows what a setter refuses, and is accessible: %s', async (theme) => {
  const page = await open();
  await page.getByLabel(theme).check();
  await page.getByLabel('Seats').fill('99');
  expect(await page.textContent('#seats-message')).toBe('A team has 1 to 50 seats.');
  expect(await page.textContent('[name=monthlyPrice]')).toBe('24');
  await expectAccessible(page);
});
