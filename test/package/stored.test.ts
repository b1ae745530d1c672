import { readFileSync } from 'node:fs';
import { formatPath, get, getAll, parsePath } from 'callbyname';
import { applyJsonPatch, patch } from 'callbyname/reflect';
import { bind, fields, fromFields } from 'callbyname/schema';
import { fromCsv, resolveColumns, toCsv } from 'callbyname/table';
import { fromXlsx } from 'callbyname/xlsx';
import { fromXml, toXml } from 'callbyname/xml';
import Decimal from 'decimal.js';
import { DataTypes, Sequelize } from 'sequelize';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { Order, orders } from '../support/orders.js';
import { Shapes, shapes } from '../support/xml-shapes.js';

// These files are what users of a release have stored. A failure here is mended in the code, never in the files.
const bytes = (name, version = '0.1') => readFileSync(`test/package/stored/${version}/${name}`);
const json = (name, version?) => JSON.parse(bytes(name, version).toString());

test.each(json('paths.json'))('the path %j', (text, segments) => {
  expect(parsePath(text)).toEqual(segments.map((key) => key ?? Symbol.for('callbyname.wildcard')));
  expect(parsePath(formatPath(parsePath(text)))).toEqual(parsePath(text));
});

test('a diff', () => {
  const { before, changes, after } = json('diff.json');
  expect(patch(before, changes)).toEqual(after);
});

test('a diff that names the insides of a decimal and of a row', () => {
  const Row = new Sequelize({ dialect: 'postgres' }).define(
    'Row',
    { name: DataTypes.STRING },
    { timestamps: false },
  );
  const row = Row.build({ id: 1, name: 'Ada' }, { raw: true, isNewRecord: false });
  const before = { price: new Decimal('19.99'), row };
  const after = patch(before, json('diff-of-instances.json'));
  expect(JSON.stringify([before, after])).toBe(
    '[{"price":"19.99","row":{"id":1,"name":"Ada"}},{"price":"120.5","row":{"id":1,"name":"Bo"}}]',
  );
  expect([get(before, 'price.d[0]'), get(before, 'row.dataValues.name')]).toEqual([19, 'Ada']);
});

test("a picker's value, and the files exported with it", async () => {
  const columns = json('picker-value.json');
  expect(toCsv(orders, columns)).toBe(bytes('orders.csv').toString());
  expect(fromCsv(bytes('orders.csv'), Order, { columns }).rows).toEqual(orders);
  expect((await fromXlsx(bytes('orders.xlsx'), Order, { columns })).rows).toEqual(orders);
});

test.each(Object.keys(shapes))('XML with %s', (name) => {
  expect(fromXml(bytes(`${name}.xml`), Shapes)).toEqual({ success: true, data: shapes[name] });
});

test("XML whose root was given another name than the schema's", () => {
  expect(fromXml(bytes('renamed-root.xml'), Shapes).data).toEqual(shapes['lone-items']);
});

test('a keyed diff of 0.2', () => {
  const { before, changes, after } = json('keyed-diff.json', '0.2');
  expect(patch(before, changes)).toEqual(after);
});

test('files exported by 0.2', async () => {
  const columns = json('picker-value.json');
  expect(fromCsv(bytes('orders.csv', '0.2'), Order, { columns }).rows).toEqual(orders);
  expect((await fromXlsx(bytes('orders.xlsx', '0.2'), Order, { columns })).rows).toEqual(orders);
});

test('the unknown nodes that 0.2 kept', () => {
  const { source, data } = json('kept-xml.json', '0.2');
  const App = z.object({
    server: z.object({ port: z.int(), tags: z.array(z.string()) }),
    rest: z.unknown().meta({ xml: { unknown: true } }),
  });
  expect(toXml(data, App, { declaration: false })).toBe(source);
  data.server.tags.shift();
  expect(toXml(data, App, { declaration: false })).toBe(source.replace('<tag k="1">a</tag>', ''));
});

test('an XML file', () => {
  expect(fromXml(bytes('orders.xml'), z.array(Order)).data).toEqual(orders);
});

test.each(Object.entries(json('filters.json', '0.3').matches))('the filter %s', (pattern, matches) => {
  expect(getAll(json('filters.json', '0.3').data, pattern)).toEqual(matches);
});

test('a JSON Patch', () => {
  const { before, operations, after } = json('json-patch.json', '0.3');
  expect(applyJsonPatch(before, operations)).toEqual(after);
});

test('files exported by 0.3, with labels and a date format', async () => {
  const options = { columns: json('picker-value.json'), locale: 'de-DE' };
  const csv = fromCsv(bytes('orders-de.csv', '0.3'), Order, { ...options, dateFormat: 'dd.MM.yyyy HH:mm' });
  expect(csv.rows).toEqual(orders);
  expect((await fromXlsx(bytes('orders-de.xlsx', '0.3'), Order, options)).rows).toEqual(orders);
  expect(fromXml(bytes('orders.xml', '0.3'), z.array(Order)).data).toEqual(orders);
});

test("a picker's value with a computed column and a filter", () => {
  const offered = ['id', 'lines[?@.quantity>1].sku', { path: 'tax', value: ({ id }) => id * 10 }];
  const { data } = resolveColumns(json('picker-value.json', '0.3'), offered);
  expect(toCsv(orders, data)).toBe('VAT,In bulk,No.\r\n10,B,1\r\n20,,2\r\n');
});

test('fields kept in a database', () => {
  const stored = json('fields.json', '0.3');
  const schema = fromFields(stored);
  expect(fields(schema)).toMatchObject(stored);
  expect(bind(schema, { 'billing.city': 'Oslo', 'lines[0].quantity': '2' }).data).toEqual({
    billing: { city: 'Oslo' },
    size: 's',
    lines: [{ quantity: 2 }],
  });
});
