import { createForm } from 'callbyname/form';
import { flatten } from 'callbyname/reflect';
import { bind, fields } from 'callbyname/schema';
import { fromCsv, toCsv } from 'callbyname/table';
import { fromXlsx, toXlsx } from 'callbyname/xlsx';
import { fromXml, toXml } from 'callbyname/xml';
import { expect, test } from 'vitest';
import { anOrder, describeOrder, OrderSchema, orderData } from './shop.js';

const expected = describeOrder(anOrder());
const columns = fields(OrderSchema).map(({ path }) => path);

test('fields', () => {
  expect(fields(OrderSchema).map(({ path, kind }) => `${path}: ${kind}`)).toEqual([
    'id: number',
    'placed: date',
    'customer.name: string',
    'customer.email: string',
    'lines[*].sku: string',
    'lines[*].quantity: number',
    'lines[*].price: number',
    'lines[*].total: number',
  ]);
});

test('bind, which ignores text for a lone getter', () => {
  const entries = Object.entries(flatten(orderData())).map(([path, value]) => [
    path,
    value.toISOString?.() ?? String(value),
  ]);
  const { data } = bind(OrderSchema, [...entries, ['lines[0].total', 'no number']]);
  expect(describeOrder(data)).toEqual(expected);
});

test('a form, which never changes the instance that it was given', async () => {
  const order = anOrder();
  const form = createForm(OrderSchema, { values: order });
  expect(describeOrder((await form.submit()).data)).toEqual(expected);

  form.input('customer.email', 'bo@example.com');
  form.insert('lines', 2);
  expect(form.get('lines[2]')).toEqual({ quantity: 1, price: 0 });
  form.input('lines[2].sku', 'cup');
  form.input('lines[2].price', '3');
  const { data } = await form.submit();
  expect([data.customer.email, data.lines[2].total]).toEqual(['bo@example.com', 3]);
  expect(describeOrder(order)).toEqual(expected);

  form.load(data);
  expect([form.status.dirty, form.get('customer.email')]).toEqual([false, 'bo@example.com']);
});

test('a form takes an instance for a member, and leaves it alone', async () => {
  const [form, { customer, lines }] = [createForm(OrderSchema), anOrder()];
  form.set('customer', customer);
  form.insert('lines', 0, lines[0]);
  form.input('customer.email', 'bo@example.com');
  form.input('lines[0].price', '9');
  const { data } = await form.submit();
  expect([data.customer.email, data.lines[0].total]).toEqual(['bo@example.com', 18]);
  expect([customer.email, lines[0].price]).toEqual(['ada@example.com', 1.5]);
});

test("a form shows a setter's refusal on its field", () => {
  const form = createForm(OrderSchema, { values: anOrder() });
  form.input('customer.email', 'a@b.invalid');
  expect(form.field('customer.email').issues).toMatchObject([{ message: 'No mail goes there.' }]);
});

test('CSV', () => {
  const text = toCsv([anOrder()], columns);
  expect(text).toMatch(/ada@example\.com,.*1\.5,.*3/);
  const { rows, issues } = fromCsv(text, OrderSchema);
  expect([issues, rows.map(describeOrder)]).toEqual([[], [expected]]);
});

test('XLSX', async () => {
  const { rows, issues } = await fromXlsx(await toXlsx([anOrder()], columns), OrderSchema);
  expect([issues, rows.map(describeOrder)]).toEqual([[], [expected]]);
});

test('XML', () => {
  const text = toXml(anOrder(), OrderSchema);
  expect(text).toContain('<total>3</total>');
  expect(toXml(orderData(), OrderSchema)).toBe(text.replace(/<total>\d<\/total>/g, ''));
  expect(describeOrder(fromXml(text, OrderSchema).data)).toEqual(expected);
});
