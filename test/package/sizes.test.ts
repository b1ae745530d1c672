import { expect, test } from 'vitest';
import { BUDGETS, bundleSize, importing } from '../../bench/sizes.js';
import { ENTRY_FILES } from '../../scripts/entry-files.js';
import { builtPackage } from '../support/built.js';

const folder = await builtPackage();

const rows = Object.entries(BUDGETS).flatMap(([entry, budgets]) =>
  Object.entries(budgets).map(([names, budget]) => [names, entry, budget]),
);

test.each(rows)('%s from %s is at most %i bytes', async (names, entry, budget) => {
  expect(await bundleSize(importing(names, entry), folder)).toBeLessThanOrEqual(budget);
});

test('each entry point has a budget for all of it', () => {
  const entries = ENTRY_FILES.map((file) => `callbyname/${file}`.replace(/\/index$/, ''));
  expect(entries.filter((entry) => !BUDGETS[entry]?.all)).toEqual([]);
});
