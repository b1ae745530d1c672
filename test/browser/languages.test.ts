import { expect, test } from 'vitest';
import { expectAccessible, usePages } from '../support/pages.js';

const open = usePages('test/browser/pages');
const ENGLISH =
  /\b(this|is|of|must|required|add|remove|move|up|down|submit|yes|no|select|search|fields?|columns?|header|list|preview|drag)\b/i;

/** All that a page shows or has read aloud, in shadow roots too. */
function wordsOn(page) {
  return page.evaluate(() => {
    const wordsIn = (node) => {
      if (node.nodeType === Node.TEXT_NODE) return [node.data];
      const names = ['aria-label', 'aria-description', 'aria-roledescription', 'title', 'placeholder'];
      const children = [...node.childNodes, ...(node.shadowRoot?.childNodes ?? [])];
      return [...names.map((name) => node.getAttribute?.(name)), ...children.flatMap(wordsIn)];
    };
    return wordsIn(here).filter(Boolean);
  });
}

test('a German form has no English left', async () => {
  const page = await open({ locale: 'de-DE' });
  await page.evaluate(() => {
    document.documentElement.lang = 'de';
    const Order = z.object({
      name: z.string().meta({ label: 'Name' }),
      mail: z.email().meta({ label: 'E-Mail' }),
      amount: z.int().meta({ label: 'Menge' }),
      price: z.number().min(0.5).meta({ label: 'Preis' }),
      gift: z.boolean().nullable().meta({ label: 'Geschenk' }),
      tags: z.array(z.string().min(2)).meta({ label: 'Stichwörter', itemLabel: 'Stichwort' }),
      extras: z.record(z.string(), z.string()).meta({ label: 'Weitere Angaben' }),
      terms: z.literal(true).meta({ label: 'Einverstanden' }),
    });
    const values = { mail: 'x', price: 0.2, tags: ['a', 'bc'], extras: { Farbe: 'rot' } };
    renderForm(here, createForm(Order, { values, locale: 'de-DE', messages: de.messages }), {
      words: de.formWords,
    });
  });
  await page.getByLabel('Menge').pressSequentially('1e');
  await page.getByRole('button', { name: 'Absenden' }).click();
  await page.getByText('Bitte füllen Sie dieses Feld aus.').first().waitFor();
  const words = await wordsOn(page);
  expect(words).toContain('Nach oben: Stichwort 2');
  expect(words.join()).toContain('Bitte geben Sie eine ganze Zahl ein.');
  expect(words.filter((text) => ENGLISH.test(text))).toEqual([]);
  await expectAccessible(page);
});

test('a German picker has no English left', async () => {
  const page = await open({ locale: 'de-DE' });
  await page.evaluate(() => {
    defineColumnPicker();
    const rows = [{ nummer: 7, kunde: { name: 'Zoë', stadt: 'Köln' }, farben: ['rot', 'blau'] }];
    here.append(Object.assign(document.createElement('column-picker'), { rows, words: de.pickerWords }));
  });
  const before = await wordsOn(page);
  await page.getByRole('button', { name: 'Alle auswählen' }).click();
  await page.getByRole('button', { name: 'Nummer entfernen' }).click();
  const words = [...before, ...(await wordsOn(page))];
  expect(words).toContain('3 von 4 ausgewählt');
  expect(words.filter((text) => ENGLISH.test(text))).toEqual([]);
  await expectAccessible(page);
});

test('bindObject words its validity messages', async () => {
  const page = await open();
  await page.evaluate(() => {
    const form = here.appendChild(document.createElement('form'));
    form.append(Object.assign(document.createElement('input'), { name: 'a' }));
    form.append(Object.assign(document.createElement('input'), { name: 'b', type: 'number' }));
    bindObject(form, { a: 1, b: 2 }, { messages: de.messages });
  });
  await page.locator('[name=a]').fill('x');
  await page.locator('[name=b]').pressSequentially('e');
  expect(
    await page.locator('input').evaluateAll((inputs) => inputs.map((input) => input.validationMessage)),
  ).toEqual(['„x“ ist ungültig. Bitte geben Sie eine Zahl ein.', 'Bitte geben Sie eine Zahl ein.']);
});
