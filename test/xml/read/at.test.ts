import { fromXml } from 'callbyname/xml';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { expectPathError } from '../../support/errors.js';
import { outcome, XSI } from '../../support/xml.js';

const SHOP = `<shop xmlns:x="urn:x">
  <aisle no="1"><item><n>1</n></item><item><n>2</n></item><sign><n>9</n></sign></aisle>
  <aisle no="2"><item><n>3</n><item><n>4</n></item></item><x:item><n>8</n></x:item></aisle>
  <Till><n>5</n></Till>
</shop>`;
const N = z.object({ n: z.int() }).transform(({ n }) => n);

test.each([
  ['Till', 5],
  ['till', 5],
  ['aisle[0].item[1]', 2],
  ['aisle[-1].item', 3],
  ['aisle[1].x:item', 8],
  ['aisle[*].item[*]', [1, 2, 3]],
  ['aisle[*].item[0]', [1, 3]],
  ['aisle[0].*', [1, 2, 9]],
  ['..item', [1, 2, 3, 4]],
  ['Till.item[*]', []],
  ['aisle[0].item', ['ambiguous']],
  ['aisle[2]', ['no_match']],
  ['office.item[*]', ['no_match']],
])('%s', (at, expected) => {
  expect(outcome(SHOP, N, { at })).toEqual(expected);
});

test('reaches text and attributes', () => {
  expect(outcome(SHOP, z.int(), { at: 'Till.n' })).toBe(5);
  expect(outcome(SHOP, z.int(), { at: 'aisle[*].@no' })).toEqual([1, 2]);
});

test('finds an attribute by its name alone, and those of xsi', () => {
  expect(outcome(SHOP, z.int(), { at: 'aisle[*].no' })).toEqual([1, 2]);
  expect(outcome(`<r xmlns:xsi="${XSI}"><v xsi:type="T"/></r>`, z.string(), { at: '..@xsi:type' })).toEqual([
    'T',
  ]);
});

test.each([
  ['i[*].m:title', ['B']],
  ['..title', ['a', 'b']],
  ['a:c[*]', ['1', '2']],
])('%s keeps to one namespace', (at, expected) => {
  const source = `<r xmlns:m="urn:m"><i><title>a</title></i><i><title>b</title><m:title>B</m:title></i>
    <m:group><m:title>C</m:title></m:group><a:c xmlns:a="urn:x">1</a:c><b:c xmlns:b="urn:x">2</b:c></r>`;
  expect(outcome(source, z.string(), { at })).toEqual(expected);
});

test.each([
  ['aisle[2]', /"aisle" elements there is 2/],
  ['shop.Till', /begins below the root/],
])('%s says what is wrong', (at, message) => {
  expect(fromXml(SHOP, N, { at }).issues[0].message).toMatch(message);
});

test('a wildcard reads a fault only with a schema for it', () => {
  const source = '<Envelope><Body><Fault><faultstring>No</faultstring></Fault></Body></Envelope>';
  const at = 'Body.*';
  expect(outcome(source, z.object({ price: z.number().optional() }), { at })).toEqual(['no_match']);
  expect(outcome(source, z.object({ faultstring: z.string() }), { at })).toEqual([{ faultstring: 'No' }]);
});

test('minds case when it is exact', () => {
  expect(outcome(SHOP, N, { at: 'till', exact: true })).toEqual(['no_match']);
});

test('gives an issue the index of its match, and its line', () => {
  const { issues } = fromXml(SHOP, z.object({ n: z.int().max(2) }), { at: 'aisle[*].item[*]' });
  expect(issues).toMatchObject([{ path: '[2].n', line: 3 }]);
});

test('a pattern does not read an error document as an empty list', () => {
  expect(outcome('<Error><Code>Denied</Code></Error>', N, { at: '..item' })).toEqual(['no_match']);
});

test('a malformed path throws', () => {
  expectPathError(() => fromXml(SHOP, N, { at: 'aisle[' }), 'syntax');
  expect(() => fromXml(SHOP, N, { at: '//item' })).toThrow(/not XPath/);
});
