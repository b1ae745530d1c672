import { get, has, unsetIn, updateIn } from 'callbyname';
import { Map as FixedMap, List } from 'immutable';
import { expect, it } from 'vitest';
import { expectPathError } from '../support/errors.js';
import { frozenOrder as order } from '../support/frozen-order.js';

it('updateIn shares what it leaves alone', () => {
  const next = updateIn(order, 'lines[1].n', (n) => n + 1);
  expect([
    next.lines[1].n,
    next.lines[0] === order.lines[0],
    updateIn(order, 'id', (id) => id) === order,
  ]).toEqual([3, true, true]);
  expect(updateIn({}, 'a[0]', (n = 0) => n + 1)).toEqual({ a: [1] });
});

it.each([
  [[1, 2, 3], '[-2]', [1, 3]],
  [{ a: Object.freeze({ b: undefined }) }, 'a.b', { a: {} }],
  [new Map([['size', 1]]), 'size', new Map()],
  [new Set([1, 2]), '[0]', new Set([2])],
  [FixedMap({ a: List([1, 2]) }), 'a[0]', FixedMap({ a: List([2]) })],
])('unsetIn copies %o without %s', (target, path, left) => {
  const before = get(target, path);
  const next = unsetIn(target, path);
  expect(next.toJS?.() ?? next).toStrictEqual(left.toJS?.() ?? left);
  expect([has(target, path), get(target, path)]).toEqual([true, before]);
});

it('unsetIn gives the target if nothing is there', () => {
  expect(['none', 'id.x', 'lines[5].n', 'prices.size'].map((path) => unsetIn(order, path) === order)).toEqual(
    Array(4).fill(true),
  );
  expectPathError(() => unsetIn(order, 'customer.full'), 'read-only');
});
