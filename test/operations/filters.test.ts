import { expandPath, getAll, omit, pick, setAll, unsetAll, updateAll } from 'callbyname';
import { expect, it } from 'vitest';

const lines = () => [
  { sku: 'A', qty: 1, tags: ['x'], gift: false },
  { sku: 'B', qty: 5, tags: [], limit: 5, gift: null },
  { sku: 'C', qty: '5', tags: ['y', 'x'], gift: undefined },
];

it.each([
  ['@.qty==5', 'B'],
  ['@.qty=="5"', 'C'],
  ['@.qty>=1', 'AB'],
  ['@.qty==@.limit', 'B'],
  ['@.limit!=5', 'AC'],
  ['@.limit<9', 'B'],
  ['@.none==@.limit', 'AC'],
  ['@.gift', 'AB'],
  ['!@.gift', 'C'],
  ['@.gift==null', 'B'],
  ["@.tags[-1]=='x'", 'AC'],
  ['@.tags.length>1', 'C'],
  ['@.tags.map || @.sku.link || @.sku[0]', ''],
  ['@.sku=="A" || @.sku=="B" && @.qty>1', 'AB'],
  ['(@.sku=="A" || @.sku=="B") && @.qty>1', 'B'],
])('%s passes "%s"', (test, skus) => {
  expect(getAll({ lines: lines() }, `lines[?${test}].sku`).join('')).toBe(skus);
});

it('compares dates, bigints and contents', () => {
  const passes = (a, test, b?) => getAll([{ a, b }], `[?@.a${test}]`).length === 1;
  const ring = () => {
    const item = { next: {} };
    return Object.assign(item, { next: item });
  };
  expect(passes(new Date('2024-03-01T00:00Z'), '=="2024-03-01"')).toBe(true);
  expect(passes(new Date('2024-03-01T00:00Z'), '>"2024-03-01T00:30+01:00"')).toBe(true);
  expect(passes(new Date('2024-03-01T00:00Z'), '=="2024-02-30"')).toBe(false);
  expect(passes(9007199254740993n, '==9007199254740993')).toBe(true);
  expect(passes(9007199254740992n, '==9007199254740993')).toBe(false);
  expect(passes('😀', '>"\\uffff"')).toBe(true);
  expect(passes({ x: [1] }, '==@.b', { x: [1] })).toBe(true);
  expect(passes({ x: [1] }, '==@.b', { x: [1, 2] })).toBe(false);
  expect(passes(ring(), '==@.b', ring())).toBe(true);
});

it('goes through records, Maps and Sets, and follows ..', () => {
  const [a, b] = lines();
  for (const held of [{ a, b }, new Map(Object.entries({ a, b })), new Set([a, b])]) {
    expect(getAll({ held }, 'held[?@.qty>1].sku')).toEqual(['B']);
    expect(getAll({ held }, '..[?@.qty>1].sku')).toEqual(['B']);
  }
  expect(getAll([{ id: 1, lines: lines() }, { lines: lines() }], '[?@.id].lines[?@.qty<2].sku')).toEqual([
    'A',
  ]);
  expect(expandPath({ lines: lines() }, 'lines[?@.tags[0]].sku')).toEqual(['lines[0].sku', 'lines[2].sku']);
});

it('tests every item before the first write', () => {
  const list = [{ n: 1 }, { n: 2 }, { n: 3 }];
  expect(updateAll(list, '[?@.n<3].n', (n) => n + 1)).toBe(2);
  expect(setAll(list, '[?@.n==2].low', true)).toBe(1);
  expect(list).toEqual([{ n: 2, low: true }, { n: 3 }, { n: 3 }]);
  expect(setAll(list, '[?@.low]', { n: 0 })).toBe(1);
  expect(unsetAll(list, '[?@.n==3]')).toBe(2);
  expect(list).toEqual([{ n: 0 }]);
});

it('picks and omits', () => {
  const list = [
    { n: 1, m: 1 },
    { n: 2, m: 2 },
  ];
  expect(Object.entries(pick(list, ['[?@.n>1].m']))).toEqual([['1', { m: 2 }]]);
  expect(omit(list, ['[?@.n>1]'])).toEqual([{ n: 1, m: 1 }]);
  expect(omit(list, ['[?@.n>1].n', '[0].m'])).toEqual([{ n: 1 }, { m: 2 }]);
});
