import { toXml } from 'callbyname/xml';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { outcome, xml } from '../../support/xml.js';

const bare = { declaration: false };

test('nulls can be left out, in lists too', () => {
  const Row = z.object({ a: z.int().nullable(), b: z.array(z.int().nullable()) });
  expect(toXml({ a: null, b: [1, null, 2] }, Row, { ...bare, omit: ['nulls'] })).toBe(
    '<root><b>1</b><b>2</b></root>',
  );
});

test.each([
  [5e-7, '0.0000005'],
  [9.9e-7, '0.00000099'],
  [-1e-6, '-0.000001'],
  [9.9e20, '990000000000000000000'],
  [1e21, '1000000000000000000000'],
  [-1.5e21, '-1500000000000000000000'],
  [Infinity, 'INF'],
])('%s is written as XML Schema spells it', (n, text) => {
  expect(toXml({ n }, z.object({ n: z.number() }), bare)).toBe(`<root><n>${text}</n></root>`);
});

test('a lone item under a stated name has no xsi:nil', () => {
  const Row = z.object({ notes: xml(z.array(z.string()), { name: 'note' }) });
  const written = toXml({ notes: [''] }, Row, bare);
  expect(written).not.toContain('nil');
  expect(outcome(written, Row)).toEqual({ notes: [''] });
});

describe('a run of elements with different names', () => {
  const Shape = z.discriminatedUnion('kind', [
    xml(z.object({ kind: z.literal('dot'), '@r': z.int() }), { name: 'circle' }),
    xml(z.object({ kind: z.literal('label'), '#text': z.string() }), { name: 'text' }),
  ]);
  const shapes = [
    { kind: 'dot', '@r': 1 },
    { kind: 'label', '#text': 'a' },
    { kind: 'dot', '@r': 2 },
  ];
  const run = '<circle r="1"/><text>a</text><circle r="2"/>';

  test.each([
    [
      'among other members',
      z.object({ id: z.int(), shapes: z.array(Shape) }),
      { id: 1, shapes },
      `<id>1</id>${run}`,
    ],
    ['in a wrapper', z.object({ shapes: xml(z.array(Shape), { name: 'g' }) }), { shapes }, `<g>${run}</g>`],
    ['at the root', z.array(Shape), shapes, run],
  ])('keeps its order %s', (_name, schema, value, inner) => {
    expect(toXml(value, schema, bare)).toBe(`<root>${inner}</root>`);
    expect(outcome(`<root>${inner}</root>`, schema)).toEqual(value);
    expect(outcome(`<root>${inner}</root>`, schema, { exact: true })).toEqual(value);
  });

  test('tells arms of one name by their namespaces, and takes one that is nil', () => {
    const arm = (kind, meta) =>
      xml(z.object({ kind: z.literal(kind), '#text': z.string().nullable() }), meta);
    const arms = [arm('plain', { name: 'title' }), arm('media', { name: 'm:title', namespace: 'urn:m' })];
    const Item = z.object({ titles: z.array(z.discriminatedUnion('kind', arms)) });
    const titles = [
      { kind: 'media', '#text': 'a' },
      { kind: 'plain', '#text': 'b' },
      { kind: 'plain', '#text': null },
    ];
    const written = toXml({ titles }, Item, bare);
    expect(written).toContain('<root><m:title xmlns:m="urn:m">a</m:title><title>b</title>');
    expect(outcome(written, Item)).toEqual({ titles });
  });

  test('is read by the values of its tag too', () => {
    const Step = z.discriminatedUnion('type', [
      z.object({ type: z.literal('copy'), to: z.string() }),
      z.object({ type: z.literal('wait'), ms: z.int() }),
    ]);
    expect(
      outcome('<r xmlns:x="urn:x"><wait ms="1"/><x:copy to="a"/></r>', z.object({ steps: z.array(Step) })),
    ).toEqual({
      steps: [
        { type: 'wait', ms: 1 },
        { type: 'copy', to: 'a' },
      ],
    });
  });
});
