import { fromXml } from 'callbyname/xml';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { outcome, xml } from '../../support/xml.js';

const texts = z.array(z.string());

test.each([
  ['case', '<r><ID>1</ID></r>', { id: z.int() }, ['id required']],
  ['an attribute for an element', '<r id="1"/>', { id: z.int() }, ['id required']],
  [
    'an element for an attribute',
    '<r><id>1</id></r>',
    { id: xml(z.int(), { attribute: true }) },
    ['id required'],
  ],
  ['another namespace', '<r><id>1</id></r>', { id: xml(z.int(), { namespace: 'urn:a' }) }, ['id required']],
  ['a foreign prefix', '<r xmlns:b="urn:b"><b:id>1</b:id></r>', { id: z.int() }, ['id required']],
  ['a singular', '<r><tag>a</tag></r>', { tags: texts }, { tags: [] }],
  ['a wrapper', '<r><tags><tag>a</tag></tags></r>', { tags: texts }, ['tags[0] invalid_type']],
  ['an absent wrapper', '<r/>', { tags: xml(texts, { item: 'tag' }) }, ['tags required']],
  ['an absent boolean', '<r/>', { paid: z.boolean() }, ['paid required']],
])('makes no guess at %s', (_name, document, shape, expected) => {
  const source = document.replace(/\/>$/, '></r>').replace(/<\/r>$/, '<n>0</n></r>');
  const schema = z.object({ ...shape, n: z.int() }).transform(({ n: _n, ...rest }) => rest);
  expect(fromXml(source, schema).success).toBe(true);
  expect(outcome(source, schema, { exact: true })).toEqual(expected);
});

test('reads what is as stated', () => {
  const Order = xml(
    z.object({
      id: xml(z.int(), { attribute: true }),
      by: xml(z.string(), { name: 'creator', namespace: 'urn:dc' }),
      line: z.array(
        z.object({ unit: xml(z.string(), { attribute: true }), n: xml(z.int(), { text: true }) }),
      ),
      tags: xml(texts, { item: 'tag' }),
    }),
    { name: 'order', namespace: 'urn:o' },
  );
  const source = `<order xmlns="urn:o" xmlns:d="urn:dc" id="1"><d:creator>Ada</d:creator><line unit="kg">2</line><tags/></order>`;
  expect(outcome(source, Order, { exact: true })).toEqual({
    id: 1,
    by: 'Ada',
    line: [{ unit: 'kg', n: 2 }],
    tags: [],
  });
  expect(outcome(source.replace('urn:o', 'urn:o2'), Order, { exact: true })).toEqual(['no_match']);
});
