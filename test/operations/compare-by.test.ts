import { Temporal } from '@js-temporal/polyfill';
import { compareBy } from 'callbyname';
import Decimal from 'decimal.js';
import { expect, it } from 'vitest';
import { expectPathError } from '../support/errors.js';

const sorted = (values, options = {}) =>
  values
    .map((value) => ({ value }))
    .sort(compareBy({ path: 'value', ...options }))
    .map(({ value }) => value);

it.each([
  [[-1, 2n, 2.5, 10]],
  [[false, true]],
  [[new Date(-1), new Date(5)]],
  [['apple', 'Banana', 'item 2', 'item 10']],
  [[new Decimal('-5'), new Decimal('1.10'), new Decimal('1.9'), new Decimal(12)]],
  [['2024-01-09', '2024-10-01'].map((day) => Temporal.PlainDate.from(day))],
  [[5, 'a']],
])('orders %o, with what is missing last in either direction', (values) => {
  const missing = [null, Number.NaN, undefined, new Date(Number.NaN)];
  expect(sorted([...missing, ...values.toReversed()]).map(String)).toEqual(
    [...values, ...missing].map(String),
  );
  expect(sorted([...missing, ...values], { descending: true }).map(String)).toEqual(
    [...values.toReversed(), ...missing].map(String),
  );
});

it('follows a locale', () => {
  expect(['de', 'sv'].map((locale) => sorted(['z', 'ä'], { locale }))).toEqual([
    ['ä', 'z'],
    ['z', 'ä'],
  ]);
});

it('breaks ties by the next key, of any form', () => {
  const rows = [
    [1, 'b', 1],
    [1, 'a', 1],
    [1, 'a', 2],
    [0, 'z', 0],
  ];
  expect(rows.toSorted(compareBy(0, (row) => row[1].toUpperCase(), { path: [2], descending: true }))).toEqual(
    [3, 2, 1, 0].map((at) => rows[at]),
  );
  expectPathError(() => compareBy('a[*]'), 'wildcard');
});
