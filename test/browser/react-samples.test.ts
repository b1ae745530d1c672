import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { build } from 'esbuild';
import { afterAll, expect, test } from 'vitest';
import { usePages } from '../support/pages.js';

const open = usePages('test/browser/pages');
const blocks = readFileSync('docs/react.md', 'utf8').matchAll(/^```tsx\n(.*?)^```/gms);
const [record, list, choices] = Array.from(blocks, ([, code]) => code);
const [, fields] = /^```tsx\n(.*?)^```/ms.exec(readFileSync('docs/fields.md', 'utf8'));

mkdirSync('.scratch', { recursive: true });
const folder = mkdtempSync(resolve('.scratch/react-samples-'));
afterAll(() => rmSync(folder, { recursive: true }));

async function show(sample) {
  const contents = `import './examples/jitless.js'; import { createRoot } from 'react-dom/client'; ${sample}
    createRoot(document.body.appendChild(document.createElement('div'))).render(<Example />);`;
  const stdin = { contents, loader: 'tsx', resolveDir: '.' };
  const { outputFiles } = await build({
    stdin,
    jsx: 'automatic',
    bundle: true,
    write: false,
    ignoreAnnotations: true,
  });
  const page = await open();
  await page.evaluate(outputFiles[0].text);
  return page;
}

test('the samples compile', () => {
  for (const [name, code] of Object.entries({ record, list, choices, fields }))
    writeFileSync(`${folder}/${name}.tsx`, code);
  const config = { extends: resolve('examples/react/tsconfig.json'), include: ['*.tsx'] };
  writeFileSync(`${folder}/tsconfig.json`, JSON.stringify(config));
  const args = ['node_modules/typescript/bin/tsc', '-p', folder];
  expect(() => execFileSync(process.execPath, args, { stdio: 'inherit' })).not.toThrow();
});

test('a record is saved, and clean again', async () => {
  const page = await show(record);
  const sent = [];
  await page.route('**/order', (route) => {
    sent.push(route.request().postDataJSON());
    return route.fulfill({ json: sent.at(-1) });
  });
  await page.getByLabel('Total').fill('12.5');
  await page.getByText('Unsaved changes').waitFor();
  await page.getByRole('button').click();
  await page.getByText('Unsaved changes').waitFor({ state: 'detached' });
  expect(sent).toEqual([{ reference: 'A-1001', total: 12.5, due: null }]);
});

test('a refusal takes the focus, with a control or without, and the edits stay', async () => {
  const page = await show(record);
  await page.getByLabel('Total').fill('12.5');
  for (const [status, json, focused] of [
    [422, { issues: [{ path: 'total', message: 'Too much.' }] }, '[name=total]:focus'],
    [422, { issues: [{ path: 'customer', message: 'Blocked.' }] }, ':focus:text("Blocked.")'],
    [422, { error: 'No.' }, ':focus:text("could not be saved")'],
    [200, {}, ':focus:text("could not be saved")'],
  ]) {
    await page.evaluate(
      (answer) => {
        console.warn = () => {};
        window.fetch = async () => Response.json(answer.json, answer);
      },
      { status, json },
    );
    await page.getByRole('button').click();
    await page.locator(focused).waitFor();
    expect(await page.getByLabel('Total').inputValue()).toBe('12.5');
  }
});

test('a double click removes one row', async () => {
  const page = await show(list);
  await page.getByText('Add').click();
  await page.getByText('Remove').first().dblclick();
  expect(await page.getByLabel('SKU').count()).toBe(1);
});

test('a row is added and moved', async () => {
  const page = await show(list);
  await page.getByText('Add').click();
  await page.getByLabel('SKU').last().fill('cups');
  await page.getByText('To the top').last().click();
  expect(await page.locator('[name="lines[0].sku"]').inputValue()).toBe('cups');
});

test('choices are made', async () => {
  const page = await show(choices);
  await page.getByRole('radio', { name: 'M' }).check();
  await page.getByRole('listbox').selectOption(['S', 'L']);
  expect(await page.locator(':checked').count()).toBe(3);
});

test('<Fields> draws a component of its own beside plain HTML', async () => {
  const page = await show(fields);
  await page.route('**/review', (route) => route.fulfill({ status: 204 }));
  await page.getByLabel('Title').fill('Good');
  await page.getByRole('button', { name: '4' }).click();
  const request = page.waitForRequest('**/review');
  await page.getByRole('button', { name: 'Send' }).click();
  expect((await request).postDataJSON()).toEqual({ title: 'Good', stars: 4, tags: [] });
});
