import { fromXml } from 'callbyname/xml';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { outcome, xml } from '../../support/xml.js';

const texts = z.array(z.string());
const list = (name, inner, items = texts, options?) => {
  const read = outcome(`<r>${inner}</r>`, z.object({ [name]: items }), options);
  return Array.isArray(read) ? { issues: read } : read[name];
};

describe('one namespace, with a prefix and without', () => {
  const mixed =
    '<x:a xmlns:x="urn:x">1</x:a><a xmlns="urn:x">2</a><y:a xmlns:y="urn:x">3</y:a><o:a xmlns:o="urn:o">4</o:a>';

  test('fills a list, in a wrapper too, and another namespace does not', () => {
    expect(list('a', mixed)).toEqual(['1', '2', '3']);
    expect(list('all', `<all>${mixed}</all>`)).toEqual(['1', '2', '3']);
    expect(list('all', `<all>${mixed}</all>`, xml(texts, { item: 'a' }))).toEqual(['1', '2', '3']);
    expect(list('a', mixed, xml(texts, { name: 'x:a' }))).toEqual(['1', '2', '3']);
    expect(outcome(`<r>${mixed}</r>`, z.string(), { at: 'a[*]' })).toEqual(['1', '2', '3']);
  });

  test('fills it in an exact reading', () => {
    const source = `<w:r xmlns:w="urn:w">${mixed}</w:r>`;
    expect(outcome(source, z.object({ a: texts }), { exact: true })).toEqual({ a: ['1', '2', '3'] });
  });

  test('is a tie for one value', () => {
    expect(outcome(`<r>${mixed}</r>`, z.object({ a: z.string() }))).toEqual(['a ambiguous']);
  });
});

test.each([
  ['<count>2</count><name>a</name><name>b</name>', ['a', 'b']],
  ['<name>a</name><name>b</name><TotalCount>90</TotalCount><page>1</page>', ['a', 'b']],
  ['<total>1</total><name>a</name>', ['a']],
  ['<count>0</count>', []],
  ['<count>2</count><to>a</to><cc>b</cc>', ['a', 'b']],
  ['<count>1</count><count>2</count>', ['1', '2']],
  ['<length>2</length><width>3</width><height>4</height>', ['2', '3', '4']],
  ['<discount>2</discount><fee>3</fee><fee>4</fee>', ['2', '3', '4']],
])('the items among %s', (inner, items) => {
  expect(list('values', `<values>${inner}</values>`)).toEqual(items);
});

test.each([
  ['children', 'child'],
  ['grandChildren', 'GrandChild'],
  ['people', 'person'],
  ['sales_people', 'sales-person'],
  ['criteria', 'criterion'],
  ['indices', 'index'],
  ['analyses', 'analysis'],
  ['shelves', 'shelf'],
  ['teeth', 'tooth'],
  ['alumni', 'alumnus'],
])('the list %s finds <%s>', (name, item) => {
  const items = `<${item}>a</${item}><${item}>b</${item}>`;
  expect(list(name, items)).toEqual(['a', 'b']);
  expect(list(name, `<${name}><note>c</note>${items}</${name}>`)).toEqual(['a', 'b']);
});

test('numbers joined by commas are not one number', () => {
  const numbers = z.array(z.number());
  for (const text of ['101,102,103', '1,2', '1,234.5'])
    expect(list('ids', `<ids>${text}</ids>`, numbers)).toEqual({ issues: ['ids ambiguous'] });
  expect(outcome('<r id="101,102,103"/>', z.object({ id: numbers }))).toEqual(['id ambiguous']);
  expect(outcome('<r>101,102,103</r>', numbers)).toEqual(['ambiguous']);
  expect(list('ids', '<ids>101,102,103</ids>', numbers, { locale: 'en-US' })).toEqual([101_102_103]);
  expect(list('price', '<price>4,50</price>', numbers)).toEqual([4.5]);
});

test('an error that is all in attributes is no empty success', () => {
  const Reply = z.object({ names: texts });
  for (const source of ['<error code="403"/>', '<ApiError code="403"></ApiError>'])
    for (const schema of [Reply, texts]) expect(outcome(source, schema)).toEqual(['no_match']);
  expect(outcome('<error code="403"/>', z.string(), { at: 'name[*]' })).toEqual(['no_match']);
  expect(fromXml('<error code="403"/>', Reply).issues[0].message).toContain('only code="403"');
  expect(outcome('<error code="403"/>', z.object({ code: z.int() }))).toEqual({ code: 403 });
  expect(outcome('<reply version="2"/>', Reply)).toEqual({ names: [] });
});

test('white space round a time or a duration is dropped', () => {
  expect(list('at', '<at>\n 09:30:00\n</at>', z.array(z.iso.time()))).toEqual(['09:30:00']);
  expect(list('for', '<for> PT1H </for>', z.array(z.iso.duration()))).toEqual(['PT1H']);
});
