import { fromXml } from 'callbyname/xml';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { outcome, xml } from '../../support/xml.js';

const texts = z.array(z.string());

describe('a list with one item', () => {
  test.each([
    [
      'whose members are all optional',
      '<r><entry><ref>1</ref><amount>2</amount></entry></r>',
      { entry: z.array(z.object({ ref: z.string().optional(), amount: z.int().optional() })) },
      { entry: [{ ref: '1', amount: 2 }] },
    ],
    [
      'that holds a list of its own',
      '<r><track><part><n>1</n></part><part><n>2</n></part></track></r>',
      { track: z.array(z.object({ part: z.array(z.object({ n: z.int() })) })) },
      { track: [{ part: [{ n: 1 }, { n: 2 }] }] },
    ],
    [
      'under a stated name, with none of its members',
      '<r><job><log>a</log><log>b</log></job></r>',
      { jobs: xml(z.array(z.object({ id: z.int().optional() })), { name: 'job' }) },
      { jobs: [{}] },
    ],
    [
      'that is empty, under a stated name',
      '<r><stop/></r>',
      { stops: xml(z.array(z.object({ at: z.string().optional() })), { name: 'stop' }) },
      { stops: [{}] },
    ],
  ])('%s is no wrapper', (_name, source, shape, expected) => {
    expect(outcome(source, z.object(shape))).toEqual(expected);
  });

  test('that holds its own kind keeps its depth', () => {
    const Folder = z.object({
      name: z.string(),
      get folder() {
        return z.array(Folder);
      },
    });
    expect(outcome('<r name="top"><folder name="a"><folder name="b"/></folder></r>', Folder)).toEqual({
      name: 'top',
      folder: [{ name: 'a', folder: [{ name: 'b', folder: [] }] }],
    });
  });
});

describe('a list leaves out', () => {
  test.each([
    [
      'a namesake from another namespace',
      '<r xmlns:m="urn:m"><tag>a</tag><m:tag>x</m:tag><tag>b</tag></r>',
      { tag: texts },
    ],
    ['an attribute of its name', '<r tag="2"><tag>a</tag><tag>b</tag></r>', { tag: texts }],
    ['a count beside its items', '<r><tags>2</tags><tag>a</tag><tag>b</tag></r>', { tags: texts }],
    [
      'a sibling in its wrapper',
      '<r><tags><total>2</total><tag>a</tag><tag>b</tag></tags></r>',
      { tags: texts },
    ],
    [
      'what is not its stated item',
      '<r><all><x>0</x><t>a</t><t>b</t></all></r>',
      { all: xml(texts, { item: 't' }) },
    ],
  ])('%s', (_name, source, shape) => {
    expect(Object.values(outcome(source, z.object(shape)))).toEqual([['a', 'b']]);
  });
});

describe('what is stated', () => {
  test('as a name is not found under the key', () => {
    const Row = z.object({ id: z.int(), title: xml(z.string().optional(), { name: 'label' }) });
    expect(outcome('<r><id>1</id><title>x</title></r>', Row)).toEqual({ id: 1 });
  });

  test('as a prefix is not filled by a namesake, where the document has that prefix', () => {
    const Row = z.object({ id: z.int(), title: xml(z.string().optional(), { name: 'm:title' }) });
    expect(outcome('<r xmlns:m="urn:m"><id>1</id><title>x</title></r>', Row)).toEqual({ id: 1 });
    expect(outcome('<r xmlns="urn:m"><id>1</id><title>x</title></r>', Row)).toEqual({ id: 1, title: 'x' });
  });

  test('as a namespace is not filled by a namesake', () => {
    const Row = z.object({ id: z.int(), by: xml(z.string().optional(), { namespace: 'urn:a' }) });
    expect(outcome('<r xmlns:b="urn:b"><id>1</id><b:by>x</b:by></r>', Row)).toEqual({ id: 1 });
    expect(outcome('<r xmlns:a="urn:a"><id>1</id><by>x</by></r>', Row)).toEqual({ id: 1 });
  });
});

describe('another document', () => {
  const Reply = z.object({ price: z.number().optional(), notes: texts });
  const rest = xml(z.unknown(), { unknown: true });
  const fault = '<s:Fault><faultcode>s:Client</faultcode><faultstring>No such item</faultstring></s:Fault>';
  const envelope = `<s:Envelope xmlns:s="urn:soap"><s:Body>${fault}</s:Body></s:Envelope>`;

  test.each([
    ['a fault for an optional reply', envelope, z.object({ body: z.object({ reply: Reply.optional() }) })],
    ['a fault for a required reply', envelope, z.object({ body: z.object({ reply: Reply }) })],
    ['a fault that could be kept', envelope, z.object({ body: Reply.extend({ rest }) })],
    ['an error that could be kept', '<Error><Code>Denied</Code></Error>', Reply.extend({ rest })],
    ['an error for an object', '<Error><Code>Denied</Code></Error>', Reply],
    ['an error for a list', '<Error><Code>Denied</Code></Error>', texts],
    ['a page for a list of objects', '<html><body><p>Gone</p></body></html>', z.array(Reply)],
    ['a root of another name', '<quote><price>1</price></quote>', xml(Reply, { name: 'reply' })],
  ])('is an issue: %s', (_name, source, schema) => {
    expect(fromXml(source, schema).issues.map(({ code }) => code)).toEqual(['no_match']);
  });

  test('is told in its own words', () => {
    expect(fromXml(envelope, Reply, { at: 'Body.Reply' }).issues[0].message).toContain('No such item');
  });

  test('a required object that is absent is not made up', () => {
    expect(outcome('<r><id>1</id></r>', z.object({ id: z.int(), reply: Reply }))).toEqual(['reply required']);
  });
});

test.each([
  ['among its text', '<r><note lang="en">Pay <b>now</b></note></r>'],
  ['around all of its text', '<r><note lang="en"><div><p>Pay now</p></div></note></r>'],
])('markup %s is an issue that names the remedy', (_name, source) => {
  const Row = z.object({ note: z.object({ lang: z.string(), text: z.string().optional() }) });
  expect(fromXml(source, Row).issues).toMatchObject([
    { path: 'note.text', message: expect.stringContaining('raw') },
  ]);
});

test('the words of a list of numbers are split, unless they could be one number', () => {
  const Row = z.object({ at: z.array(z.number()) });
  expect(outcome('<r><at>1.5 -2 3</at></r>', Row)).toEqual({ at: [1.5, -2, 3] });
  expect(outcome('<r><at>10 200 300</at></r>', Row)).toEqual(['at ambiguous']);
  expect(outcome('<r><at>10 200 300</at></r>', Row, { exact: true })).toEqual({ at: [10, 200, 300] });
});

test('white space before the declaration is passed over, and counted in lines', () => {
  const source = '\r\n\n<?xml version="1.0"?>\n<r><n>x</n></r>';
  expect(outcome(source, z.object({ n: z.string() }))).toEqual({ n: 'x' });
  expect(fromXml(new TextEncoder().encode(source), z.object({ n: z.int() })).issues[0].line).toBe(4);
});
