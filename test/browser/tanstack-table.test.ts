import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { build } from 'esbuild';
import { afterAll, expect, test } from 'vitest';
import { usePages } from '../support/pages.js';

const open = usePages('test/browser/pages');
const [, recipe] = /^```tsx\n(.*?)^```/ms.exec(readFileSync('docs/tanstack-table.md', 'utf8'));
const orders = [
  { customer: { name: 'Zoë' }, status: 'open', net: 100 },
  { customer: { name: 'Ada' }, status: 'shipped', net: 20 },
];
const contents = `import './examples/jitless.js'; import { createRoot } from 'react-dom/client'; ${recipe}
  createRoot(document.body.appendChild(document.createElement('div'))).render(<Orders initial={${JSON.stringify(orders)}} />);`;
const { outputFiles } = await build({
  stdin: { contents, loader: 'tsx', resolveDir: '.' },
  jsx: 'automatic',
  bundle: true,
  write: false,
  ignoreAnnotations: true,
});

mkdirSync('.scratch', { recursive: true });
const folder = mkdtempSync(resolve('.scratch/tanstack-table-'));
afterAll(() => rmSync(folder, { recursive: true }));

async function show(saved = '[]') {
  const page = await open();
  await page.evaluate((text) => localStorage.setItem('order-columns', text), saved);
  await page.evaluate(outputFiles[0].text);
  return page;
}

const button = (page, name) => page.getByRole('button', { name, exact: true });

async function download(page) {
  const [file] = await Promise.all([page.waitForEvent('download'), button(page, 'Download').click()]);
  return readFileSync(await file.path(), 'utf8').slice(1);
}

test('the recipe compiles', () => {
  writeFileSync(`${folder}/recipe.tsx`, recipe);
  const config = { extends: resolve('examples/react/tsconfig.json'), include: ['*.tsx'] };
  writeFileSync(`${folder}/tsconfig.json`, JSON.stringify(config));
  const args = ['node_modules/typescript/bin/tsc', '-p', folder];
  expect(() => execFileSync(process.execPath, args, { stdio: 'inherit' })).not.toThrow();
});

test('sorted and edited rows reach the preview and the file', async () => {
  const page = await show();
  await button(page, 'Customer').click();
  const net = page.getByRole('textbox', { name: 'Net' }).first();
  await net.fill('lots');
  await net.press('Enter');
  await page.getByText('"lots" is not a number').waitFor();
  await net.press('Escape');
  expect(await net.inputValue()).toBe('20');
  await net.fill('1,250');
  await page.getByRole('textbox', { name: 'Status' }).first().fill('waiting');
  await button(page, 'Export…').click();
  expect(await page.locator('column-picker td').allInnerTexts()).toEqual(
    'Ada Waiting 1250 250 Zoë Waiting 100 20'.split(' '),
  );
  expect(await download(page)).toBe(
    'Customer,Status,Net,Tax\r\nAda,Waiting,1250,250\r\nZoë,Waiting,100,20\r\n',
  );
});

test('the choice is saved, and opens again', async () => {
  const page = await show('{');
  await button(page, 'Export…').click();
  await button(page, 'Select none').click();
  expect(await button(page, 'Download').isDisabled()).toBe(true);
  await page.getByRole('treeitem', { name: 'Tax' }).click();
  await page.getByRole('textbox', { name: /header.*tax/i }).fill('VAT');
  expect(await download(page)).toBe('VAT\r\n20\r\n4\r\n');

  const saved = JSON.parse(await page.evaluate(() => localStorage.getItem('order-columns')));
  const later = await show(JSON.stringify([...saved, { path: 'gone', header: 'Gone' }]));
  await button(later, 'Export…').click();
  expect(await download(later)).toBe('VAT\r\n20\r\n4\r\n');
});
