import { describe, expect, test } from 'vitest';
import { usePages } from '../support/pages.js';

const open = usePages('test/browser/pages');

describe('focusFirstIssue', () => {
  test('finds the first issue that can take the focus, however a component marks it', async () => {
    const page = await open();
    const invalid = 'aria-invalid="true"';
    for (const html of [
      `<input aria-invalid="false"><input id="it" ${invalid}><input ${invalid}>`,
      `<p role="alert"> </p><input id="it" ${invalid}><p role="alert">No.</p>`,
      `<p id="it" role="alert">No.</p><input ${invalid}>`,
      `<p id='a"b' role="alert">No.</p><input id="it" aria-describedby='hint a"b'>`,
      `<div ${invalid}><input type="hidden"><button id="it">Choose</button></div>`,
      `<div id="it" ${invalid}>Stars</div>`,
      `<input hidden ${invalid} aria-describedby="it"><p id="it">No.</p>`,
      `<input disabled ${invalid}><p hidden role="alert">No.</p><input id="it" ${invalid}>`,
    ]) {
      const outcome = await page.evaluate((given) => {
        here.innerHTML = given;
        return [focusFirstIssue(here), document.activeElement.id];
      }, html);
      expect([html, ...outcome]).toEqual([html, true, 'it']);
    }
  });

  test('leaves the focus alone without an issue, and refuses what is no element', async () => {
    const page = await open();
    const outcome = await page.evaluate(() => {
      here.innerHTML = '<input id="it"><p role="alert"></p>';
      here.firstChild.focus();
      return [focusFirstIssue(here), document.activeElement.id];
    });
    expect(outcome).toEqual([false, 'it']);
    await expect(page.evaluate(() => focusFirstIssue(null))).rejects.toThrow('needs the element');
  });
});

describe('a double click on Remove in a rendered form', () => {
  test.each([
    ['the first row', { tags: ['a', 'b', 'c'] }, 0, { tags: ['b', 'c'] }],
    ['the last row', { tags: ['a', 'b', 'c'] }, 2, { tags: ['a', 'b'] }],
    ['an entry', { rates: { a: 1, b: 2 } }, 0, { rates: { b: 2 } }],
  ])('takes %s alone, and keeps the focus in the form', async (_name, values, at, left) => {
    const page = await open();
    await page.evaluate((given) => {
      const shape = given.tags ? { tags: z.array(z.string()) } : { rates: z.record(z.string(), z.number()) };
      window.form = createForm(z.object(shape), { values: given });
      renderForm(here, form);
    }, values);
    const buttons = page.getByRole('button', { name: 'Remove' });
    const count = await buttons.count();
    await buttons.nth(at).dblclick({ delay: 40 });
    expect(await page.evaluate(() => form.values)).toEqual(left);
    expect(await page.locator('.cbn-form :focus').count()).toBe(1);
    await buttons.first().click();
    expect(await buttons.count()).toBe(count - 2);
  });
});
