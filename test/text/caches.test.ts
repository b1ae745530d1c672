import { toCsv } from 'callbyname/table';
import { expect, test, vi } from 'vitest';

test('a locale is remembered, but not through a flood of made-up ones', () => {
  const read = (locale) => toCsv([{ n: 1.5 }], ['n'], { locale });
  read('fr-700');
  const uses = vi.spyOn(Intl.NumberFormat.prototype, 'formatToParts');
  read('fr-700');
  expect(uses).not.toHaveBeenCalled();
  for (let region = 701; region < 800; region++) read(`fr-${region}`);
  uses.mockClear();
  expect(read('fr-700')).toContain('1,5');
  expect(uses).toHaveBeenCalled();
  uses.mockRestore();
});
