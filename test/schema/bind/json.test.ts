import { bind } from 'callbyname/schema';
import { expect, test } from 'vitest';
import { z } from 'zod';

test.each([
  ['a record of anything', z.record(z.string(), z.unknown()), { a: '', b: null, c: [{ d: '' }] }],
  [
    'a record of strings',
    z.object({ words: z.record(z.string(), z.string()) }),
    { words: { a: '', b: 'x' } },
  ],
  ['a null of any type', z.object({ any: z.unknown(), json: z.json() }), { any: null, json: null }],
  ['a key with a dot', z.object({ '@odata.etag': z.string() }), { '@odata.etag': 'x' }],
  [
    'a key that is also a path',
    z.object({ 'a.b': z.int(), a: z.object({ b: z.int() }) }),
    { 'a.b': 1, a: { b: 2 } },
  ],
  [
    'keys that are no paths',
    z.record(z.string(), z.int()),
    { 'example.com': 1, 'a[': 2, '': 3, '*': 4, '7': 5 },
  ],
  ['a list of texts', z.array(z.string()), ['ab', 'cd']],
  ['a list of records', z.array(z.object({ id: z.int() })), [{ id: 1 }, { id: 2 }]],
  [
    'a list of pairs',
    z.array(z.tuple([z.string(), z.int()])),
    [
      ['a', 1],
      ['7', 2],
    ],
  ],
  ['a tuple', z.tuple([z.string(), z.int()]), ['a', 1]],
  ['an empty list', z.array(z.string()), []],
  ['line breaks', z.object({ text: z.string() }), { text: 'a\r\nb' }],
])('JSON is bound whole: %s', (_, schema, body) => {
  expect(bind(schema, body)).toEqual({ success: true, data: body });
});

test('pairs still name the places of a list', () => {
  expect(
    bind(z.array(z.int()), [
      ['[1]', '2'],
      ['0', '1'],
      ['token', 'x'],
    ]).data,
  ).toEqual([1, 2]);
});

test('a list for an object is an issue', () => {
  expect(bind(z.object({ a: z.string().optional() }), ['ab']).issues).toMatchObject([
    { path: '', code: 'invalid_type' },
  ]);
});

test('a posted line break is the one character that its control counted', () => {
  const Note = z.object({ short: z.string().max(3), long: z.string().optional() });
  expect(bind(Note, new URLSearchParams('short=a%0D%0Ab&long=%0D%0A')).data).toEqual({
    short: 'a\nb',
    long: '\n',
  });
  expect(bind(Note, { short: 'a\r\nb' }).data).toEqual({ short: 'a\nb' });
});
