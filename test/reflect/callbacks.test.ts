import { flatten, mapLeaves, search } from 'callbyname/reflect';
import { inferFields } from 'callbyname/schema';
import * as Immutable from 'immutable';
import { expect, test } from 'vitest';

const node = { isLeaf: true, maxDepth: 1, size: { bytes: 2 } };
const flat = { isLeaf: true, maxDepth: 1, 'size.bytes': 2 };

test('an index or a key is not taken for options', () => {
  expect([node, node].map(flatten)).toEqual([flat, flat]);
  const byOwner = Immutable.Map([
    [null, node],
    ['ada', node],
  ]);
  expect([...byOwner.map(flatten).values()]).toEqual([flat, flat]);
  const tables = Immutable.Map([[null, [node]]]).map(inferFields);
  expect(tables.get(null).map(({ path }) => path)).toEqual(Object.keys(flat));
});

test('nor is the row, which a set passes twice', () => {
  expect(Immutable.Set([node]).map(flatten).toArray()).toEqual([flat]);
});

test('a function of two arguments serves as a reducer', () => {
  expect([(n) => n + 1, (n) => n * 10].reduce(mapLeaves, { a: [1] })).toEqual({ a: [20] });
  expect(['oslo'].reduce(search, { city: 'Oslo' })).toEqual(['city']);
});
