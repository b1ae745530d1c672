import { fromXml, toXml } from 'callbyname/xml';
import fc from 'fast-check';
import { XMLParser, XMLValidator } from 'fast-xml-parser';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { expectPathError } from '../../support/errors.js';
import { seeded } from '../../support/seeded.js';

const xml = (schema, placement) => schema.meta({ xml: placement });
const asText = (value) => JSON.stringify(value, (_, item) => (typeof item === 'bigint' ? `${item}n` : item));
const body = (...args) => toXml(...args).replace(/^<\?.*?\?>/, '');

test('names, namespaces, lists and getters, as a second parser reads them', () => {
  class Order {
    id = 7;
    secret = 'not in the schema';
    tags = new Set(['a', 'b']);
    lines = [{ sku: 'A<1>', unit: 'kg' }];
    get title() {
      return 'Tom & "Jo"';
    }
  }
  const Line = z.object({
    sku: xml(z.string(), { text: true }),
    unit: xml(z.string(), { attribute: true, namespace: 'urn:units' }),
  });
  const Schema = xml(
    z.object({
      title: xml(z.string(), { name: 'dc:title' }),
      id: xml(z.int(), { attribute: true, name: 'ID' }),
      tags: xml(z.set(z.string()), { name: 'tag' }),
      lines: xml(z.array(Line), { item: 'line' }),
    }),
    { name: 'order' },
  );
  const written = toXml(new Order(), Schema, { indent: 2, namespace: { '': 'urn:shop', dc: 'urn:dc' } });
  expect(written).toBe(`<?xml version="1.0" encoding="UTF-8"?>
<order xmlns="urn:shop" xmlns:dc="urn:dc" ID="7">
  <dc:title>Tom &amp; "Jo"</dc:title>
  <tag>a</tag>
  <tag>b</tag>
  <lines>
    <line xmlns:ns2="urn:units" ns2:unit="kg">A&lt;1&gt;</line>
  </lines>
</order>
`);
  expect(new XMLParser({ ignoreAttributes: false, removeNSPrefix: true }).parse(written).order).toEqual({
    '@_ID': '7',
    title: 'Tom & "Jo"',
    tag: ['a', 'b'],
    lines: { line: { '#text': 'A<1>', '@_unit': 'kg' } },
  });
});

test('defaults are written unless omitted, and null is nil', () => {
  const Schema = z.object({
    n: z.int().default(1),
    s: z.string(),
    l: xml(z.array(z.int()), { item: 'i' }),
    z: z.int().nullish(),
  });
  expect(body({ s: '', l: [] }, Schema)).toBe('<root><n>1</n><s/><l/></root>');
  expect(
    body({ n: 1, s: '', l: [], z: null }, Schema, {
      root: 'p:r',
      namespace: 'urn:p',
      omit: ['defaults', 'emptyStrings', 'emptyLists'],
    }),
  ).toBe(
    '<p:r xmlns:p="urn:p"><z xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:nil="true"/></p:r>',
  );
  expect(() => toXml({}, Schema, { omit: ['empty'] })).toThrow(/emptyStrings/);
});

test('a codec is run backwards, and a transform that drops a member is an error', () => {
  const Cents = z.codec(z.number(), z.int(), { decode: (n) => n * 100, encode: (n) => n / 100 });
  const Prices = z.object({ a: Cents.default(50), b: z.array(Cents), c: xml(z.array(Cents), { item: 'i' }) });
  expect(body({ b: [1250], c: [100] }, Prices)).toBe('<root><a>0.5</a><b>12.5</b><c><i>1</i></c></root>');
  const Renamed = z.object({ name: z.string() }).transform(({ name }) => ({ fullName: name }));
  expectPathError(() => toXml({ fullName: 'x' }, Renamed), 'unwritable', /"name".*z.codec/);
});

test('what XML cannot hold is an error with its path', () => {
  const Node = z.object({
    s: z.array(z.string()),
    r: z.record(z.string(), z.int()),
    get next() {
      return Node.optional();
    },
  });
  const cycle = {};
  cycle.next = { next: cycle };
  const chain = (depth) => (depth === 0 ? {} : { next: chain(depth - 1) });
  expectPathError(() => toXml({ s: ['ok', 'a\0'] }, Node), 'unwritable', /"s\[1\]".*U\+0000/);
  expectPathError(() => toXml({ s: ['\ud800'] }, Node), 'unwritable', /U\+D800/);
  for (const key of ['a b', '1', 'xsi:nil', 'a><b', ''])
    expectPathError(() => toXml({ r: { [key]: 1 } }, Node), 'unwritable', /cannot hold the name/);
  expectPathError(() => toXml({}, Node, { root: 'p:r' }), 'unwritable', /no namespace/);
  expectPathError(() => toXml(cycle, Node), 'unwritable', /"next.next".*cycles/);
  expectPathError(() => toXml(chain(257), Node), 'limit');
  expect(fromXml(toXml(chain(250), Node), Node).success).toBe(true);
});

test('a round trip is exact', () => {
  const Leaf = z.object({ a: xml(z.string().optional(), { attribute: true }), item: z.string().optional() });
  const Pay = z.discriminatedUnion('type', [
    z.object({ type: xml(z.literal('card'), { attribute: true, name: 'xsi:type' }), n: z.string() }),
    z.object({ type: z.literal('cash'), n: z.number() }),
  ]);
  const Schema = z.object({
    s: z.string().nullish(),
    big: z.bigint(),
    d: z.date(),
    texts: z.array(z.string().nullable()).nullish(),
    wrapped: xml(z.array(Leaf), { item: 'item' }),
    bare: z.array(Leaf),
    grid: z.array(z.array(z.number())),
    maps: z.array(z.record(z.string(), z.boolean())),
    pays: z.array(Pay),
    noted: z.object({ t: xml(z.string(), { text: true }), a: Leaf.shape.a }),
  });
  const text = fc.string({
    unit: fc.constantFrom(...Array.from('a0 \t\r\n<>&"\'😀\u0085\u2028'), ']]>'),
    maxLength: 4,
  });
  const number = fc.double({ noNaN: true, noDefaultInfinity: true }).map((n) => n + 0 || 0);
  const few = (item) => fc.array(item, { maxLength: 2 });
  const leaf = fc.record({ a: text, item: text }, { requiredKeys: [] });
  const values = fc.record({
    s: fc.option(fc.option(text), { nil: undefined }),
    big: fc.bigInt(),
    d: fc.date({ noInvalidDate: true }),
    texts: fc.option(fc.option(few(fc.option(text))), { nil: undefined }),
    wrapped: few(leaf),
    bare: few(leaf),
    grid: few(few(number)),
    maps: few(fc.dictionary(fc.constantFrom('a', 'A', 'item', 'constructor'), fc.boolean())),
    pays: few(
      fc.oneof(
        fc.record({ type: fc.constant('card'), n: text }),
        fc.record({ type: fc.constant('cash'), n: number }),
      ),
    ),
    noted: fc.record({ t: text, a: text }),
  });
  fc.assert(
    fc.property(values, fc.constantFrom(0, 2), (value, indent) => {
      const written = toXml(value, Schema, { indent });
      expect(XMLValidator.validate(written)).toBe(true);
      expect(asText(fromXml(written, Schema))).toBe(asText({ success: true, data: value }));
    }),
    seeded,
  );
});
