import { expect, test } from 'vitest';
import { blocksOf, compileVue, MOUNT_IN_VUE, runIn } from '../support/components.js';
import { expectAccessible, usePages } from '../support/pages.js';

const open = usePages('test/browser/pages');
const [composables] = blocksOf('docs/vue.md', 'js');
const [recordEditor, textField, listEditor] = blocksOf('docs/vue.md', 'vue').map(compileVue);

/** Mounts a component of the manual. A save waits until the test calls `answer`. */
async function mount(component) {
  const page = await open();
  await page.evaluate(() => {
    window.sent = [];
    const load = async () => ({ email: 'ada@example.com', age: 36, news: false });
    const save = (data) => {
      sent.push(data);
      return new Promise((resolve) => (window.answer = resolve));
    };
    window.props = { api: { load, save } };
  });
  await runIn(page, MOUNT_IN_VUE, {
    './App': component,
    './TextField.vue': textField,
    './use-form.js': composables,
  });
  return page;
}

test('a record is loaded, edited, refused by the server, and saved', async () => {
  const page = await mount(recordEditor);
  const email = page.getByLabel('Email');
  await expect.poll(() => email.inputValue()).toBe('ada@example.com');
  await page.getByText('No changes').waitFor();
  await email.fill('grace');
  await page.getByLabel('Age').fill('');
  await page.getByText('This must be an email address.').waitFor();
  await email.fill('grace@example.com');
  await page.getByLabel('Newsletter').check();
  await page.getByText('Unsaved changes').waitFor();

  await page.getByRole('button', { name: 'Save' }).click();
  await page.getByText('Saving…').waitFor();
  await page.waitForFunction(() => sent.length === 1);
  await page.evaluate(() => answer({ issues: [{ path: 'email', message: 'Already taken.' }] }));
  await page.locator('#email-issue', { hasText: 'Already taken.' }).waitFor();
  await page.locator('[name=email]:focus').waitFor();
  await expectAccessible(page);

  await email.fill('hopper@example.com');
  await email.press('Enter');
  await page.waitForFunction(() => sent.length === 2);
  await page.evaluate(() => answer({ record: sent[1] }));
  await page.getByText('No changes').waitFor();
  expect(await page.evaluate(() => sent[1])).toEqual({ email: 'hopper@example.com', age: null, news: true });
  expect(await page.textContent('#email-issue')).toBe('');
});

test.each([
  [{}, 'could not be saved'],
  [{ issues: [{ message: 'The account is closed.' }] }, 'The account is closed.'],
])('the answer %j is shown, and the edits stay', async (given, text) => {
  const page = await mount(recordEditor);
  await expect.poll(() => page.getByLabel('Age').inputValue()).toBe('36');
  await page.getByLabel('Age').fill('37');
  await page.getByRole('button', { name: 'Save' }).click();
  await page.waitForFunction(() => sent.length === 1);
  await page.evaluate((value) => {
    console.warn = () => {};
    answer(value);
  }, given);
  await page.locator(':focus', { hasText: text }).waitFor();
  expect(await page.getByLabel('Age').inputValue()).toBe('37');
});

test('a row moves with its elements, its text and its issue', async () => {
  const page = await mount(listEditor);
  const line = (number) => page.getByRole('group', { name: `Line ${number}` });
  for (const [at, quantity] of ['1', '2x', '3'].entries()) {
    await page.getByText('Add a line').click();
    await line(at + 1)
      .getByLabel('Product')
      .fill(`P${at + 1}`);
    await line(at + 1)
      .getByLabel('Quantity')
      .pressSequentially(quantity);
    await page.keyboard.press('Tab');
  }
  const box = await line(2).getByLabel('Quantity').elementHandle();
  await line(2).getByText('Move up').click();
  await line(1).getByText('"2x" is not a number.').waitFor();
  expect(
    await line(1)
      .getByLabel('Quantity')
      .evaluate((now, before) => now === before, box),
  ).toBe(true);

  await box.press('End');
  await box.press('Backspace');
  await line(2).getByText('Remove').click();
  await page.getByText('Save').click();
  await expect
    .poll(() => page.evaluate(() => sent))
    .toEqual([
      {
        lines: [
          { sku: 'P2', quantity: 2 },
          { sku: 'P3', quantity: 3 },
        ],
      },
    ]);
});
