import { expect, test } from 'vitest';
import { usePages } from '../support/pages.js';

const open = usePages('test/browser/pages');

test('a union within another is chosen select by select, beside the members that all options share', async () => {
  const page = await open({});
  await page.evaluate(() => {
    const card = (network, more) =>
      z.object({ method: z.literal('card'), network: z.literal(network), ...more });
    const Card = z.discriminatedUnion('network', [card('visa', {}), card('amex', { cid: z.int() })]);
    const Pay = z.discriminatedUnion('method', [z.object({ method: z.literal('cash') }), Card]);
    window.form = createForm(z.object({ title: z.string() }).and(Pay));
    renderForm(here, form);
  });
  const names = () => page.locator('form [name]').evaluateAll((all) => all.map(({ name }) => name));
  expect(await names()).toEqual(['title', 'method']);
  await page.fill('[name=title]', 'Tea');
  await page.selectOption('[name=method]', 'card');
  await page.selectOption('[name=network]', 'amex');
  await page.fill('[name=cid]', '12');
  const { data } = await page.evaluate(() => form.submit());
  expect(data).toEqual({ title: 'Tea', method: 'card', network: 'amex', cid: 12 });
  await page.selectOption('[name=method]', 'cash');
  expect(await names()).toEqual(['title', 'method']);
});
