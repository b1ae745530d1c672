import { expect, test } from 'vitest';
import { usePages } from '../support/pages.js';

const open = usePages('examples/react');

test('a keystroke renders only its own field', async () => {
  const page = await open();
  await page.getByLabel('Age').click();
  const renders = [];
  page.on('console', (message) => message.text().startsWith('render') && renders.push(message.text()));
  await page.keyboard.type('17');
  await expect.poll(() => renders).toEqual(['render age', 'render age']);
  await page.keyboard.press('Tab');
  await page.getByText('This must be at least 18.').waitFor();
  expect(new Set(renders).size).toBe(1);
});
