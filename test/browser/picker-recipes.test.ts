import { createRequire } from 'node:module';
import { dirname, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { blocksOf, compileVue, MOUNT_IN_REACT, MOUNT_IN_VUE, runIn } from '../support/components.js';
import { usePages } from '../support/pages.js';

const open = usePages('test/browser/pages');
const [byProps, byEffect] = blocksOf('docs/picker.md', 'jsx');
const [byModel] = blocksOf('docs/picker.md', 'vue');

const require18 = createRequire(resolve('test/react/react-18/package.json'));
const react18 = Object.fromEntries(
  ['react', 'react-dom'].map((name) => [name, dirname(require18.resolve(`${name}/package.json`))]),
);

test.each([
  ['React, by props', MOUNT_IN_REACT, byProps, {}],
  ['React, by an effect', MOUNT_IN_REACT, byEffect, {}],
  ['React 18, by an effect', MOUNT_IN_REACT, byEffect, react18],
  ['Vue, by v-model', MOUNT_IN_VUE, compileVue(byModel), {}],
])("the manual's picker keeps step with its state in %s", async (_, main, component, alias) => {
  const page = await open();
  await page.evaluate(() => (window.props = { rows: [{ id: 7, name: 'Ada' }] }));
  await runIn(page, main, { './App': component }, alias);
  const state = () => page.getByText('Columns:').textContent();

  await page.getByText('Select all').click();
  await page.getByRole('searchbox').fill('na');
  await page.getByLabel('Header of name').fill('');
  await page.keyboard.type('Full name');
  await page.getByLabel('Move Full name up').click();
  await expect.poll(state).toBe('Columns: Full name, Id');
  expect(await page.getByRole('cell').allTextContents()).toEqual(['Ada', '7']);

  await page.getByText('Start again').click();
  await page.getByText('0 of 2 selected').waitFor();
});
